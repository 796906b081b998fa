use bevy_app::FixedUpdate;
use bevy_ecs::prelude::*;
use surefoot_toolkit::physics::{
    Actor, Body, Buttons, Colour, Grid, Hero, Kit, PhysicsPlugin, PhysicsSet, Sides, Tile, TilePos,
    Tiles,
};
use surefoot_toolkit::player::Facing;
use surefoot_toolkit::scene::ScenePlugin;
use surefoot_toolkit::shooting::{BlockChanged, Gun, ShootingPlugin, Struck, Target};
use surefoot_toolkit::tick::{TickPlugin, TickSet};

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

/// The game changes the grid and the prover keeps a list, so a proof that shoots rests on this.
#[test]
fn the_plugins_and_the_provers_gun_agree_tick_for_tick() {
    let mut level = level(
        "
        ###s######
        %%....%.E%
        ..%h..B...
        %.S.%.B.%%
        ####%#####
        ##########",
    );
    level.grid.set_sides(Sides::Wrap);
    let physics = Hero::built_in("acrobat").unwrap().physics();
    let mut app =
        app_of((TickPlugin, ScenePlugin, PhysicsPlugin::<Grid>::default(), ShootingPlugin));
    app.configure_sets(FixedUpdate, PhysicsSet.in_set(TickSet::Hero));
    let world = app.insert_resource(level.grid.clone()).insert_resource(physics).world_mut();
    let hero = world.spawn((Body::at(level.start), Kit::default(), Gun::default())).id();

    let (mut actor, mut dice, mut most_broken) = (Actor::at(level.start), 7u32, 0);
    for tick in 0..6000 {
        if tick % 11 == 0 {
            dice = dice.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        }
        let down = Buttons::EVERY.iter().zip(20..).filter(|(_, bit)| dice >> bit & 1 == 1);
        let buttons = down.fold(Buttons::NONE, |all, (one, _)| all | *one);
        physics.act(&mut actor, buttons, &level.grid);
        app.world_mut().entity_mut(hero).insert((buttons, Facing(actor.kit.facing())));
        ticks(&mut app, 1);

        assert_eq!(app.world().get(hero), Some(&actor.body), "tick {tick}");
        let has_key = app.world().get::<Kit>(hero).unwrap().has_key(Colour::Blue);
        assert_eq!(has_key, actor.kit.has_key(Colour::Blue), "tick {tick}");
        for at in level.grid.positions().filter(|&at| level.grid.tile(at) == Tile::Cracked) {
            let is_gone = get::<Grid>(&app).tile(at) == Tile::Empty;
            assert_eq!(is_gone, actor.kit.is_gone(&level.grid, at), "tick {tick}, {at}");
        }
        most_broken = most_broken.max(actor.kit.broken(&level.grid).count());
    }
    assert!(most_broken >= 3 && actor.kit.has_key(Colour::Blue), "the play must shoot things");
}
