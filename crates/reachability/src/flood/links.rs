//! The bitboard flood of one board.

use surefoot_physics::TilePos;

use super::board::{Padded, only};
use super::program::{Group, Program};
use super::{Board, Places};
use crate::MoveTable;

/// A move table on a board, ready to flood either way without allocating.
pub struct Links<'a> {
    program: &'a Program,
    board: &'a Board,
    standing: Places,
}

impl MoveTable {
    /// The standing places that moves lead to from `start`, itself included.
    pub fn flood(&self, board: &Board, start: TilePos) -> Places {
        self.links(board).reached_from(only(start))
    }

    /// This table on `board`.
    pub fn links<'a>(&'a self, board: &'a Board) -> Links<'a> {
        Links { program: &self.program, board, standing: board.standing(&self.stance) }
    }
}

impl Links<'_> {
    /// Every standing place.
    pub fn standing(&self) -> Places {
        self.standing
    }

    /// The standing places that moves lead to from `starts`, those included.
    pub fn reached_from(&self, starts: Places) -> Places {
        super::batch::widest(|| self.spread::<true>(starts))
    }

    /// The standing places from which moves lead to one of `goals`, those included.
    pub fn leading_to(&self, goals: Places) -> Places {
        super::batch::widest(|| self.spread::<false>(goals))
    }

    #[inline(always)]
    fn spread<const FORWARD: bool>(&self, seeds: Places) -> Places {
        let mut known = seeds & self.standing;
        let mut frontier = known;
        while !frontier.is_empty() {
            let before = known;
            let mut ends = Padded::new(if FORWARD { self.standing - known } else { frontier }, 0);
            for group in &self.program.groups {
                let starts = if FORWARD { frontier } else { self.standing - known };
                let origins = starts & ends.seen_from(group.x, group.y);
                if origins.is_empty() {
                    continue;
                }
                let origins = self.fitting(group, origins);
                if !FORWARD {
                    known = known | origins;
                } else if !origins.is_empty() {
                    known = known | Padded::new(origins, 0).seen_from(-group.x, -group.y);
                    ends = Padded::new(self.standing - known, 0);
                }
            }
            frontier = known - before;
        }
        known
    }

    /// Those of `origins` from which any move of `group` fits.
    #[inline(always)]
    fn fitting(&self, group: &Group, mut origins: Places) -> Places {
        for &demand in &self.program.demands[group.shared.clone()] {
            origins = origins & self.board.meeting(demand);
        }
        let mut fitting = Places::default();
        if !origins.is_empty() {
            for variant in &self.program.variants[group.variants.clone()] {
                let mut left = origins;
                for &demand in &self.program.demands[variant.clone()] {
                    left = left & self.board.meeting(demand);
                }
                fitting = fitting | left;
            }
        }
        fitting
    }
}
