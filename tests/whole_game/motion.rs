//! The view alone, on a scene with one dot that moves.

use std::time::Duration;

use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;
use surefoot::windowless_engine;
use surefoot_game::{GamePlugin, Modes};
use surefoot_scene::{Cue, CueKind, Framing, Layer, Look, Place, Presentation, Viewport};
use surefoot_tick::{Avatar, TickSet};
use surefoot_view::{Art, ViewPlugin};

/// A hero who moves right by `speed` subpixels a tick from `start`, filmed at 144 frames a second.
fn scene(
    start: i64,
    speed: i64,
    framing: impl Fn(Place) -> Framing + Send + Sync + 'static,
) -> App {
    let art = Art::parse([("dot.txt", "[dot]\n00\n00")]).unwrap();
    let mut app = windowless_engine();
    app.add_plugins((GamePlugin(Modes(&[])), ViewPlugin { art }))
        .insert_resource(Time::<Fixed>::from_hz(60.0))
        .insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_secs(1) / 144));
    let advance = move |mut place: Single<&mut Place>, mut wanted: ResMut<Framing>| {
        place.x += speed;
        *wanted = framing(**place);
    };
    app.add_systems(FixedUpdate, advance.in_set(TickSet::Scene));
    app.world_mut().spawn((Avatar, Place { x: start, y: 0 }, Look::new("dot", Layer::Hero)));
    film(&mut app, 10);
    app
}

/// For each frame, the dot's column on the canvas, if it is drawn, and the camera's in the world.
fn film(app: &mut App, frames: usize) -> Vec<(Option<i64>, i64)> {
    let frame = |_| {
        app.update();
        let world = app.world_mut();
        let mut sprites = world.query::<(&Sprite, &Transform, &Visibility)>();
        let dot = sprites.iter(world).find(|(.., visibility)| **visibility != Visibility::Hidden);
        (dot.map(|(_, at, _)| at.translation.x as i64), world.resource::<Viewport>().camera[0])
    };
    (0..frames).map(frame).collect()
}

fn following(locked: bool) -> impl Fn(Place) -> Framing {
    move |focus| Framing { focus, bounds: None, locked }
}

#[test]
fn a_hero_moves_on_every_frame_not_only_on_ticks() {
    let mut app = scene(0, 3 * 256, |_| Framing::default());
    for pair in film(&mut app, 100).windows(2) {
        assert!(matches!(pair[1].0.unwrap() - pair[0].0.unwrap(), 1 | 2), "{pair:?}");
    }
}

#[test]
fn a_followed_hero_does_not_tremble_however_far_out() {
    let cases = [(0, 437), (0, 61), (1 << 50, 1001)];
    for ((start, speed), locked) in cases.into_iter().flat_map(|case| [(case, false), (case, true)])
    {
        let mut app = scene(start, speed, following(locked));
        let frames = film(&mut app, 500);
        assert!(frames.windows(2).all(|pair| pair[1].1 >= pair[0].1), "the camera stepped back");
        let steady = &frames[300..];
        assert!(steady[0].0.is_some() && steady[199].1 > steady[0].1);
        assert!(steady.iter().all(|frame| frame.0 == steady[0].0), "{speed} {locked}: {steady:?}");
    }
}

#[test]
fn a_teleport_is_not_seen_on_the_way() {
    let mut app = scene(0, 0, |_| Framing::default());
    let world = app.world_mut();
    *world.query::<&mut Place>().single_mut(world).unwrap() = Place::pixels(100, 0);
    assert!(film(&mut app, 10).iter().all(|frame| frame.0 == Some(100)));
}

#[test]
fn the_camera_stays_in_bounds_and_centres_a_small_world() {
    for (width, resting_place) in [(500, 500 - 384), (192, -96)] {
        let bounds = Some([Place::default(), Place::pixels(width, 300)]);
        let mut app = scene(0, 999, move |focus| Framing { focus, bounds, locked: false });
        let cameras: Vec<_> = film(&mut app, 500).iter().map(|frame| frame.1).collect();
        assert_eq!(cameras.iter().max(), Some(&resting_place));
        assert_eq!(cameras.iter().min(), Some(&resting_place.min(0)));
    }
}

#[test]
fn shaking_and_flickering_can_be_turned_off() {
    for allowed in [true, false] {
        let mut app = scene(0, 0, following(true));
        app.insert_resource(Presentation { shake: allowed, flashing: allowed, ..default() });
        let world = app.world_mut();
        world.query::<&mut Look>().single_mut(world).unwrap().blinking = true;
        world.write_message(Cue::new(CueKind::Hit, Place::default()));
        let frames = film(&mut app, 80);
        assert_eq!(frames.iter().any(|frame| frame.1 != -192), allowed);
        assert_eq!(frames.iter().any(|frame| frame.0.is_none()), allowed);
        assert_eq!(frames[79].1, -192);
    }
}
