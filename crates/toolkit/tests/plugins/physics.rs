use surefoot_toolkit::physics::{Body, Buttons, Grid, Hero, Kit, PhysicsPlugin, TilePos};

use crate::{app_of, level, ticks};

#[test]
fn bodies_obey_their_buttons_and_only_one_with_a_kit_climbs() {
    let level = level("..E\n.H#\n.H#\nSH#\n###");
    let mut app = app_of(PhysicsPlugin::<Grid>::default());
    let hero = (Body::at(level.start), Buttons::RIGHT | Buttons::UP);
    let heroes =
        [app.world_mut().spawn(hero).id(), app.world_mut().spawn((hero, Kit::default())).id()];
    ticks(&mut app, 5);
    assert_eq!(app.world().get(heroes[0]), Some(&hero.0), "it idles without a grid");

    app.insert_resource(level.grid).insert_resource(Hero::default().physics());
    ticks(&mut app, 120);
    let tiles = heroes.map(|hero| app.world().get::<Body>(hero).unwrap().tile());
    assert_eq!(tiles, [TilePos::new(1, 3), TilePos::new(2, 0)]);
}
