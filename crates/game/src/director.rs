//! Moves a run from phase to phase.

use bevy_ecs::prelude::*;
use surefoot_physics::Ticks;
use surefoot_player::Driver;
use surefoot_scoring::{Hits, Lives};
use surefoot_tick::{Clock, Outcome};

use crate::{CurrentStage, Phase, Pilot, Run, RunEnded, Source, Task};

const CELEBRATION: Ticks = Ticks(80);
const HOLD: &str = "between stages";

pub(crate) fn direct(world: &mut World) {
    world.resource_mut::<Clock>().hold(HOLD, false);
    let playing = world.try_resource_scope(|world, mut run: Mut<Run>| {
        advance(&mut run, world);
        run.phase == Phase::Playing
    });
    world.resource_mut::<Clock>().hold(HOLD, playing != Some(true));
}

fn advance(run: &mut Run, world: &mut World) {
    let paused = world.resource::<Clock>().is_held();
    match &mut run.phase {
        Phase::Playing => watch_for_the_end(run, world),
        Phase::Cleared(left) | Phase::Mourning(left) if *left > Ticks::ZERO => {
            *left -= Ticks(u32::from(!paused));
        }
        Phase::Cleared(_) | Phase::Mourning(_) | Phase::Generating => take_next_stage(run, world),
        Phase::Over | Phase::Failed(_) => {}
    }
}

fn watch_for_the_end(run: &mut Run, world: &mut World) {
    let replaying = matches!(run.spec.source, Source::Replay(_));
    match *world.resource::<Outcome>() {
        Outcome::Finished => run.phase = Phase::Cleared(CELEBRATION),
        Outcome::Died => run.phase = Phase::Mourning(run.spec.mode.about().mourning),
        Outcome::Unfinished => {
            let spent = world.resource::<Driver>().has_run_out();
            if replaying && spent && !world.resource::<Pilot>().is_engaged() {
                run.phase = Phase::Mourning(Ticks::ZERO);
            }
        }
    }
}

fn take_next_stage(run: &mut Run, world: &mut World) {
    if run.phase != Phase::Generating && !order_next_stage(run, world) {
        run.phase = Phase::Over;
        world.write_message(RunEnded);
        return;
    }
    run.phase = Phase::Generating;
    match run.upcoming.as_mut().and_then(Task::poll) {
        Some(Ok(stage)) => run.begin(world, stage),
        Some(Err(error)) => run.phase = Phase::Failed(error),
        None => {}
    }
}

/// Tells whether the run goes on.
fn order_next_stage(run: &mut Run, world: &World) -> bool {
    if world.resource::<Lives>().are_spent() {
        return false;
    }
    let hits = *world.resource::<Hits>();
    let generated = matches!(run.spec.source, Source::Generator) && !run.spec.mode.about().endless;
    if matches!(run.phase, Phase::Cleared(_)) {
        let here = (run.stage, run.rating);
        run.rating = run.spec.pacing.next(run.rating, run.stage, run.deaths_here(hits), true);
        run.stage += 1;
        run.hits_before_stage = hits.0;
        if !run.order_stage() {
            (run.stage, run.rating) = here;
        }
    } else if generated && run.spec.pacing.relents(run.rating, run.deaths_here(hits)) {
        run.rating = run.spec.pacing.next(run.rating, run.stage, run.deaths_here(hits), false);
        run.hits_before_stage = hits.0;
        run.order_stage();
    } else if matches!(run.spec.source, Source::Replay(_)) {
        run.order_stage();
    } else {
        let again = world.get_resource::<CurrentStage>().map(|current| current.stage.clone());
        run.upcoming = again.map(|stage| Task::ready(Ok(stage)));
    }
    run.upcoming.is_some()
}
