use std::ops::Range;
use std::sync::Arc;

use surefoot_difficulty::Rating;
use surefoot_physics::Inputs;

use crate::measures::METRE;
use crate::trap::{self, Trap};
use crate::{Fairness, ZoneKind};

/// A stretch of traps of one kind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Zone {
    /// The rule that proposed its traps.
    pub kind: ZoneKind,
    /// Its pixel columns.
    pub columns: Range<i64>,
    /// The difficulty at its start, which holds for all of it.
    pub difficulty: Rating,
    /// What it promises.
    pub fairness: Fairness,
    /// Its traps, from left to right.
    pub traps: Vec<Trap>,
    /// Its proof. A zone read from a file has none.
    pub leg: Option<Leg>,
}

/// The way through one zone, from the gap before it to the gap after.
///
/// It begins and ends [at ease](crate::Moment::at_ease), so that legs join across zone borders.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leg {
    /// The ticks that it covers. They end where the next leg's begin.
    pub ticks: Range<u32>,
    /// The buttons.
    pub inputs: Inputs,
}

/// A series of zones. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Track {
    /// The difficulty at the start.
    pub difficulty: Rating,
    /// The metres over which the difficulty rises by 1. At least 1.
    pub metres_a_step: u32,
    /// The zones, from left to right.
    pub zones: Vec<Arc<Zone>>,
    /// The pixel column of the finish line, if there is one.
    pub finish: Option<i64>,
}

impl Track {
    /// The difficulty at pixel column `x`.
    pub fn difficulty_at(&self, x: i64) -> Rating {
        let steps = x / METRE / i64::from(self.metres_a_step);
        Rating::new(self.difficulty.get() + steps.min(100) as i32)
    }

    /// The pixel column up to which it is known.
    pub fn end(&self) -> i64 {
        self.finish.or(self.zones.last().map(|zone| zone.columns.end)).unwrap_or(0)
    }

    /// The zones that share a column with `columns`.
    pub fn zones_in(&self, columns: Range<i64>) -> &[Arc<Zone>] {
        let first = self.zones.partition_point(|zone| zone.columns.end <= columns.start);
        let onward = &self.zones[first..];
        &onward[..onward.partition_point(|zone| zone.columns.start < columns.end)]
    }

    /// The traps whose middles lie in `columns`, from left to right.
    pub fn traps_in(&self, columns: Range<i64>) -> impl Iterator<Item = Trap> {
        let zones = self.zones_in(columns.clone()).iter();
        zones.flat_map(move |zone| trap::between(&zone.traps, columns.clone())).copied()
    }

    /// The legs that end after `tick`.
    pub fn legs_after(&self, tick: u32) -> impl Iterator<Item = &Leg> {
        let over = |zone: &Arc<Zone>| zone.leg.as_ref().is_some_and(|leg| leg.ticks.end <= tick);
        self.zones[self.zones.partition_point(over)..].iter().map_while(|zone| zone.leg.as_ref())
    }

    /// The buttons that pass every zone, if it was generated and not read from a file.
    pub fn proof(&self) -> Option<Inputs> {
        let mut proof = Inputs::default();
        self.legs_after(0).for_each(|leg| proof.extend(leg.inputs.iter()));
        (!proof.runs().is_empty()).then_some(proof)
    }
}
