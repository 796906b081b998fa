//! The zones and their prover.

mod fairness;
mod heroes;
mod odds;
mod player;
mod prover;
mod stored;

use std::sync::Arc;

use surefoot_difficulty::{Params, Rating, Setting};
use surefoot_physics::{Buttons, Inputs, Ticks};
use surefoot_zones::{Generator, Moment, Prover, Track, Trap, hero, params};

fn prover() -> Prover {
    Prover::new(&hero()).unwrap()
}

fn params_with(settings: &[(&str, f64)]) -> Params {
    let mut params = params();
    settings.iter().for_each(|&(key, value)| params.set(key, Setting::Fixed(value)).unwrap());
    params
}

fn track(seed: u64, difficulty: i32, metres: u32) -> Track {
    let generator = Generator::new(seed, Rating::new(difficulty), &hero(), params(), Some(metres));
    generator.unwrap().track(|_| {}).unwrap()
}

/// A row of floor spikes whose first is in the middle of column 400.
fn row(spikes: i64) -> Vec<Trap> {
    (0..spikes).map(|slot| Trap::floor_spike(400 + 45 * slot)).collect()
}

/// A track of 40 m at difficulty 0 with only these traps.
fn track_of(traps: Vec<Trap>) -> Track {
    let mut track = track(0, 0, 40);
    let zone = Arc::make_mut(&mut track.zones[0]);
    (zone.columns.start, zone.traps, zone.leg) = (300, traps, None);
    track
}

/// The button up, down, up and so on, for these many ticks each.
fn presses(runs: &[u32]) -> Inputs {
    let mut inputs = Inputs::default();
    for (&ticks, buttons) in runs.iter().zip([Buttons::NONE, Buttons::JUMP].into_iter().cycle()) {
        inputs.hold(buttons, Ticks(ticks));
    }
    inputs
}

/// Where `inputs` lead from `moment`, or the moment at which they hit a trap.
fn play(
    prover: &Prover,
    traps: &[Trap],
    mut moment: Moment,
    inputs: &Inputs,
) -> Result<Moment, Moment> {
    for buttons in inputs.iter() {
        if moment.step(prover.physics(), buttons.has(Buttons::JUMP), traps).harmed {
            return Err(moment);
        }
    }
    Ok(moment)
}

fn start(prover: &Prover) -> Moment {
    Moment::at_ease(prover.physics(), 0)
}
