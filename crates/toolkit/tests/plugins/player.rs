use bevy_input::prelude::*;
use surefoot_toolkit::physics::{Body, Buttons, Hero, Kit, Point, Subpixels};
use surefoot_toolkit::player::{Driver, PlayerPlugin, Puppet};
use surefoot_toolkit::scene::{Place, ScenePlugin};
use surefoot_toolkit::tick::{Audience, Avatar, Input, TickPlugin};

use crate::{app_of, get, level, ticks};

#[test]
fn keys_or_a_script_become_the_avatars_buttons() {
    let mut app = app_of((TickPlugin, ScenePlugin, PlayerPlugin));
    let avatar = app.world_mut().spawn((Avatar, Buttons::NONE)).id();
    let mut keys = ButtonInput::default();
    [KeyCode::KeyA, KeyCode::ShiftLeft].into_iter().for_each(|key| keys.press(key));
    app.insert_resource(keys).update();
    ticks(&mut app, 1);
    assert_eq!(app.world().get(avatar), Some(&(Buttons::LEFT | Buttons::DASH)));

    app.insert_resource(Driver::script([Buttons::JUMP].into_iter().collect()));
    ticks(&mut app, 1);
    assert_eq!(*get::<Input>(&app), Input { held: Buttons::JUMP, pressed: Buttons::JUMP });
}

#[test]
fn a_hero_whose_corner_rests_on_a_slope_is_drawn_with_its_feet_on_it() {
    let mut app = app_of((TickPlugin, ScenePlugin, PlayerPlugin));
    app.insert_resource(level("S..E\n./##\n####").grid).insert_resource(Hero::default().physics());
    app.insert_resource(Audience);
    // The hull is 10 pixels wide. On the flat, at the foot, on the way up, and on top.
    for [x, feet, drawn] in [[8, 32, 32], [14, 29, 32], [24, 19, 24], [40, 16, 16]] {
        let feet = Point::new(Subpixels::pixels(x), Subpixels::pixels(feet));
        let body = Body { feet, grounded: true, ..Body::default() };
        let hero = app.world_mut().spawn((body, Kit::default(), Puppet::of(&Hero::default()))).id();
        ticks(&mut app, 1);
        assert_eq!(app.world().get(hero), Some(&Place::pixels(x.into(), drawn.into())));
    }
}
