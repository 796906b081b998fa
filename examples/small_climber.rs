//! A whole climber from the plugins: proven towers that get harder, a gun, and a score in the title.
//! Arrows move, Space jumps and X shoots: `cargo run --release --example small_climber`.

use bevy::color::palettes::css::{GOLD, PERU, SLATE_GRAY, TAN, TOMATO};
use bevy::prelude::*;
use surefoot_toolkit::chunk_gen::{BuildTower, Recipe, TowerBuilt};
use surefoot_toolkit::difficulty::{DifficultySet, Rating, StageEnded};
use surefoot_toolkit::physics::{Body, Grid, Hero, Level, Physics, StepEvents, Tile, Tiles};
use surefoot_toolkit::scene::Place;
use surefoot_toolkit::scoring::{Altimeter, Score};
use surefoot_toolkit::tick::{Audience, Avatar, TickSet};
use surefoot_toolkit::{SurefootPlugins, cover, shooting::Gun};

#[derive(Component)]
struct Climbing(Level);

#[derive(Component)]
struct Block;

fn main() {
    App::new()
        .add_plugins((DefaultPlugins, SurefootPlugins))
        .insert_resource(Hero::default().physics())
        .insert_resource(Audience)
        .add_systems(Startup, |mut commands: Commands| _ = commands.spawn(Camera2d))
        .add_systems(FixedUpdate, judge.in_set(TickSet::Settle).before(DifficultySet))
        .add_systems(FixedPostUpdate, order.run_if(run_once.or_else(on_message::<StageEnded>)))
        .add_systems(Update, (begin, draw, draw_tiles.run_if(resource_exists_and_changed::<Grid>)))
        .run();
}

fn order(
    rating: Res<Rating>,
    mut orders: MessageWriter<BuildTower>,
    mut seed: Local<u64>,
) -> Result {
    *seed += 1;
    orders.write(BuildTower::new(*seed, Recipe::new(&Recipe::params(), *rating)?));
    Ok(())
}

fn begin(mut towers: MessageReader<TowerBuilt>, mut commands: Commands) -> Result {
    for built in towers.read() {
        let level = built.tower.clone()?.level;
        let hero = (Body::at(level.start), Gun::default(), Altimeter::at(level.start.feet()));
        commands.insert_resource(level.grid.clone());
        commands.spawn((Avatar, hero, Sprite::from_color(GOLD, Vec2::ONE), Climbing(level)));
    }
    Ok(())
}

fn judge(
    hero: Single<(Entity, &mut Body, &StepEvents, &Climbing)>,
    physics: Res<Physics>,
    mut commands: Commands,
) {
    let (entity, mut body, events, Climbing(level)) = hero.into_inner();
    if events.harmed {
        *body = Body::at(level.start);
    } else if level.is_goal(physics.hull(&body)) {
        commands.write_message(StageEnded::cleared(0, 0)).entity(entity).despawn();
    }
}

fn draw_tiles(grid: Res<Grid>, old: Query<Entity, With<Block>>, mut commands: Commands) {
    old.iter().for_each(|block| commands.entity(block).despawn());
    for at in grid.positions() {
        let (colour, height, lift) = match grid.tile(at) {
            Tile::Empty => continue,
            Tile::Solid => (SLATE_GRAY, 1.0, 0.0),
            Tile::Cracked => (PERU, 1.0, 0.0),
            Tile::Platform => (TAN, 0.25, 0.375),
            Tile::Spikes => (TOMATO, 0.375, -0.3125),
        };
        let sprite = Sprite::from_color(colour, Vec2::new(1.0, height));
        commands.spawn((Block, sprite, cover(at.rect()) * Transform::from_xyz(0.0, lift, -1.0)));
    }
}

fn draw(
    mut hero: Single<(&Body, &mut Transform)>,
    mut camera: Single<&mut Transform, (With<Camera>, Without<Body>)>,
    (shots, mut gizmos): (Query<&Place, Without<Body>>, Gizmos),
    (physics, score, mut window): (Res<Physics>, Res<Score>, Single<&mut Window>),
) {
    *hero.1 = cover(physics.hull(hero.0));
    **camera =
        Transform::from_xyz(96.0, hero.1.translation.y + 32.0, 0.0).with_scale(Vec3::splat(0.3));
    for [x, y] in shots.iter().map(|shot| shot.to_pixels()) {
        gizmos.circle_2d(Vec2::new(x as f32, -y as f32), 2.0, GOLD);
    }
    window.title = format!("Score {}", score.0);
}
