//! An hour of AI play with the real renderer, many ticks to a frame.

use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;
use bevy::window::PresentMode;
use surefoot::{EngineError, Options, SurefootPlugin, engine};
use surefoot_game::{Phase, Run};
use surefoot_modes::MODES;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_sound::Speaker;
use surefoot_tick::{Clock, Tick, TickSet};

use crate::ai_run;

const TICKS_A_FRAME: u32 = 15;
const MINUTE: u32 = 60 * TICKS_PER_SECOND;
const RUN: u32 = MINUTE / 2;
const RUNS_A_MODE: u32 = 2;
/// Every mode has had its turns before the first census, so caches are full.
const BETWEEN_CENSUSES: u32 = 10 * MINUTE;
/// Buffers keep the size of the busiest frame so far, and the allocator keeps some slack.
const TOLERATED_GROWTH: f64 = 1.05;

#[derive(Resource, Default)]
struct Progress {
    ticks: u32,
    runs: u32,
    /// Entities, assets and kilobytes of memory.
    censuses: Vec<[usize; 3]>,
}

pub(crate) fn measure(options: Options) -> Result<bool, EngineError> {
    println!(
        "{:>6} {:>6} {:>9} {:>7} {:>12}",
        "minute", "runs", "entities", "assets", "memory (kB)"
    );
    let exit = engine()?
        .add_plugins(SurefootPlugin(Options { launch: Some(ai_run(MODES.0[0], 0)), ..options }))
        .insert_resource(TimeUpdateStrategy::FixedTimesteps(TICKS_A_FRAME))
        .init_resource::<Progress>()
        .add_systems(PostStartup, |mut window: Single<&mut Window>| {
            window.present_mode = PresentMode::AutoNoVsync;
        })
        .add_systems(FixedUpdate, count_tick.in_set(TickSet::Record))
        .add_systems(Update, direct)
        .run();
    Ok(exit.is_success())
}

fn count_tick(clock: Res<Clock>, mut progress: ResMut<Progress>) {
    progress.ticks += u32::from(clock.is_ticking());
}

fn direct(world: &mut World) {
    let &Progress { ticks, runs, ref censuses } = world.resource();
    let census_is_due = ticks >= (censuses.len() as u32 + 1) * BETWEEN_CENSUSES;
    let run = world.resource::<Run>();
    match run.phase() {
        // Always counted a second into the same level, so that the same things are on screen.
        _ if census_is_due && run.spec.request.seed != 0 => {
            return Run::start(world, ai_run(MODES.0[0], 0));
        }
        _ if census_is_due && world.resource::<Tick>().0.0 < TICKS_PER_SECOND => return,
        _ if census_is_due => take_census(world),
        Phase::Over | Phase::Failed(_) => {}
        _ if ticks < (runs + 1) * RUN => return,
        _ => {}
    }
    world.resource_mut::<Progress>().runs += 1;
    let mode = MODES.0[(ticks / RUN / RUNS_A_MODE) as usize % MODES.0.len()];
    Run::start(world, ai_run(mode, (runs + 1).into()));
}

fn take_census(world: &mut World) {
    let entities = world.query::<Entity>().iter(world).count();
    let assets = world.resource::<Assets<Image>>().len()
        + world.resource::<Assets<Mesh>>().len()
        + world.resource::<Assets<Speaker>>().len();
    let memory = resident_kilobytes().unwrap_or(0);
    let mut progress = world.resource_mut::<Progress>();
    let minute = progress.ticks / MINUTE;
    println!("{minute:>6} {:>6} {entities:>9} {assets:>7} {memory:>12}", progress.runs + 1);
    progress.censuses.push([entities, assets, memory]);
    if minute >= 60 {
        let mut pairs = progress.censuses[0].into_iter().zip([entities, assets, memory]);
        let flat = pairs.all(|(first, last)| last as f64 <= first as f64 * TOLERATED_GROWTH);
        world.write_message(if flat { AppExit::Success } else { AppExit::error() });
    }
}

/// Known on Linux only.
fn resident_kilobytes() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse().ok()
}
