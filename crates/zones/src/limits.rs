use crate::prover::{Aim, Stretch};
use crate::trap::SLOT;
use crate::{Fairness, Moment, Prover, Trap};

/// No longer row fits on the screen.
const LONGEST_ROW: u32 = 8;
/// Ticks of clear floor before and after a trial row.
const RUN_UP: u32 = 60;

/// The longest rows of floor spikes that a hero clears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Under a bare ceiling.
    pub open: u32,
    /// Under a ceiling of spikes.
    pub under_spikes: u32,
}

impl Prover {
    /// Tries ever longer rows until one cannot be passed with `fairness`.
    pub fn limits(&self, fairness: Fairness) -> Limits {
        let longest = |spiked| {
            (1..=LONGEST_ROW).take_while(|&row| self.clears(row, spiked, fairness)).count() as u32
        };
        Limits { open: longest(false), under_spikes: longest(true) }
    }

    fn clears(&self, row: u32, spiked_ceiling: bool, fairness: Fairness) -> bool {
        let start = fairness.warning.0;
        let slot = |index: i64| self.column_at(start + RUN_UP) + SLOT / 2 + index * SLOT;
        let row = i64::from(row);
        let mut traps: Vec<_> = (0..row).map(slot).map(Trap::floor_spike).collect();
        if spiked_ceiling {
            traps.extend((-4..row + 4).map(slot).map(Trap::ceiling_spike));
            traps.sort();
        }
        let ticks = start..self.ticks_to(slot(row)) + RUN_UP;
        let route =
            self.fair_route(Stretch { traps: &traps, ticks, aim: Aim::AtEase }, fairness.slack);
        let start = Moment::at_ease(self.physics(), start);
        route.is_some_and(|route| {
            self.first_blind_jump(&traps, start, &route, |_| fairness.warning).is_none()
        })
    }
}
