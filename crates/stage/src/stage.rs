//! Putting a stage into the world.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_course::{Mode, Stage};
use surefoot_physics::Hero;
use surefoot_player::Latch;
use surefoot_scene::reset_scene;
use surefoot_scoring::{Hits, Lives, Score};
use surefoot_tick::{InStage, Input, Outcome, StateHash, Tick};

use crate::{CurrentStage, Recording, StageBegan};

/// Empties the world and resets all that a run keeps from stage to stage.
pub fn open_run(world: &mut World, mode: &dyn Mode, hero: &Hero) {
    clear_stage(world);
    world.insert_resource(hero.physics());
    world.insert_resource(hero.clone());
    world.insert_resource(Score::default());
    world.insert_resource(Hits::default());
    world.insert_resource(Lives(mode.about().lives));
    world.insert_resource(mode.about().pointer);
    world.insert_resource(StateHash::default());
    world.insert_resource(Recording::default());
    mode.open_run(world);
}

/// Takes down any stage, and begins `stage` as the next attempt of the run.
pub fn begin_stage(world: &mut World, mode: &'static dyn Mode, stage: Stage) {
    Recording::begin_attempt(world, &stage.course);
    let previous = world.get_resource::<CurrentStage>();
    let retry = previous.is_some_and(|last| Arc::ptr_eq(&last.stage.course, &stage.course));
    // Points from a stage that was not finished would otherwise be earned twice.
    let finished = *world.resource::<Outcome>() == Outcome::Finished;
    let score_at_start = match previous {
        Some(previous) if !finished => previous.score_at_start,
        _ => *world.resource::<Score>(),
    };
    clear_stage(world);
    world.insert_resource(score_at_start);
    world.resource_mut::<Latch>().forget_presses();
    stage.course.spawn(world);
    world.insert_resource(CurrentStage { mode, stage, score_at_start });
    world.write_message(StageBegan { retry });
}

/// Takes down any stage.
pub fn clear_stage(world: &mut World) {
    if let Some(current) = world.remove_resource::<CurrentStage>() {
        current.mode.despawn(world);
    }
    let leftovers: Vec<_> = world.query_filtered::<Entity, With<InStage>>().iter(world).collect();
    for entity in leftovers {
        // Already gone if its parent was among the leftovers.
        world.try_despawn(entity).ok();
    }
    reset_scene(world);
    world.insert_resource(Tick::default());
    world.insert_resource(Input::default());
    world.insert_resource(Outcome::default());
}
