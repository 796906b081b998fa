//! The AI's way on from wherever the hero is.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::Patrol;
use surefoot_game::{Plan, Task};
use surefoot_physics::{Actor, Buttons, Inputs, Level, Physics, Rect, Subpixels, Ticks};
use surefoot_reachability::{HeroProver, Prover, Scout, Trip};
use surefoot_shooting::{Broken, Target};

use crate::climb::Climb;
use crate::enemies::Enemy;
use crate::present::Present;

/// States for the exact search, where stunts find no way.
const SCOUT_BUDGET: usize = 200_000;
/// How much of a way to show where there is no checkpoint to stop at.
const LONGEST_HINT: Ticks = Ticks(480);

pub(crate) fn plan(climb: &Climb, world: &World) -> Task<Option<Plan>> {
    let Some(situation) = Situation::of(world) else { return Task::ready(None) };
    let (climb, prover) = (climb.clone(), HeroProver::of(world));
    Task::spawn(move || situation.plan(&climb, prover.get()))
}

/// If `level` has enemies, the way past them from its start, if one is found.
pub(crate) fn past_patrols(level: &Level, prover: &Prover) -> Option<Option<Inputs>> {
    let patrols = Some(Patrol::all(level)).filter(|patrols| !patrols.is_empty())?;
    let danger = |hull, tick| Patrol::any_touches(&patrols, hull, Subpixels::ZERO, tick);
    let trip = Trip { danger: Some(&danger), ..Trip::from(Actor::at(level.start)) };
    Some(route(level, prover, &trip))
}

/// A way to the goal: by the move table where that knows all, and else by a scout, who may shoot.
pub(crate) fn route(level: &Level, prover: &Prover, trip: &Trip<Actor>) -> Option<Inputs> {
    let is_plain = prover.motion().is_plain() && level.grid.is_plain();
    let by_table = || {
        let trip =
            Trip { state: trip.state.body, tick: trip.tick, danger: trip.danger, horizon: None };
        prover.guide(level).search(&trip).or_else(|| {
            // Someone's own level may need a jump that only a long search finds.
            let patient = trip
                .danger
                .is_none()
                .then(|| prover.clone().with_budget(Prover::DEFAULT_BUDGET))?;
            patient.guide(level).search(&trip)
        })
    };
    let by_scout = || {
        let scout = || Scout::new(prover.motion(), level);
        // An enemy would stop a shot that the scout counts on, so a way without any comes first.
        let unarmed = (trip.danger.is_some() && !is_plain).then(|| scout().unarmed().route(trip));
        unarmed.flatten().or_else(|| scout().search(trip, if is_plain { 0 } else { SCOUT_BUDGET }))
    };
    is_plain.then(by_table).flatten().or_else(by_scout).map(|route| route.inputs())
}

struct Situation {
    present: Present,
    patrols: Vec<Patrol>,
    holes: Vec<Rect>,
}

impl Situation {
    fn of(world: &World) -> Option<Self> {
        let patrols = world
            .try_query_filtered::<&Enemy, With<Target>>()
            .map(|mut enemies| enemies.iter(world).map(|enemy| enemy.0).collect());
        let holes = world
            .try_query::<&Broken>()
            .map(|mut blocks| blocks.iter(world).map(|block| block.tile().rect()).collect());
        Some(Self {
            present: Present::of(world)?,
            patrols: patrols.unwrap_or_default(),
            holes: holes.unwrap_or_default(),
        })
    }

    fn plan(&self, climb: &Climb, prover: &Prover) -> Option<Plan> {
        // A broken block may be back by the time that the hero gets there, so it is neither stood
        // on nor passed through.
        let danger = |hull: Rect, tick| {
            let brushed = hull.grown(Subpixels(1), Subpixels(1));
            Patrol::any_touches(&self.patrols, hull, Subpixels::ZERO, tick)
                || self.holes.iter().any(|hole| hole.overlaps(brushed))
        };
        let is_calm = self.patrols.is_empty() && self.holes.is_empty();
        let danger = (!is_calm).then_some(&danger as _);
        let Present { actor: state, tick, .. } = self.present;
        let route = match route(&climb.level, prover, &Trip { state, tick, danger, horizon: None })
        {
            Some(route) => route,
            None if self.holes.is_empty() => return None,
            None => return Some(self.await_regrowth()),
        };
        Some(self.present.plan(&route, self.ticks_to_next_chunk(climb, prover.motion(), &route)))
    }

    fn await_regrowth(&self) -> Plan {
        let mut inputs = Inputs::default();
        inputs.hold(Buttons::NONE, Ticks(60));
        Plan { hint: inputs.ticks(), inputs }
    }

    fn ticks_to_next_chunk(&self, climb: &Climb, physics: &Physics, route: &Inputs) -> Ticks {
        let Level { grid, .. } = &*climb.level;
        let next_floor = climb
            .checkpoints()
            .map(|at| at.y)
            .filter(|&y| y < self.present.actor.body.tile().y)
            .max();
        let mut actor = self.present.actor;
        let arrival = route.iter().position(|buttons| {
            physics.act(&mut actor, buttons, grid);
            actor.body.grounded && next_floor.is_some_and(|y| actor.body.tile().y <= y)
        });
        arrival.map_or(route.ticks().min(LONGEST_HINT), |tick| Ticks(tick as u32 + 1))
    }
}
