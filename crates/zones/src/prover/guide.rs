//! Picks a way through the survivors: few presses, each in the middle of its window.

use std::cell::OnceCell;
use std::ops::Range;

use surefoot_physics::{Buttons, Inputs, Ticks};

use super::survivors::{Survivors, Sweep};
use crate::Moment;

/// A window wider than this is no easier to hit, so only this much of it is aimed at.
const COMFORTABLE: u32 = 15;

/// What to do next with the button.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    KeepToTheEnd,
    /// Change it once this many ticks have been played.
    ChangeAt(u32),
}

/// Sets of survivors over one stretch, most forgiving first, each computed when first needed.
pub(crate) struct Guide<'a> {
    sets: Vec<(Sweep<'a>, OnceCell<Survivors<'a>>)>,
}

impl<'a> Guide<'a> {
    pub(super) fn new(sweeps: impl Iterator<Item = Sweep<'a>>) -> Self {
        Self { sets: sweeps.map(|sweep| (sweep, OnceCell::new())).collect() }
    }

    /// The most forgiving way on from `moment`, unless there is none.
    pub(crate) fn advise(&self, moment: Moment) -> Option<Advice> {
        self.sets.iter().find_map(|(sweep, survivors)| {
            survivors.get_or_init(|| Survivors::of(sweep.clone())).advise(moment)
        })
    }

    /// The buttons from `moment` to the end of the stretch.
    pub(crate) fn route(&self, mut moment: Moment) -> Option<Inputs> {
        let (sweep, _) = self.sets.first()?;
        let mut inputs = Inputs::default();
        loop {
            let down = moment.body.jump_held;
            let mut play = |moment: &mut Moment, down: bool, ticks: u32| {
                inputs.hold(Buttons::NONE.with(Buttons::JUMP, down), Ticks(ticks));
                (0..ticks).for_each(|_| _ = moment.step(sweep.physics, down, &[]));
            };
            let now = moment.tick;
            let Advice::ChangeAt(tick) = self.advise(moment)? else {
                play(&mut moment, down, sweep.stretch.ticks.end - now);
                return Some(inputs);
            };
            play(&mut moment, down, tick - now);
            play(&mut moment, !down, 1);
        }
    }
}

impl Survivors<'_> {
    fn advise(&self, mut moment: Moment) -> Option<Advice> {
        let Sweep { physics, ref stretch, slack, .. } = self.sweep;
        let down = moment.body.jump_held;
        let (mut changes, mut drops) = (Windows::new(slack), Windows::new(slack));
        let mut alive = true;
        while alive && moment.tick < stretch.ticks.end {
            let mut changed = moment;
            changed.step(physics, !down, &[]);
            let survives = self.contains(&changed);
            changes.note(moment.tick, survives);
            if down && drops.first().is_none_or(|first| first.end == moment.tick) {
                drops.note(moment.tick, survives && self.falls_to_safety(changed));
            }
            alive = !moment.step(physics, down, stretch.traps).harmed;
        }
        let half = |window: &Range<u32>| (window.end - window.start).min(COMFORTABLE) / 2;
        // Coming down at the first chance keeps jumps short, and so within sight.
        if let Some(window) = drops.first() {
            Some(Advice::ChangeAt(window.start + half(window)))
        } else if alive && self.contains(&moment) {
            Some(Advice::KeepToTheEnd)
        } else {
            changes.wide.last().map(|window| Advice::ChangeAt(window.end - 1 - half(window)))
        }
    }

    /// Whether, with the button left up, the hero lands as a survivor.
    fn falls_to_safety(&self, mut moment: Moment) -> bool {
        let Sweep { physics, ref stretch, .. } = self.sweep;
        while !moment.body.grounded && moment.tick < stretch.ticks.end {
            if moment.step(physics, false, stretch.traps).harmed {
                return false;
            }
        }
        self.contains(&moment)
    }
}

/// Gathers the runs of good ticks that are at least `slack` long.
struct Windows {
    slack: u32,
    streak: u32,
    wide: Vec<Range<u32>>,
}

impl Windows {
    fn new(slack: u32) -> Self {
        Self { slack, streak: 0, wide: Vec::new() }
    }

    fn first(&self) -> Option<&Range<u32>> {
        self.wide.first()
    }

    fn note(&mut self, tick: u32, good: bool) {
        self.streak = if good { self.streak + 1 } else { 0 };
        if self.streak > self.slack {
            self.wide.pop();
        }
        if self.streak >= self.slack {
            self.wide.push(tick + 1 - self.streak..tick + 1);
        }
    }
}
