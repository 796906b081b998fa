//! How a level of tiles looks.

mod fixtures;
mod keys;
mod lifts;
mod terrain;
mod theme;
mod wrap;

use std::ops::Range;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_physics::{Body, Goal, Grid, Sky, TILE_PIXELS, TilePos, Tiles};
use surefoot_scene::{Backdrop, BackdropLayer, Framing, Hud, HudLayout, Layer, Look, Mood, Place};
use surefoot_tick::{Audience, Outcome, TickSet};

use crate::climb::Climb;
use crate::floors::Floors;
use crate::hero::{Condition, Refuge};
use fixtures::Walls;
use theme::{Theme, Themes};

const TILE: i64 = TILE_PIXELS as i64;
/// The pixels of sky shown over a level.
const SKY: i64 = 56;
/// Over a closed sky: room for the display's strip.
const STRIP: i64 = 16;
/// Rows enough to fill the canvas over the lowest level.
const SKY_ROWS: i32 = 14;
/// How far above the hero the camera looks, since that is where the way goes.
const LOOK_UP: i64 = 22;

#[derive(Component, Clone, Reflect)]
#[reflect(opaque, Component)]
struct Pennant(TilePos);

/// A picture of the grid or of something in it.
#[derive(Component, Clone, Copy, Reflect)]
#[reflect(Component)]
struct Drawn;

pub(crate) fn plugin(app: &mut App) {
    let tiles = (fixtures::show_blocks, fixtures::show_features, lifts::show);
    let systems = (
        (tiles, show_checkpoints, frame).in_set(TickSet::Scene),
        (show_hero, wrap::echo.run_if(resource_exists::<Audience>)).chain().after(TickSet::Scene),
    );
    app.add_systems(FixedUpdate, systems.run_if(resource_exists::<Climb>))
        .add_systems(PreUpdate, keys::show.run_if(resource_exists::<Climb>))
        .register_type::<Drawn>()
        .register_type::<Pennant>()
        .register_type::<Walls>()
        .register_type::<lifts::Slab>()
        .register_type::<wrap::Echo>();
}

pub(crate) fn spawn(climb: &Climb, world: &mut World) {
    if !world.contains_resource::<Audience>() {
        return;
    }
    let (level, grid) = (&climb.level, &climb.level.grid);
    // A closed sky is drawn as the rock that it acts like.
    let top = if grid.sky() == Sky::Closed { -SKY_ROWS } else { 0 };
    draw(top..grid.height(), climb.checkpoints(), world);
    let last = grid.width() - 1;
    let is_ledge =
        |at: &TilePos| !grid.tile(*at).is_solid() && grid.tile(at.offset(0, 1)).is_floor();
    let (sprite, signs): (_, Vec<TilePos>) = match (&level.goal, climb.roof_exits()) {
        (_, Some(exits)) => ("exit/flag", vec![exits[0].offset(-1, -1)]),
        (Goal::Tiles(exits), _) => ("exit/door", exits.clone()),
        (Goal::Right, _) => (
            "exit/flag",
            (0..grid.height()).map(|y| TilePos::new(last, y)).filter(is_ledge).collect(),
        ),
        (Goal::Top, _) => ("exit/flag", [0, last / 2, last].map(|x| TilePos::new(x, 0)).into()),
    };
    for at in signs {
        world.spawn((Place::from(at.feet()), Look::new(sprite, Layer::Props)));
    }
}

/// Draws the rooms that stand now, in place of those that stood before.
pub(crate) fn redraw_floors(world: &mut World) {
    if !world.contains_resource::<Audience>() {
        return;
    }
    let old: Vec<_> = world.query_filtered::<Entity, With<Drawn>>().iter(world).collect();
    old.into_iter().for_each(|entity| _ = world.despawn(entity));
    let rooms = &world.resource::<Floors>().rooms;
    let rows = *rooms[rooms.len() - 1].rows().start()..rooms[0].rows().end() + 1;
    let starts: Vec<_> = rooms.iter().map(|room| room.start).collect();
    draw(rows, starts, world);
}

/// Draws `rows` of the grid in play, its lifts, and flags at `checkpoints`.
fn draw(rows: Range<i32>, checkpoints: impl IntoIterator<Item = TilePos>, world: &mut World) {
    let (climb, floors) = (world.resource::<Climb>().clone(), world.get_resource().cloned());
    let theme_of = |y| Theme::of_row(&climb, floors.as_ref(), y);
    let grid = world.resource::<Grid>();
    let ((walls, pieces), lifts) =
        (terrain::walls(grid, rows.clone(), theme_of), grid.lifts().to_vec());
    world.spawn((Drawn, Walls, walls));
    world.spawn_batch(pieces.into_iter().map(|piece| (Drawn, piece)));
    if floors.is_some() || climb.roof_exits().is_some() {
        world.spawn((Drawn, terrain::back_wall(CHUNK_SIDE, rows.start.max(1)..rows.end, theme_of)));
    }
    for lift in &lifts {
        lifts::spawn(lift, theme_of(lift.sweep().top.tile()), Drawn, world);
    }
    for at in checkpoints {
        let picture = (Place::from(at.feet()), Look::new("checkpoint/off", Layer::Props));
        world.spawn((Drawn, Pennant(at), picture));
    }
}

fn show_checkpoints(refuge: Single<&Refuge>, mut pennants: Query<(&Pennant, &mut Look)>) {
    for (pennant, mut look) in &mut pennants {
        look.sprite = if pennant.0 == refuge.0 { "checkpoint/on" } else { "checkpoint/off" }.into();
    }
}

fn frame(
    body: Single<&Body>,
    (grid, themes): (Res<Grid>, Themes),
    mut framing: ResMut<Framing>,
    mut backdrop: ResMut<Backdrop>,
    (mut hud, mut mood): (ResMut<Hud>, ResMut<Mood>),
) {
    let [width, height, margin] =
        [grid.width(), grid.height(), wrap::margin(&grid)].map(|tiles| i64::from(tiles) * TILE);
    // A level lower than the canvas rests on its bottom edge, rather than floating in the middle.
    let sky = if grid.sky() == Sky::Closed { STRIP } else { SKY };
    let sky = sky.max(i64::from(surefoot_scene::CANVAS_HEIGHT) - height);
    // A flood must be seen coming, even from the lowest floor.
    let height = height + if themes.is_flooded() { 2 * TILE } else { 0 };
    framing.focus = Place::from(body.feet).offset(0, -LOOK_UP);
    framing.bounds = Some([Place::pixels(-margin, -sky), Place::pixels(width + margin, height)]);
    // Every way to climb has this tune, until a world plays its own.
    mood.tune.get_or_insert("climber");
    let is_narrow = grid.width() <= CHUNK_SIDE && margin == 0;
    hud.layout = if is_narrow { HudLayout::Sides } else { HudLayout::Top };
    // Only on a floor, so that a jump across a border does not flicker between two skies.
    if body.grounded || backdrop.0.is_empty() {
        let theme = themes.of_row(body.tile().y);
        let layer = |depth: &str, parallax| BackdropLayer {
            sprite: theme.backdrop(depth).into(),
            parallax,
            top: (!themes.is_tower()).then_some(0),
        };
        backdrop.set_if_neq(Backdrop(vec![layer("far", 0.15), layer("near", 0.4)]));
    }
}

/// Blinks a shielded hero, sets its feet on a slope, and carries one who has reached a tower's exit up onto the roof.
fn show_hero(
    hero: Single<(&Condition, &Body, &mut Place, &mut Look)>,
    (climb, grid, outcome): (Res<Climb>, Res<Grid>, Res<Outcome>),
    mut ticks_since_finish: Local<i64>,
) {
    const VAULT: i64 = 24;
    let (condition, body, mut place, mut look) = hero.into_inner();
    *place = Place::from(body.feet).offset(0, terrain::sinking(&grid, body));
    look.blinking = matches!(condition, Condition::Shielded(_));
    let Some(exits) = climb.roof_exits().filter(|_| *outcome == Outcome::Finished) else {
        *ticks_since_finish = 0;
        return;
    };
    *ticks_since_finish = VAULT.min(*ticks_since_finish + 1);
    let (done, left) = (*ticks_since_finish, VAULT - *ticks_since_finish);
    let (from, to) =
        (Place::from(body.feet), Place::from(exits[exits.len() - 1].offset(1, -1).feet()));
    let x = from.x + (to.x - from.x) * done * done / (VAULT * VAULT);
    *place = Place { x, y: from.y + (to.y - from.y) * done / VAULT }.offset(0, -done * left / 4);
}
