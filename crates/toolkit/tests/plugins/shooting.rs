use surefoot_toolkit::physics::{Body, Buttons, Grid, Hero, Tile, TilePos, Tiles};
use surefoot_toolkit::scene::ScenePlugin;
use surefoot_toolkit::shooting::{BlockChanged, Gun, ShootingPlugin, Struck, Target};
use surefoot_toolkit::tick::TickPlugin;

use crate::{app_of, get, level, take, ticks};

#[test]
fn one_shot_breaks_a_block_and_the_next_strikes_the_target_behind_it() {
    let (level, block) = (level("S.%...E\n#######"), TilePos::new(2, 0));
    let mut app = app_of((TickPlugin, ScenePlugin, ShootingPlugin));
    let world =
        app.insert_resource(level.grid).insert_resource(Hero::default().physics()).world_mut();
    world.spawn((Body::at(level.start), Gun::default(), Buttons::FIRE));
    let target = world.spawn(Target(TilePos::new(4, 0).rect())).id();

    ticks(&mut app, 12);
    assert!(matches!(take(&mut app)[..], [BlockChanged(at)] if at == block));
    assert_eq!(get::<Grid>(&app).tile(block), Tile::Empty);
    assert!(take::<Struck>(&mut app).is_empty());
    ticks(&mut app, 18);
    assert!(matches!(take(&mut app)[..], [Struck(struck)] if struck == target));
}
