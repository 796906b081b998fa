//! The move table laid out for bitboards.

use std::ops::Range;

use super::places::SIDE;
use crate::table::{Demand, Move};

/// The moves that end at one offset.
#[derive(Clone, Debug)]
pub(super) struct Group {
    pub(super) x: i8,
    pub(super) y: i8,
    /// What all of them demand, as a range of [`Program::demands`].
    pub(super) shared: Range<usize>,
    /// What each demands besides, as a range of [`Program::variants`].
    pub(super) variants: Range<usize>,
}

/// Only the moves that can fit on a board, the short ones first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Program {
    pub(super) groups: Vec<Group>,
    pub(super) variants: Vec<Range<usize>>,
    pub(super) demands: Vec<Demand>,
}

impl Program {
    pub(crate) fn of(moves: &[Move]) -> Self {
        let fits = |each: &&Move| each.demands.iter().all(|demand| demand.x.abs() < SIDE as i8);
        let mut program = Self::default();
        for group in moves.chunk_by(|a, b| a.landing() == b.landing()) {
            let group: Vec<&Move> = group.iter().filter(fits).collect();
            let Some(first) = group.first() else { continue };
            let is_shared =
                |demand: &Demand| group.iter().all(|each| each.demands.contains(demand));
            let shared: Vec<Demand> = first.demands.iter().copied().filter(is_shared).collect();
            let variants = program.variants.len()..program.variants.len() + group.len();
            for each in &group {
                let own = program.store(each.demands.iter().filter(|own| !shared.contains(own)));
                program.variants.push(own);
            }
            let shared = program.store(shared.iter());
            let landing = first.landing();
            program.groups.push(Group { x: landing.x as i8, y: landing.y as i8, shared, variants });
        }
        program.groups.sort_by_key(|group| group.x.abs() + group.y.abs());
        program
    }

    fn store<'a>(&mut self, demands: impl Iterator<Item = &'a Demand>) -> Range<usize> {
        let start = self.demands.len();
        self.demands.extend(demands);
        start..self.demands.len()
    }
}
