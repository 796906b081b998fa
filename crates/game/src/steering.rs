//! The AI at the controls.

use bevy_ecs::prelude::*;
use surefoot_physics::Ticks;
use surefoot_player::Driver;
use surefoot_tick::{Clock, Tick};

use crate::pilot::State;
use crate::{CurrentStage, Phase, Pilot, Plan, Run, Task};

const HOLD: &str = "planning";

pub(crate) fn fly(world: &mut World) {
    world.resource_scope(|world, mut pilot: Mut<Pilot>| {
        let playing = world.get_resource::<Run>().is_some_and(|run| run.phase == Phase::Playing);
        if !pilot.is_engaged() {
            if !matches!(std::mem::take(&mut pilot.state), State::Idle) {
                world.insert_resource(Driver::Human);
            }
        } else if playing {
            world.resource_mut::<Run>().marks.piloted = true;
            pilot.state = steer(std::mem::take(&mut pilot.state), world);
        }
        // A plan starts from the very tick that it was asked at.
        world.resource_mut::<Clock>().hold(HOLD, matches!(pilot.state, State::Planning(_)));
    });
}

fn steer(state: State, world: &mut World) -> State {
    const PATIENCE: Ticks = Ticks(60);
    let now = world.resource::<Tick>().0;
    let mut task = match state {
        State::Planning(task) => task,
        State::Flying if !world.resource::<Driver>().has_run_out() => return state,
        State::Stuck(until) if now < until => return state,
        State::Idle | State::Flying | State::Stuck(_) => {
            let stage = &world.resource::<CurrentStage>().stage;
            match stage.proof.clone().filter(|_| now == Ticks::ZERO) {
                Some(inputs) => Task::ready(Some(Plan { inputs, hint: Ticks::ZERO })),
                None => stage.course.plan(world),
            }
        }
    };
    let Some(plan) = task.try_poll() else { return State::Planning(task) };
    let plan = plan.ok().flatten();
    let next = if plan.is_some() { State::Flying } else { State::Stuck(now + PATIENCE) };
    world.insert_resource(Driver::script(plan.unwrap_or_default().inputs));
    next
}
