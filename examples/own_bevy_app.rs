//! Surefoot's tick, input and physics in a Bevy app that does its own drawing. The proof plays
//! first, and then the keys are yours: `cargo run --release --example own_bevy_app`.

use bevy::prelude::*;
use surefoot_physics::{
    Body, FileError, Grid, Hero, Level, Physics, PhysicsPlugin, Rect, Subpixels, TICKS_PER_SECOND,
    Tile, Tiles,
};
use surefoot_player::{Driver, PlayerPlugin};
use surefoot_scene::ScenePlugin;
use surefoot_tick::{Avatar, TickPlugin};

const LEVEL: &str = "
    ..............E.
    ............####
    ................
    ........##......
    ................
    .S..##..........
    ################";

fn main() -> Result<(), FileError> {
    let (level, hero) = (LEVEL.parse::<Level>()?, Hero::default());
    let proof = surefoot_reachability::check(&level, &hero).proof().cloned();
    let mut app = App::new();
    app.add_plugins((DefaultPlugins, TickPlugin, ScenePlugin, PlayerPlugin))
        .add_plugins(PhysicsPlugin::<Grid>::default())
        .insert_resource(Time::<Fixed>::from_hz(TICKS_PER_SECOND.into()))
        .insert_resource(hero.physics())
        .insert_resource(level.grid)
        .insert_resource(proof.map_or(Driver::Human, Driver::script))
        .add_systems(Startup, draw_level)
        .add_systems(Update, (draw_hero, hand_over));
    app.world_mut().spawn((
        Avatar,
        Body::at(level.start),
        Sprite::from_color(Color::WHITE, Vec2::ONE),
    ));
    app.run();
    Ok(())
}

/// Stretches a unit square over `rect`, in tiles. Surefoot's y points down, and Bevy's up.
fn cover(rect: Rect) -> Transform {
    let tiles =
        |x: Subpixels, y: Subpixels| Vec2::new(x.0 as f32, -y.0 as f32) / Subpixels::TILE.0 as f32;
    let (from, to) = (tiles(rect.left, rect.bottom), tiles(rect.right, rect.top));
    Transform::from_translation(from.midpoint(to).extend(0.0)).with_scale((to - from).extend(1.0))
}

fn draw_level(mut commands: Commands, grid: Res<Grid>) {
    let middle = Vec3::new(grid.width() as f32, -grid.height() as f32, 0.0) / 2.0;
    commands.spawn((
        Camera2d,
        Transform::from_translation(middle).with_scale(Vec3::new(0.016, 0.016, 1.0)),
    ));
    for at in grid.positions().filter(|&at| grid.tile(at) == Tile::Solid) {
        commands
            .spawn((Sprite::from_color(Color::srgb(0.3, 0.5, 0.3), Vec2::ONE), cover(at.rect())));
    }
}

fn draw_hero(physics: Res<Physics>, mut heroes: Query<(&Body, &mut Transform)>) {
    for (body, mut transform) in &mut heroes {
        *transform = cover(physics.hull(body));
    }
}

fn hand_over(mut driver: ResMut<Driver>) {
    if driver.has_run_out() {
        *driver = Driver::Human;
    }
}
