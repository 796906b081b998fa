//! Paths, and the rules that a network of them keeps.

use serde::{Deserialize, Serialize};
use surefoot_physics::TilePos;

use crate::map::{Ground, Map, TileSet};

/// A horizontal or vertical run of tiles, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Path {
    pub(crate) from: TilePos,
    pub(crate) to: TilePos,
}

impl Path {
    pub(crate) fn toward(from: TilePos, [x, y]: [i32; 2], length: i32) -> Self {
        Self { from, to: from.offset(x * length, y * length) }
    }

    /// A path of no length, for measuring to a tile.
    pub(crate) fn point(at: TilePos) -> Self {
        Self { from: at, to: at }
    }

    pub(crate) fn is_straight(self) -> bool {
        (self.from.x == self.to.x) != (self.from.y == self.to.y)
    }

    pub(crate) fn ends(self) -> [TilePos; 2] {
        [self.from, self.to]
    }

    pub(crate) fn heading(self) -> [i32; 2] {
        [(self.to.x - self.from.x).signum(), (self.to.y - self.from.y).signum()]
    }

    pub(crate) fn length(self) -> i32 {
        (self.to.x - self.from.x).abs().max((self.to.y - self.from.y).abs())
    }

    pub(crate) fn tiles(self) -> impl Iterator<Item = TilePos> {
        (0..=self.length()).map(move |along| Self::toward(self.from, self.heading(), along).to)
    }

    /// The king's moves between the nearest tiles of the two.
    pub(crate) fn distance(self, other: Self) -> i32 {
        let gap = |axis: fn(TilePos) -> i32| {
            let ([a, b], [c, d]) = (self.ends().map(axis), other.ends().map(axis));
            (a.min(b) - c.max(d)).max(c.min(d) - a.max(b)).max(0)
        };
        gap(|at| at.x).max(gap(|at| at.y))
    }

    /// The same path walked from `end`, if that is one of its ends.
    pub(crate) fn leaving(self, end: TilePos) -> Option<Self> {
        [self, Self { from: self.to, to: self.from }].into_iter().find(|path| path.from == end)
    }

    /// Whether the two meet end to end without running together, or else stay `spacing` apart.
    pub(crate) fn agrees_with(self, other: Self, spacing: i32) -> bool {
        let meeting =
            self.ends().into_iter().find_map(|end| self.leaving(end).zip(other.leaving(end)));
        match meeting {
            Some((one, two)) => one.heading() != two.heading(),
            None => self.distance(other) >= spacing,
        }
    }
}

/// What a level promises about its paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PathRules {
    pub(crate) spacing: i32,
    /// Steps from a path that count as near it.
    pub(crate) reach: i32,
    /// The least share of the ground that is near a path, in percent.
    pub(crate) min_share: u32,
}

pub(crate) fn paved(paths: &[Path]) -> TileSet {
    paths.iter().flat_map(|path| path.tiles()).collect()
}

/// The ground inside the fence that is within `reach` steps of a path.
pub(crate) fn near_paths(map: &Map, paths: &[Path], reach: i32) -> TileSet {
    paved(paths).within(reach, map.select(Ground::is_inside))
}

/// The same as a share of the ground, in whole percent.
pub(crate) fn share_near_paths(map: &Map, paths: &[Path], reach: i32) -> u32 {
    near_paths(map, paths, reach).len() * 100 / map.select(Ground::is_inside).len().max(1)
}
