//! Whether a graveyard is fair: a safe start, no dead end, and time and cover at every grave.

use surefoot_physics::TilePos;

use super::timetable::{BEATS, Timetable};
use crate::Yard;
use crate::digger::BEAT;
use crate::map::TileSet;

/// The most steps from a fresh grave to a tile that no guard ever threatens.
const STEPS_TO_SHELTER: i32 = 6;

pub(crate) struct Safety {
    /// Shelters from which the gate cannot be reached.
    pub(crate) dead_ends: TileSet,
    /// Each other rule that is broken, and where.
    pub(crate) flaws: Vec<(&'static str, TilePos)>,
}

impl Safety {
    /// With no flaw and no dead end, a hero in any shelter can finish, whatever he has dug and
    /// however late he is: he can reach the gate, wait there, and fetch each part in its phase.
    pub(crate) fn of(yard: &Yard, timetable: &Timetable) -> Self {
        let shelters = timetable.shelters();
        let homeward = timetable.leading_to(yard.gate);
        let outward = timetable.reached_from(yard.gate);
        let porch = TileSet::of(yard.gate).padded() & timetable.open;
        let exposed = (porch - shelters).iter().next();
        let mut flaws = Vec::from_iter(exposed.map(|at| ("the start is not safe", at)));
        let digging = usize::from(yard.dig_ticks).div_ceil(BEAT as usize);
        for &mound in &yard.mounds {
            let can_dig = |beat| {
                outward.at(beat).contains(mound)
                    && timetable.allows_staying(mound, beat, digging)
                    && homeward.at(beat + digging).contains(mound)
            };
            let nearby = TileSet::of(mound).within(STEPS_TO_SHELTER, timetable.open);
            if !(0..BEATS).any(can_dig) {
                flaws.push(("a grave cannot be dug unseen", mound));
            } else if (nearby & shelters).is_empty() {
                flaws.push(("a grave has no hiding place near it", mound));
            }
        }
        Self { dead_ends: shelters - *homeward.at(0), flaws }
    }

    pub(crate) fn first_flaw(&self) -> Option<(&'static str, TilePos)> {
        let dead_end =
            || self.dead_ends.iter().next().map(|at| ("a hiding place has no way out", at));
        self.flaws.first().copied().or_else(dead_end)
    }
}
