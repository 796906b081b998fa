//! How a level of tiles looks.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_physics::{Body, Goal, Grid, TILE_PIXELS, Tile, TilePos, Tiles};
use surefoot_scene::{
    Backdrop, BackdropLayer, Framing, Hud, HudLayout, Layer, Look, Place, TileLayer, edge_frame,
};
use surefoot_shooting::BlockChanged;
use surefoot_tick::{Audience, Outcome};

use crate::course::Climb;
use crate::hero::{Condition, Refuge};

const TILE: i64 = TILE_PIXELS as i64;
/// The pixels of sky shown over a level.
const SKY: i64 = 56;
/// How far above the hero the camera looks, since that is where the way goes.
const LOOK_UP: i64 = 22;

#[derive(Component)]
pub(crate) struct Walls;

#[derive(Component)]
pub(crate) struct Pennant(TilePos);

/// The look of row `y`: a tower goes from stone through ice to sky.
fn look_of(climb: &Climb, y: i32) -> &'static str {
    let chunks = climb.level.grid.height() / CHUNK_SIDE;
    let from_bottom = (chunks - 1 - y.div_euclid(CHUNK_SIDE)).clamp(0, (chunks - 1).max(0));
    match climb.roof_exits() {
        Some(_) => ["stone", "ice", "sky"][(from_bottom * 3 / chunks) as usize],
        None => "plain",
    }
}

pub(crate) fn spawn(climb: &Climb, world: &mut World) {
    if !world.contains_resource::<Audience>() {
        return;
    }
    let (level, grid) = (&climb.level, &climb.level.grid);
    world.spawn((Walls, walls(climb)));
    for at in climb.checkpoints() {
        world.spawn((
            Pennant(at),
            Place::from(at.feet()),
            Look::new("checkpoint/off", Layer::Props),
        ));
    }
    let last = grid.width() - 1;
    let is_ledge =
        |at: &TilePos| !grid.tile(*at).is_solid() && grid.tile(at.offset(0, 1)).is_floor();
    let (sprite, signs): (_, Vec<TilePos>) = match (&level.goal, climb.roof_exits()) {
        (_, Some(exits)) => {
            world.spawn(back_wall(climb));
            ("exit/flag", vec![exits[0].offset(-1, -1)])
        }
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

fn walls(climb: &Climb) -> TileLayer {
    let grid = &climb.level.grid;
    let mut layer = TileLayer::new(grid.width(), grid.height(), Layer::Terrain);
    let is = |at: TilePos, tile: Tile| grid.contains(at) && grid.tile(at) == tile;
    for (y, row) in (0..).zip(grid.rows()) {
        let solid = format!("tiles/{}/solid", look_of(climb, y));
        for (x, tile) in (0..).zip(row) {
            let at = TilePos::new(x, y);
            let joins = |side: i32| u8::from(grid.tile(at.offset(side, 0)).is_floor());
            match tile {
                Tile::Empty => {}
                Tile::Solid => {
                    let frame =
                        edge_frame(at, |other| is(other, Tile::Solid) || other.y >= grid.height());
                    layer.set(at, &solid, frame);
                }
                Tile::Platform => layer.set(at, "tiles/platform", joins(1) + 2 * joins(-1)),
                Tile::Spikes => layer.set(at, "tiles/spikes", 0),
                Tile::Cracked => layer.set(at, "cracked/whole", 0),
            }
        }
    }
    layer
}

fn back_wall(climb: &Climb) -> TileLayer {
    let grid = &climb.level.grid;
    let mut layer = TileLayer::new(grid.width(), grid.height(), Layer::Back);
    for at in grid.positions().filter(|at| at.y > 0 && (1..CHUNK_SIDE - 1).contains(&at.x)) {
        // Scattered by position alone, so that painting a tile moves no window.
        let scatter = (at.x as u32 * 31 + at.y as u32 * 17).wrapping_mul(0x9e37_79b9) >> 27;
        let frame = match scatter {
            0 => 3,
            1..=4 => 2,
            5..=8 => 1,
            _ => 0,
        };
        layer.set(at, &format!("tiles/{}/wall", look_of(climb, at.y)), frame);
    }
    layer
}

pub(crate) fn show_blocks(
    mut changes: MessageReader<BlockChanged>,
    grid: Res<Grid>,
    mut walls: Single<&mut TileLayer, With<Walls>>,
) {
    for &BlockChanged(at) in changes.read() {
        match grid.tile(at) {
            Tile::Cracked => walls.set(at, "cracked/whole", 0),
            Tile::Empty => walls.clear(at),
            _ => {}
        }
    }
}

pub(crate) fn show_checkpoints(
    refuge: Single<&Refuge>,
    mut pennants: Query<(&Pennant, &mut Look)>,
) {
    for (pennant, mut look) in &mut pennants {
        look.sprite = if pennant.0 == refuge.0 { "checkpoint/on" } else { "checkpoint/off" }.into();
    }
}

pub(crate) fn frame(
    body: Single<&Body>,
    climb: Res<Climb>,
    mut framing: ResMut<Framing>,
    mut backdrop: ResMut<Backdrop>,
    mut hud: ResMut<Hud>,
) {
    let grid = &climb.level.grid;
    let corner = Place::pixels(i64::from(grid.width()) * TILE, i64::from(grid.height()) * TILE);
    // A level lower than the canvas rests on its bottom edge, rather than floating in the middle.
    let sky = SKY.max(i64::from(surefoot_scene::CANVAS_HEIGHT) - i64::from(grid.height()) * TILE);
    framing.focus = Place::from(body.feet).offset(0, -LOOK_UP);
    framing.bounds = Some([Place::pixels(0, -sky), corner]);
    hud.layout = if grid.width() <= CHUNK_SIDE { HudLayout::Sides } else { HudLayout::Top };
    // Only on a floor, so that a jump across a border does not flicker between two skies.
    if body.grounded || backdrop.0.is_empty() {
        let look = look_of(&climb, body.tile().y);
        let layer = |depth: &str, parallax| BackdropLayer {
            sprite: format!("backdrop/{look}/{depth}").into(),
            parallax,
            top: climb.roof_exits().is_none().then_some(0),
        };
        backdrop.set_if_neq(Backdrop(vec![layer("far", 0.15), layer("near", 0.4)]));
    }
}

/// Blinks a shielded hero, and carries one who has reached a tower's exit up onto the roof.
pub(crate) fn show_hero(
    hero: Single<(&Condition, &Body, &mut Place, &mut Look)>,
    (climb, outcome): (Res<Climb>, Res<Outcome>),
    mut ticks_since_finish: Local<i64>,
) {
    const VAULT: i64 = 24;
    let (condition, body, mut place, mut look) = hero.into_inner();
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
