//! One move of the table, and what it asks of the tiles.

use surefoot_physics::{Inputs, Point, Tile, TilePos, Tiles};

use crate::maneuver::Maneuver;

/// What a move asks of one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Need {
    /// The hull passes through it.
    Free,
    /// The soles fall into it, which a platform would stop.
    Open,
    /// The hero stands on it.
    Floor,
    /// The head bumps into it.
    Ceiling,
}

impl Need {
    pub(crate) const EACH: [Self; 4] = [Self::Free, Self::Open, Self::Floor, Self::Ceiling];

    #[inline]
    pub(crate) const fn is_met_by(self, tile: Tile) -> bool {
        match self {
            Self::Free => matches!(tile, Tile::Empty | Tile::Platform),
            Self::Open => matches!(tile, Tile::Empty),
            Self::Floor => tile.is_floor(),
            Self::Ceiling => tile.is_solid(),
        }
    }
}

/// A need, at an offset from the starting tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Demand {
    pub(crate) x: i8,
    pub(crate) y: i8,
    pub(crate) need: Need,
}

impl Demand {
    #[inline]
    pub(crate) fn from(self, origin: TilePos) -> TilePos {
        origin.offset(self.x.into(), self.y.into())
    }

    #[inline]
    pub(crate) fn is_met(self, tiles: &impl Tiles, origin: TilePos) -> bool {
        self.need.is_met_by(tiles.tile(self.from(origin)))
    }
}

/// One way from rest in the middle of a tile to rest on another.
#[derive(Clone, Debug)]
pub struct Move {
    /// In the order the hero meets them, beyond what standing at the start implies.
    pub(crate) demands: Vec<Demand>,
    pub(crate) maneuver: Maneuver,
    pub(crate) landing: TilePos,
    pub(crate) script: Inputs,
    pub(crate) path: Vec<Point>,
}

impl Move {
    /// Where it ends, as an offset from where it starts.
    #[inline]
    pub fn landing(&self) -> TilePos {
        self.landing
    }

    /// Its buttons.
    pub fn script(&self) -> &Inputs {
        &self.script
    }

    /// The hero's feet on each tick, when it starts from the tile `from`.
    pub fn path(&self, from: TilePos) -> impl Iterator<Item = Point> + '_ {
        let corner = from.rect();
        self.path.iter().map(move |feet| Point::new(feet.x + corner.left, feet.y + corner.top))
    }

    /// The tiles that the hero passes through, when it starts from the tile `from`.
    pub fn sweep(&self, from: TilePos) -> impl Iterator<Item = TilePos> + '_ {
        let swept = self.demands.iter().filter(|demand| demand.need <= Need::Open);
        swept.map(move |demand| demand.from(from))
    }

    #[inline]
    pub(crate) fn ticks(&self) -> u32 {
        self.path.len() as u32 - 1
    }
}
