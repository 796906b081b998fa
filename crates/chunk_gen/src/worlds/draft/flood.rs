//! How fast a flood may rise.

use surefoot_physics::{Grid, Rect, Subpixels};

use super::spikes::Trial;
use crate::CHUNK_SIDE;
use crate::worlds::foe::PERIOD;
use crate::worlds::room::Room;

/// Its rise in a tick. The proof along `trail` outruns `slack` times as much, even after waiting for
/// a lift or a foe, and comes to the next chunk with its whole lead. No trial that got out is caught.
pub(crate) fn pace(
    grid: &Grid,
    room: &Room,
    trail: &[Rect],
    trials: &[Trial],
    slack: f64,
) -> Subpixels {
    let waits = [(!grid.lifts().is_empty(), PERIOD), (!room.foes.is_empty(), PERIOD / 2)];
    let wait = waits.iter().filter(|it| it.0).map(|it| it.1).max().unwrap_or(PERIOD / 4) as i32;
    let outrun = |trail: &[Rect], wait: i32| {
        let whole = Subpixels::tiles(CHUNK_SIDE) / (trail.len() as i32 + wait);
        let leads =
            (wait..).zip(trail).map(|(tick, hull)| (room.flood_line() - hull.bottom) / tick);
        leads.fold(whole, Subpixels::min)
    };
    let by_the_proof = Subpixels((f64::from(outrun(trail, wait).0) / slack) as i32);
    let got_out = trials.iter().filter(|trial| trial.loss == 0.0);
    let by_the_trials = got_out.map(|trial| outrun(&trial.trail, PERIOD as i32 / 4));
    by_the_trials.fold(by_the_proof, Subpixels::min).max(Subpixels(1))
}
