//! Chooses where a chunk's enemies go.

use rand::seq::SliceRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::{Level, Marker, TilePos, Tiles};

use crate::patrol::{beat, may_enter};
use crate::{CHUNK_SIDE, Recipe};

/// Marks enemies in the chunk whose ceiling is the row `ceiling` of `level`.
pub(crate) fn populate(level: &mut Level, ceiling: i32, recipe: &Recipe, dice: &mut Dice) {
    // The rows under the ceiling stay free: a hero who falls back in cannot see what waits there.
    let rows = ceiling + 3..ceiling + CHUNK_SIDE - 1;
    let mut sites: Vec<TilePos> =
        rows.flat_map(|y| (1..CHUNK_SIDE - 1).map(move |x| TilePos::new(x, y))).collect();
    sites.shuffle(dice);
    let mut taken_rows = Vec::new();
    for (marker, mean) in [(Marker::Walker, recipe.walkers), (Marker::Flyer, recipe.flyers)] {
        for _ in 0..mean.draw(dice) {
            let suits = |at: &&TilePos| {
                let is_aloft = !level.grid.tile(at.offset(0, 1)).is_floor();
                !taken_rows.contains(&at.y)
                    && is_aloft == (marker == Marker::Flyer)
                    && !level.grid.tile(at.offset(0, -1)).is_solid()
                    && may_enter(level, **at, marker)
                    && beat(level, **at, marker).count() >= 3
            };
            if let Some(&at) = sites.iter().find(suits) {
                level.markers.insert(at, marker);
                taken_rows.push(at.y);
            }
        }
    }
}
