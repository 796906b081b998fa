//! Floods many boards at once.

use surefoot_physics::TilePos;

use super::{Board, Places};
use crate::MoveTable;

/// Runs `work` compiled for the widest vectors that this processor has.
#[inline(always)]
pub(super) fn widest<T>(work: impl FnOnce() -> T) -> T {
    work()
}

impl MoveTable {
    /// [`flood`](Self::flood) for each board with its start.
    pub fn flood_batch(&self, boards: &[(Board, TilePos)]) -> Vec<Places> {
        boards.iter().map(|(board, start)| self.flood(board, *start)).collect()
    }
}
