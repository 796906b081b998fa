//! The move table: what a hero can do from a standing start, in tiles.

mod family;
mod prune;
mod record;
mod tree;

use surefoot_physics::{Inputs, Point, Tile, TilePos, Tiles};

pub(crate) use tree::Tree;

use crate::Motion;
use crate::flood::Program;
use crate::gait::{Gait, standing};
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
    landing: TilePos,
    script: Inputs,
    path: Vec<Point>,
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

/// A hero's moves, derived by running its step function and pruned of those that add nothing.
///
/// ```
/// use surefoot_reachability::{Hero, MoveTable};
///
/// let table = MoveTable::derive(&Hero::default().physics());
/// let highest = table.moves().iter().map(|each| -each.landing().y).max();
/// assert_eq!(highest, Some(3));
/// ```
#[derive(Clone, Debug)]
pub struct MoveTable {
    moves: Vec<Move>,
    tried: usize,
    /// What standing in the middle of a tile needs.
    pub(crate) stance: Vec<Demand>,
    pub(crate) gait: Gait,
    pub(crate) tree: Tree,
    pub(crate) program: Program,
    /// The vector instructions that floods use.
    pub(crate) vectors: fearless_simd::Level,
}

impl MoveTable {
    /// Simulates a family of run-ups, jumps and steerings, in the open and under ceilings.
    pub fn derive<M: Motion>(motion: &M) -> Self {
        let gait = Gait::measure(motion);
        let stance = record::stance(motion.pose(&standing(motion)).hull, &gait);
        let mut moves = Vec::new();
        for trial in family::trials(motion, &gait) {
            record::record(motion, &gait, &stance, &trial, &mut moves);
        }
        let tried = moves.len();
        let moves = prune::prune(moves);
        let (tree, program) = (Tree::of(&moves), Program::of(&moves, &stance));
        Self { moves, tried, stance, gait, tree, program, vectors: fearless_simd::Level::new() }
    }

    /// The same table, flooding with only the instructions that every processor of its kind has.
    #[must_use]
    pub fn portable(self) -> Self {
        Self { vectors: fearless_simd::Level::baseline(), ..self }
    }

    /// The moves that were kept.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// How many moves there were before pruning.
    pub fn tried(&self) -> usize {
        self.tried
    }

    /// Whether the hero can stand in the middle of the tile `at`.
    #[inline]
    pub fn can_stand(&self, tiles: &impl Tiles, at: TilePos) -> bool {
        self.stance.iter().all(|demand| demand.is_met(tiles, at))
    }

    /// The moves that fit from the standing place `from`.
    pub fn moves_from(&self, tiles: &impl Tiles, from: TilePos) -> Vec<&Move> {
        let mut found = Vec::new();
        self.tree.walk(tiles, from, |_, _| {}, |index| found.push(&self.moves[index]));
        found
    }
}
