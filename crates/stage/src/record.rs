use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_course::Course;
use surefoot_physics::{Body, Hero, Inputs, Ticks};
use surefoot_replay::{Attempt, Replay};
use surefoot_scoring::{Lives, Score};
use surefoot_tick::{Avatar, Clock, Input, Outcome, StateHash};

use crate::CurrentStage;

/// Every attempt of the current run.
#[derive(Resource, Default)]
pub struct Recording {
    attempts: Vec<Attempt>,
}

impl Recording {
    /// The run so far, unless no stage has begun.
    pub fn replay(world: &World) -> Option<Replay> {
        let mode = world.get_resource::<CurrentStage>()?.mode;
        let mut attempts = world.resource::<Self>().attempts.clone();
        if let Some(grown) = grown_course(world) {
            attempts.last_mut()?.course = grown;
        }
        // A stage that had only just begun would turn a finished run into an unfinished one.
        if attempts.len() > 1 {
            attempts.pop_if(|last| last.inputs.ticks() == Ticks::ZERO);
        }
        Some(Replay { mode, hero: world.resource::<Hero>().clone(), attempts })
    }

    /// The buttons of the attempt in progress, or of the one that has just ended.
    pub fn current_inputs(&self) -> Option<&Inputs> {
        self.attempts.last().map(|attempt| &attempt.inputs)
    }

    pub(crate) fn begin_attempt(world: &mut World, course: &Arc<dyn Course>) {
        let grown = grown_course(world);
        let attempts = &mut world.resource_mut::<Self>().into_inner().attempts;
        attempts.pop_if(|last| last.inputs.runs().is_empty());
        if let (Some(last), Some(grown)) = (attempts.last_mut(), grown) {
            last.course = grown;
        }
        attempts.push(Attempt { course: course.clone(), inputs: Inputs::default() });
    }
}

fn grown_course(world: &World) -> Option<Arc<dyn Course>> {
    world.get_resource::<CurrentStage>()?.stage.course.so_far(world)
}

pub(crate) fn record_tick(
    clock: Res<Clock>,
    input: Res<Input>,
    standing: (Res<Score>, Res<Lives>, Res<Outcome>),
    avatars: Query<&Body, With<Avatar>>,
    mut recording: ResMut<Recording>,
    mut hash: ResMut<StateHash>,
) {
    let Some(attempt) = recording.attempts.last_mut().filter(|_| clock.is_ticking()) else {
        return;
    };
    attempt.inputs.push(input.held);
    hash.absorb(&(input.held, *standing.0, *standing.1, *standing.2));
    avatars.iter().for_each(|body| hash.absorb(body));
}
