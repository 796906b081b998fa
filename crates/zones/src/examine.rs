//! Checks a finished track from its traps alone: one sweep over every motion, across all borders.

use std::ops::Range;

use surefoot_physics::{Buttons, Inputs, Ticks};

use crate::measures::metres;
use crate::prover::{Aim, Stretch};
use crate::{Fairness, Flaw, Moment, Prover, Track, Trap};

/// How many ticks to each side of a press its window is measured.
const FARTHEST_SHIFT: u32 = 20;

/// When a press or a release could have been made, with all before it unchanged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window {
    /// The hero just before it was made.
    pub moment: Moment,
    /// The ticks around it on which it leaves a way on, up to 20 to each side.
    pub ticks: Range<u32>,
}

impl Window {
    /// Its width.
    pub fn slack(&self) -> Ticks {
        Ticks(self.ticks.end - self.ticks.start)
    }

    /// Whether the button goes down, rather than up.
    pub fn is_press(&self) -> bool {
        !self.moment.body.jump_held
    }
}

/// What [`Prover::examine`] found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Examination {
    /// The least slack of any press or release.
    pub min_slack: Option<Ticks>,
    /// Each broken promise, with its place.
    pub faults: Vec<String>,
}

impl Prover {
    /// Measures `proof` and `track` against what the zones promise.
    pub fn examine(&self, track: &Track, proof: &Inputs) -> Examination {
        let end = self.ticks_to(track.end());
        let traps = self.traps_during(track, 0..end);
        let start = Moment::at_ease(self.physics(), 0);
        let mut faults = Vec::new();
        let mut fault =
            |x: i64, what: String| faults.push(format!("at {:.1} m: {what}", metres(x)));

        let mut hero = start;
        let mut buttons = proof.iter().take(end as usize);
        if buttons.any(|down| hero.step(self.physics(), down.has(Buttons::JUMP), &traps).harmed) {
            fault(self.column_at(hero.tick), "the proof hits a trap".into());
            return Examination { min_slack: None, faults };
        } else if hero.tick < end {
            fault(self.column_at(hero.tick), "the proof stops short".into());
        }

        let windows = self.windows(&traps, start, proof, end);
        for window in &windows {
            let (x, slack) = (self.column_at(window.moment.tick), window.slack());
            if let Some(due) = promises(track, x).map(|due| due.slack).filter(|&due| slack < due) {
                fault(x, format!("{} ticks of slack, where {} are promised", slack.0, due.0));
            }
        }
        let warning = |x| promises(track, x).map_or(Ticks::ZERO, |due| due.warning);
        if let Some((flaw, x)) = self.first_blind_jump(&traps, start, proof, warning) {
            fault(x, flaw.to_string());
        }
        for x in self.idle_places(track, &traps, end) {
            fault(x, Flaw::Idle.to_string());
        }
        Examination { min_slack: windows.iter().map(Window::slack).min(), faults }
    }

    /// The window of each press and release of `inputs`, for living until tick `end`.
    pub fn windows(&self, traps: &[Trap], start: Moment, inputs: &Inputs, end: u32) -> Vec<Window> {
        // Each change with the ticks tried for it, and the moments that those lead to.
        let (mut changes, mut outcomes) = (Vec::new(), Vec::new());
        let (mut hero, mut since_change) = (start, start);
        for buttons in inputs.iter().take(end.saturating_sub(start.tick) as usize) {
            let (down, before) = (buttons.has(Buttons::JUMP), hero);
            hero.step(self.physics(), down, traps);
            if down == before.body.jump_held {
                continue;
            }
            let mut waiting = std::mem::replace(&mut since_change, hero);
            let first = outcomes.len();
            while waiting.tick < end.min(before.tick + FARTHEST_SHIFT + 1) {
                if waiting.tick + FARTHEST_SHIFT >= before.tick {
                    let mut changed = waiting;
                    changed.step(self.physics(), down, traps);
                    outcomes.push(changed);
                }
                if waiting.step(self.physics(), !down, traps).harmed {
                    break;
                }
            }
            changes.push((before, first..outcomes.len()));
        }
        let stretch = Stretch { traps, ticks: start.tick..end, aim: Aim::Alive };
        let survives = self.which_survive(stretch, &outcomes);
        let window = |(moment, tried): (Moment, Range<usize>)| {
            let sooner = outcomes[tried.clone()].partition_point(|next| next.tick <= moment.tick);
            let (sooner, later) = survives[tried].split_at(sooner);
            let after = later.iter().take_while(|&&good| good).count() as u32;
            let before = sooner.iter().rev().take_while(|&&good| good && after > 0).count() as u32;
            Window { moment, ticks: moment.tick - before..moment.tick + after }
        };
        changes.into_iter().map(window).collect()
    }

    /// The columns at which a hero who let go in mid-air has been idle for too long.
    fn idle_places(&self, track: &Track, traps: &[Trap], end: u32) -> Vec<i64> {
        let opening = track.zones.first().map_or(end, |zone| self.ticks_to(zone.columns.start));
        let (coast, mut clear_for, mut places) = (self.longest_coast(), 0, Vec::new());
        let mut hero = Moment::at_ease(self.physics(), opening);
        while hero.tick < end {
            let harmed = hero.step(self.physics(), false, traps).harmed;
            clear_for = if harmed { 0 } else { clear_for + 1 };
            let x = self.column_at(hero.tick);
            if promises(track, x).is_some_and(|due| coast + clear_for > due.longest_idle.0) {
                places.push(x);
                clear_for = 0;
            }
        }
        places
    }
}

/// The promises of the zone nearest to column `x`.
fn promises(track: &Track, x: i64) -> Option<Fairness> {
    let next = track.zones.partition_point(|zone| zone.columns.end <= x);
    let around = track.zones[next.saturating_sub(1)..].iter().take(2);
    let nearest = around.min_by_key(|zone| (zone.columns.start - x).max(x - zone.columns.end));
    nearest.map(|zone| zone.fairness)
}
