//! A level's goal, tile by tile.

use surefoot_physics::{Goal, Level, TilePos};

#[inline]
pub(crate) fn is_goal_tile(level: &Level, at: TilePos) -> bool {
    match &level.goal {
        Goal::Tiles(exits) => exits.contains(&at),
        Goal::Right => at.x == level.grid.width() - 1,
        Goal::Top => at.y <= 0,
    }
}

pub(crate) fn steps(from: TilePos, to: TilePos) -> i32 {
    (from.x - to.x).abs() + (from.y - to.y).abs()
}

pub(crate) fn steps_to_goal(level: &Level, at: TilePos) -> i32 {
    match &level.goal {
        Goal::Tiles(exits) => exits.iter().map(|&exit| steps(at, exit)).min().unwrap_or(0),
        Goal::Right => level.grid.width() - 1 - at.x,
        Goal::Top => at.y,
    }
}
