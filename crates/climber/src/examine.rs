//! An audit's second look at a tower. It trusts no table: every way out is played.

use surefoot_chunk_gen::Patrol;
use surefoot_game::Findings;
use surefoot_physics::{Body, Hero, Subpixels, Ticks, Tile, Tiles};
use surefoot_reachability::{Prover, Trip};

use crate::climb::Climb;

/// States for the exact search from one place.
const BUDGET: usize = 60_000;

pub(crate) fn examine(climb: &Climb, hero: &Hero) -> Findings {
    let (prover, level) = (Prover::new(hero).with_budget(BUDGET), &*climb.level);
    let guide = prover.guide(level);
    // Each place is shown to lead, at rest, to a place nearer the exit; so each leads to the exit.
    let stranded =
        prover.envelope(level).standing().collect::<Vec<_>>().into_iter().filter(|&at| {
            let body = Body::at(at);
            let fits =
                prover.motion().hull(&body).tiles().all(|at| !level.grid.tile(at).is_solid());
            fits && guide.search(&Trip { horizon: Some(Ticks(1)), ..Trip::from(body) }).is_none()
        });
    let patrols = Patrol::all(level);
    let faults = climb.checkpoints().chain([level.start]).filter_map(|refuge| {
        let around = refuge.rect().grown(Subpixels::TILE, Subpixels::TILE);
        let is_unsafe = patrols.iter().any(|patrol| patrol.territory().overlaps(around))
            || around.tiles().any(|at| level.grid.tile(at) == Tile::Spikes);
        is_unsafe.then(|| format!("something harmful is next to the safe place {refuge}"))
    });
    Findings { softlocks: stranded.count() as u32, min_slack: None, faults: faults.collect() }
}
