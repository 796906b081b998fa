//! Whether the AI has the controls.

use bevy_ecs::prelude::*;
use surefoot_course::Plan;
use surefoot_physics::Ticks;
use surefoot_task::Task;

/// Lets the AI take over from wherever the hero is, and gives control back.
#[derive(Resource, Default)]
pub struct Pilot {
    engaged: bool,
    pub(crate) state: State,
}

#[derive(Default)]
pub(crate) enum State {
    #[default]
    Idle,
    Planning(Task<Option<Plan>>),
    Flying,
    /// No way on was found. Ticks pass with no buttons, and it tries again at this one.
    Stuck(Ticks),
}

impl Pilot {
    pub(crate) fn new(engaged: bool) -> Self {
        Self { engaged, state: State::Idle }
    }

    /// Hands the controls to the AI, or back to the person.
    pub fn engage(&mut self, engaged: bool) {
        self.engaged = engaged;
    }

    /// Whether the AI has the controls.
    pub fn is_engaged(&self) -> bool {
        self.engaged
    }

    /// Whether the AI has found no way on from here.
    pub fn is_stuck(&self) -> bool {
        matches!(self.state, State::Stuck(_))
    }

    pub(crate) fn forget_plan(&mut self) {
        if !matches!(self.state, State::Idle) {
            self.state = State::Stuck(Ticks::ZERO);
        }
    }
}
