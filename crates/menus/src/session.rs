//! A run that the player asked for, as opposed to the one behind the title.

use std::mem::{Discriminant, discriminant};
use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_difficulty::Pacing;
use surefoot_game::{Modes, Phase, Pilot, Run, RunSpec, Source};
use surefoot_ghosts::{Rival, end_vision, show_last_chance};
use surefoot_hud::Countdown;
use surefoot_records::{Standing, Store, bank, best_for};
use surefoot_scene::{CueKind, Presentation};
use surefoot_scoring::Hits;

use crate::menu::{self, Menu};
use crate::screen::Screen;
use crate::seed::fresh_seed;

/// The clock's hold while a menu, a hint or a countdown stops play.
pub(crate) const HOLD: &str = "menus";

/// Present while such a run is on.
#[derive(Resource)]
pub(crate) struct Session {
    spec: RunSpec,
    /// Whether the seed was chosen, so that playing again means playing it again.
    pub(crate) keeps_seed: bool,
    phase: Discriminant<Phase>,
    pub(crate) time_in_phase: Duration,
    /// Whether the AI was called in for this stage only.
    pub(crate) is_helped: bool,
}

pub(crate) fn start(world: &mut World, spec: RunSpec, keeps_seed: bool) {
    close(world);
    Run::start(world, spec);
    adopt(world, keeps_seed);
}

/// Plays the run's mode again, by hand or `watch`ed, on the same seed or a new one.
pub(crate) fn start_again(world: &mut World, same_seed: bool, watch: bool) {
    let (run, session) = (world.resource::<Run>(), world.resource::<Session>());
    let keeps_seed = session.keeps_seed && same_seed;
    let mut spec = RunSpec { watch, ..run.spec.clone() };
    if !same_seed {
        spec.request.seed = fresh_seed();
        if spec.pacing == Pacing::Adaptive && !spec.mode.about().endless {
            let deaths = run.deaths_here(*world.resource::<Hits>());
            let (rating, stage) = (run.request().difficulty, run.stage_number() - 1);
            spec.request.difficulty = spec.pacing.next(rating, stage, deaths, false);
        }
    }
    start(world, spec, keeps_seed);
}

pub(crate) fn leave_for_title(world: &mut World) {
    close(world);
    Run::stop(world);
    world.resource_mut::<Presentation>().demonstration = true;
    menu::open(world, Screen::Title);
}

pub(crate) fn show_results(world: &mut World) {
    bank(world);
    if world.resource::<Standing>().has_set_record() {
        menu::sound(world, CueKind::Record);
    }
    world.resource_mut::<Menu>().close();
    menu::open(world, Screen::Results);
}

fn close(world: &mut World) {
    bank(world);
    end_vision(world);
    world.remove_resource::<Rival>();
    world.remove_resource::<Standing>();
    world.remove_resource::<Session>();
    world.resource_mut::<Menu>().close();
}

fn adopt(world: &mut World, keeps_seed: bool) {
    let spec = world.resource::<Run>().spec.clone();
    invite_rival(world, &spec);
    world.resource_mut::<Presentation>().demonstration = false;
    world.resource_mut::<Countdown>().set(false);
    world.insert_resource(Standing::of(&spec, world.resource::<Store>().records()));
    world.insert_resource(Session {
        spec,
        keeps_seed,
        phase: discriminant(&Phase::Generating),
        time_in_phase: Duration::ZERO,
        is_helped: false,
    });
}

/// Answers each change of phase, whether the game or the inspector made it.
pub(crate) fn follow_run(world: &mut World) {
    let Some(session) = world.get_resource::<Session>() else { return };
    let Some(run) = world.get_resource::<Run>() else { return leave_for_title(world) };
    let (phase, was) = (run.phase().clone(), session.phase);
    let (ours, now) = (&session.spec, &run.spec);
    if ours.mode.about().name != now.mode.about().name || ours.request != now.request {
        adopt(world, true);
    }
    let passed = world.resource::<Time<Real>>().delta();
    let mut session = world.resource_mut::<Session>();
    (session.phase, session.time_in_phase) = (discriminant(&phase), session.time_in_phase + passed);
    if session.phase == was {
        return;
    }
    session.time_in_phase = Duration::ZERO;
    match phase {
        Phase::Cleared(_) => {
            if std::mem::take(&mut session.is_helped) {
                world.resource_mut::<Pilot>().engage(false);
            }
            bank(world);
        }
        Phase::Over => {
            show_results(world);
            show_last_chance(world);
        }
        Phase::Failed(_) => {
            world.resource_mut::<Menu>().close();
            menu::open(world, Screen::Failure);
        }
        Phase::Generating | Phase::Playing | Phase::Mourning(_) => {
            let failed = matches!(world.resource::<Menu>().root(), Some(Screen::Failure));
            if failed || was == discriminant(&Phase::Over) {
                end_vision(world);
                world.resource_mut::<Menu>().close();
            }
        }
    }
}

/// Races the record, if it was set on the very levels that `spec` makes.
fn invite_rival(world: &mut World, spec: &RunSpec) {
    world.remove_resource::<Rival>();
    let (store, request) = (world.resource::<Store>(), &spec.request);
    let plain = matches!(spec.source, Source::Generator) && request.params.overrides().is_empty();
    let record = best_for(spec, store.records()).filter(|record| {
        plain && (record.seed, record.conditions.difficulty) == (request.seed, request.difficulty)
    });
    if let Some(record) = record {
        let reading = store.replay(record.clone(), *world.resource::<Modes>());
        world.insert_resource(Rival::new(reading));
    }
}
