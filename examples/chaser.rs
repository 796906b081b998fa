//! An enemy with the player's own physics that chases along proven routes, and so never misses a
//! jump. Run with the arrows and Space: `cargo run --release --example chaser`.

use bevy::color::palettes::css::{GOLD, SLATE_GRAY, TOMATO};
use bevy::prelude::*;
use surefoot_game::Task;
use surefoot_toolkit::physics::{Body, Buttons, Goal, Hero, Level, Physics, Point, Ticks, Tiles};
use surefoot_toolkit::reachability::{HeroProver, Trip};
use surefoot_toolkit::tick::{Avatar, TickSet};
use surefoot_toolkit::{SurefootPlugins, cover};

/// The player starts at `S`, and the chaser at `E`.
const ARENA: &str = "
    ..........................
    ..S.......................
    #####.....######......####
    ..........................
    ......###.........##......
    ..........................
    ###..........###..........
    .........##............###
    ..........................
    ....###...........###.....
    ..........................
    ...........##...........E.
    ##########################";
/// It looks again once it is about this much nearer.
const STRIDE: Ticks = Ticks(40);

#[derive(Resource)]
struct Arena(Level);

#[derive(Component, Default)]
struct Chaser {
    /// The buttons still to press, the next one last.
    route: Vec<Buttons>,
    planning: Option<Task<Vec<Buttons>>>,
}

fn main() -> Result {
    let (arena, hero) = (ARENA.parse::<Level>()?, Hero::default());
    App::new()
        .add_plugins((DefaultPlugins, SurefootPlugins))
        .insert_resource(hero.physics())
        .insert_resource(hero)
        .insert_resource(arena.grid.clone())
        .insert_resource(Arena(arena))
        .add_systems(Startup, spawn)
        .add_systems(FixedUpdate, (spot_player, chase).chain().in_set(TickSet::Input))
        .add_systems(Update, draw)
        .run();
    Ok(())
}

/// The goal is wherever the player last stood.
fn spot_player(player: Single<&Body, With<Avatar>>, mut arena: ResMut<Arena>) {
    if player.grounded {
        arena.0.goal = Goal::Tiles(vec![player.tile()]);
    }
}

fn chase(
    mut chasers: Query<(&mut Chaser, &Body, &mut Buttons)>,
    (arena, prover): (Res<Arena>, Res<HeroProver>),
) {
    for (mut chaser, &body, mut buttons) in &mut chasers {
        if let Some(route) = chaser.planning.as_mut().and_then(Task::try_poll) {
            (chaser.route, chaser.planning) = (route.unwrap_or_default(), None);
        }
        *buttons = chaser.route.pop().unwrap_or_default();
        // A route holds only from the state it was asked for, and a body at rest stays in that.
        let at_rest = body.grounded && body.velocity == Point::default() && !body.jump_held;
        let is_idle = *buttons == Buttons::NONE && chaser.route.is_empty();
        if at_rest && is_idle && chaser.planning.is_none() {
            let (prover, level) = (prover.clone(), arena.0.clone());
            chaser.planning = Some(Task::spawn(move || {
                let trip = Trip { horizon: Some(STRIDE), ..Trip::from(body) };
                let route = prover.get().guide(&level).route(&trip).unwrap_or_default();
                route.inputs().iter().collect::<Vec<_>>().into_iter().rev().collect()
            }));
        }
    }
}

fn spawn(mut commands: Commands, arena: Res<Arena>) {
    let (Level { grid, start, goal, .. }, square) =
        (&arena.0, |it| Sprite::from_color(it, Vec2::ONE));
    let middle = Vec3::new(grid.width() as f32, -grid.height() as f32, 0.0) * 8.0;
    commands.spawn((Camera2d, Transform::from_translation(middle).with_scale(Vec3::splat(0.35))));
    for at in grid.positions().filter(|&at| grid.tile(at).is_solid()) {
        commands.spawn((square(SLATE_GRAY), cover(at.rect())));
    }
    commands.spawn((Avatar, Body::at(*start), square(GOLD)));
    if let Goal::Tiles(lairs) = goal {
        commands.spawn((Chaser::default(), Body::at(lairs[0]), square(TOMATO)));
    }
}

fn draw(
    mut bodies: Query<(&Body, &mut Transform, Option<&Chaser>)>,
    (physics, arena): (Res<Physics>, Res<Arena>),
    mut gizmos: Gizmos,
) {
    for (&(mut body), mut transform, chaser) in &mut bodies {
        *transform = cover(physics.hull(&body));
        let ahead = chaser.into_iter().flat_map(|it| it.route.iter().rev()).map(|&buttons| {
            physics.step(&mut body, buttons, &arena.0.grid);
            cover(physics.hull(&body)).translation.xy()
        });
        gizmos.linestrip_2d(ahead, TOMATO);
    }
}
