//! An audit's second look at a tower. It trusts no table: every way out is played.

use surefoot_chunk_gen::Patrol;
use surefoot_game::Findings;
use surefoot_physics::{Body, Level, Subpixels, Ticks, Tile, TilePos, Tiles};
use surefoot_reachability::{Prover, Scout, Trip};

use crate::climb::Climb;

pub(crate) fn examine(climb: &Climb, prover: &Prover) -> Findings {
    let level = &*climb.level;
    let patrols = Patrol::all(level);
    let faults = climb.checkpoints().chain([level.start]).filter_map(|refuge| {
        let around = refuge.rect().grown(Subpixels::TILE, Subpixels::TILE);
        let is_unsafe = patrols.iter().any(|patrol| patrol.territory().overlaps(around))
            || around.tiles().any(|at| level.grid.tile(at) == Tile::Spikes);
        is_unsafe.then(|| format!("something harmful is next to the safe place {refuge}"))
    });
    Findings {
        softlocks: stranded(level, prover) as u32,
        min_slack: None,
        faults: faults.collect(),
    }
}

/// How many places the hero could come to stand in, and have no way on from.
fn stranded(level: &Level, prover: &Prover) -> usize {
    let physics = prover.motion();
    if !(physics.is_plain() && level.grid.is_plain()) {
        return Scout::new(physics, level).dead_ends().len();
    }
    let (guide, envelope) = (prover.guide(level), prover.envelope(level));
    // Each place is shown to lead, at rest, to a place nearer the exit; so each leads to the exit.
    let is_stranded = |&at: &TilePos| {
        let body = Body::at(at);
        let fits = physics.hull(&body).tiles().all(|at| !level.grid.tile(at).is_solid());
        fits && guide.search(&Trip { horizon: Some(Ticks(1)), ..Trip::from(body) }).is_none()
    };
    envelope.standing().filter(is_stranded).count()
}
