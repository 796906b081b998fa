//! What steers the exact search.

use std::collections::VecDeque;

use surefoot_physics::{Subpixels, Tile, TilePos, Tiles};

use crate::goal::is_goal_tile;
use crate::map::Map;
use crate::motion::Motion;

/// For each tile near the search, the steps through open space to the goal or to a place from which
/// the table knows a way.
pub(super) struct Compass {
    corner: TilePos,
    size: TilePos,
    steps: Vec<u32>,
}

impl Compass {
    const FAR: u32 = 1 << 24;

    pub(super) fn of<M: Motion>(map: &Map<M>, around: TilePos, budget: usize) -> Self {
        let (level, grid) = (map.level, &map.level.grid);
        // A small search stays near its start, and must not pay for the whole of a long level.
        let radius = (budget / 64).clamp(32, Subpixels::TILE.0 as usize * 64) as i32;
        let corner = TilePos::new((around.x - radius).max(0), (around.y - radius).max(-1));
        let far = TilePos::new(
            (around.x + radius).min(grid.width()),
            (around.y + radius).min(grid.height()),
        );
        let size = far.offset(-corner.x, -corner.y);
        let mut compass =
            Self { corner, size, steps: vec![Self::FAR; (size.x * size.y).max(0) as usize] };
        let tiles =
            (corner.y..far.y).flat_map(|y| (corner.x..far.x).map(move |x| TilePos::new(x, y)));
        let mut queue: VecDeque<_> = tiles
            .filter(|&at| is_goal_tile(level, at) || map.graph.distance(at).is_some())
            .map(|at| (at, 0))
            .collect();
        while let Some((at, steps)) = queue.pop_front() {
            let Some(slot) = compass.slot(at) else { continue };
            if compass.steps[slot] == Self::FAR && grid.tile(at) != Tile::Solid {
                compass.steps[slot] = steps;
                let sides = [(1, 0), (-1, 0), (0, 1), (0, -1)];
                queue.extend(sides.map(|(x, y)| (at.offset(x, y), steps + 1)));
            }
        }
        compass
    }

    /// How many slots [`read`](Self::read) can name.
    pub(super) fn slots(&self) -> usize {
        self.steps.len() + 1
    }

    fn slot(&self, at: TilePos) -> Option<usize> {
        let (x, y) = (at.x - self.corner.x, at.y - self.corner.y);
        ((0..self.size.x).contains(&x) && (0..self.size.y).contains(&y))
            .then(|| (y * self.size.x + x) as usize)
    }

    /// A tile's slot and its steps. The sky counts as its lowest row; all else outside shares a slot.
    pub(super) fn read(&self, at: TilePos) -> (usize, u32) {
        let slot = self.slot(TilePos::new(at.x, at.y.max(-1)));
        slot.map_or((self.steps.len(), Self::FAR), |slot| (slot, self.steps[slot]))
    }
}
