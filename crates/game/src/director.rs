//! Moves a run from phase to phase.

use bevy_ecs::prelude::*;
use surefoot_difficulty::{Pacing, Rating, SetRating, StageEnded};
use surefoot_physics::Ticks;
use surefoot_player::Driver;
use surefoot_scoring::{Hits, Lives};
use surefoot_tick::{Clock, Outcome};

use crate::{
    CurrentStage, GenerateError, Phase, Pilot, Run, RunEnded, RunSpec, Source, Stage, Task,
};

const CELEBRATION: Ticks = Ticks(80);
const HOLD: &str = "between stages";

impl Run {
    /// Starts a run whose first stage has been generated already, with no frame between.
    pub fn start_with(world: &mut World, spec: RunSpec, first: Stage) {
        let source = spec.source.clone();
        Self::start(world, RunSpec { source: Source::Single(first), ..spec });
        world.resource_mut::<Self>().spec.source = source;
        direct(world);
    }
}

/// Tells the difficulty plugin how the stage ended, on the tick in which the next is ordered.
pub(crate) fn report_ending(
    run: If<Res<Run>>,
    (hits, lives): (Res<Hits>, Res<Lives>),
    mut pacing: ResMut<Pacing>,
    mut endings: MessageWriter<StageEnded>,
) {
    pacing.set_if_neq(run.spec.pacing);
    if lives.are_spent() || run.spec.mode.about().endless {
        return;
    }
    let (stage, deaths) = (run.stage, run.deaths_here(*hits));
    endings.write_batch(match (&run.phase, &run.spec.source) {
        (Phase::Cleared(Ticks::ZERO), _) => Some(StageEnded::cleared(stage, deaths)),
        (Phase::Mourning(Ticks::ZERO), Source::Generator) => Some(StageEnded::died(stage, deaths)),
        _ => None,
    });
}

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
    match *world.resource::<Outcome>() {
        Outcome::Finished => run.phase = Phase::Cleared(CELEBRATION),
        Outcome::Died => run.phase = Phase::Mourning(run.spec.mode.about().mourning),
        Outcome::Unfinished => {
            let spent = world.resource::<Driver>().has_run_out();
            if run.is_replay() && spent && !world.resource::<Pilot>().is_engaged() {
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
    match run.upcoming.as_mut().and_then(Task::try_poll) {
        Some(Ok(Ok(stage))) => run.begin(world, stage),
        Some(Ok(Err(error))) => run.phase = Phase::Failed(error),
        Some(Err(panic)) => {
            run.phase = Phase::Failed(GenerateError(format!("The generator crashed: {panic}")));
        }
        None => {}
    }
}

/// Tells whether the run goes on.
fn order_next_stage(run: &mut Run, world: &mut World) -> bool {
    if world.resource::<Lives>().are_spent() {
        return false;
    }
    let (hits, paced) = (*world.resource::<Hits>(), *world.resource::<Rating>());
    let endless = run.spec.mode.about().endless;
    let generated = matches!(run.spec.source, Source::Generator) && !endless;
    if matches!(run.phase, Phase::Cleared(_)) {
        let here = (run.stage, run.rating);
        run.rating = paced;
        run.stage += 1;
        run.hits_before_stage = hits.0;
        if !run.order_stage(world) {
            (run.stage, run.rating) = here;
            if !endless {
                world.trigger(SetRating(run.rating));
            }
        }
    } else if generated && paced != run.rating {
        run.rating = paced;
        run.hits_before_stage = hits.0;
        run.order_stage(world);
    } else if run.is_replay() {
        run.order_stage(world);
    } else {
        let again = world.get_resource::<CurrentStage>().map(|current| current.stage.clone());
        run.upcoming = again.map(|stage| Task::ready(Ok(stage)));
    }
    run.upcoming.is_some()
}
