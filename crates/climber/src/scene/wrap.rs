//! Sides that wrap round: past each, the picture goes on with the other.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Grid, Sides, TILE_PIXELS, TilePos};
use surefoot_scene::{CANVAS_WIDTH, Look, Place};

/// A second picture of something near a side, a level's width away.
#[derive(Component, Reflect)]
#[reflect(Component)]
pub(crate) struct Echo;

/// The columns shown past each side: enough to fill the canvas, and to see what lies ahead.
pub(crate) fn margin(grid: &Grid) -> i32 {
    let to_fill = (CANVAS_WIDTH as i32 / TILE_PIXELS - grid.width() + 1) / 2;
    if grid.sides() == Sides::Wrap { to_fill.max(4) } else { 0 }
}

/// The tile that is seen at `at`.
pub(crate) fn within(grid: &Grid, at: TilePos) -> TilePos {
    let wraps = grid.sides() == Sides::Wrap;
    if wraps { TilePos::new(at.x.rem_euclid(grid.width()), at.y) } else { at }
}

pub(crate) fn echo(
    grid: Res<Grid>,
    things: Query<(&Place, &Look), Without<Echo>>,
    mut echoes: Query<(&mut Place, &mut Look), With<Echo>>,
    mut commands: Commands,
) {
    if grid.sides() != Sides::Wrap {
        return;
    }
    let [width, reach] =
        [grid.width(), margin(&grid) + 1].map(|tiles| i64::from(tiles * TILE_PIXELS));
    let seen = Place::pixels(-reach, 0).x..Place::pixels(width + reach, 0).x;
    let laps = reach / width + 1;
    let mut spare = echoes.iter_mut();
    for (place, look) in &things {
        let places = (-laps..=laps).filter(|&lap| lap != 0).map(|lap| place.offset(lap * width, 0));
        for place in places.filter(|place| seen.contains(&place.x)) {
            match spare.next() {
                Some(mut echo) => (*echo.0, *echo.1) = (place, look.clone()),
                None => _ = commands.spawn((Echo, place, look.clone())),
            }
        }
    }
    spare.for_each(|(_, mut look)| look.hidden = true);
}
