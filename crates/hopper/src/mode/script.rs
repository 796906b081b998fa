//! Turns hops into buttons, by pressing them on a copy of the frog.

use surefoot_physics::{Buttons, Inputs};
use surefoot_tick::Input;

use crate::frog::{Doing, Fate, Frog};
use crate::solver::best_effort;
use crate::{Direction, Pond};

/// Ticks between two presses of a proof: slow enough to watch the count go up.
const WATCHABLE: u32 = 9;
/// The same for a plan, whose ghost should set off at once.
const BRISK: u32 = 1;

/// The buttons that play `solution` as one sequence.
pub(super) fn proof(pond: &Pond, solution: &[Direction]) -> Inputs {
    let mut rehearsal = Rehearsal::new(pond, Frog::new(pond), Input::default());
    rehearsal.perform(solution, WATCHABLE);
    rehearsal.inputs
}

/// The buttons that bring `frog` to the stone from this very tick, with what stars can be had.
pub(super) fn way_on(pond: &Pond, frog: Frog, input: Input) -> Option<Inputs> {
    let mut rehearsal = Rehearsal::new(pond, frog, input);
    // Hops that were entered may be fatal, and taking them back costs nothing.
    while matches!(rehearsal.frog.doing, Doing::Listening(_)) {
        rehearsal.tick(Buttons::FIRE.without(rehearsal.input.held));
    }
    rehearsal.wait_for_landing();
    if rehearsal.frog.doing == Doing::Sitting {
        rehearsal.perform(&best_effort(pond, &rehearsal.frog.progress)?, BRISK);
    }
    matches!(rehearsal.frog.doing, Doing::Done(Fate::Finished { .. })).then_some(rehearsal.inputs)
}

pub(super) struct Rehearsal<'a> {
    pond: &'a Pond,
    pub(super) frog: Frog,
    input: Input,
    inputs: Inputs,
}

impl<'a> Rehearsal<'a> {
    pub(super) fn new(pond: &'a Pond, frog: Frog, input: Input) -> Self {
        Self { pond, frog, input, inputs: Inputs::default() }
    }

    pub(super) fn tick(&mut self, held: Buttons) {
        self.input.advance(held);
        self.inputs.push(held);
        self.frog.tick(self.pond, self.input.pressed);
    }

    /// Enters `hops` with `gap` ticks before each press, sets off, and waits for the end.
    pub(super) fn perform(&mut self, hops: &[Direction], gap: u32) {
        for button in hops.iter().map(|hop| hop.button()).chain([Buttons::JUMP]) {
            (0..gap).for_each(|_| self.tick(Buttons::NONE));
            self.tick(button);
        }
        self.wait_for_landing();
    }

    fn wait_for_landing(&mut self) {
        while matches!(self.frog.doing, Doing::Moving { .. }) {
            self.tick(Buttons::NONE);
        }
    }
}
