//! The move table: what a hero can do from a standing start, in tiles.

mod family;
mod prune;
mod record;
mod tree;

use surefoot_physics::{TilePos, Tiles};

pub(crate) use tree::Tree;

use crate::Motion;
use crate::gait::{Gait, standing};
use crate::moves::{Demand, Move};
use crate::program::Program;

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
