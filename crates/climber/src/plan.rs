//! The AI's way on from wherever the hero is.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::Patrol;
use surefoot_game::{Plan, Task};
use surefoot_physics::{Body, Buttons, Inputs, Level, Physics, Rect, Subpixels, Ticks};
use surefoot_reachability::{HeroProver, Prover, Trip};
use surefoot_shooting::{Broken, Target};
use surefoot_tick::Tick;

use crate::climb::Climb;
use crate::enemies::Enemy;
use crate::hero::{Condition, Refuge};

/// How much of a way to show where there is no checkpoint to stop at.
const LONGEST_HINT: Ticks = Ticks(480);

pub(crate) fn plan(climb: &Climb, world: &World) -> Task<Option<Plan>> {
    let Some(situation) = Situation::of(world) else { return Task::ready(None) };
    let (climb, prover) = (climb.clone(), HeroProver::of(world));
    Task::spawn(move || situation.plan(&climb, prover.get()))
}

struct Situation {
    body: Body,
    tick: Ticks,
    /// Ticks that must pass before the hero obeys again.
    wait: Ticks,
    patrols: Vec<Patrol>,
    holes: Vec<Rect>,
}

impl Situation {
    fn of(world: &World) -> Option<Self> {
        let mut heroes = world.try_query::<(&Body, &Condition, &Refuge)>()?;
        let (&body, condition, refuge) = heroes.iter(world).next()?;
        let (body, wait) = match *condition {
            Condition::Stunned(_, left) => (Body::at(refuge.0), Ticks(left + 1)),
            Condition::Well | Condition::Shielded(_) => (body, Ticks::ZERO),
        };
        let patrols = world
            .try_query_filtered::<&Enemy, With<Target>>()
            .map(|mut enemies| enemies.iter(world).map(|enemy| enemy.0).collect());
        let holes = world
            .try_query::<&Broken>()
            .map(|mut blocks| blocks.iter(world).map(|block| block.tile().rect()).collect());
        let tick = world.resource::<Tick>().0 + wait;
        Some(Self {
            body,
            tick,
            wait,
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
        let trip = Trip { state: self.body, tick: self.tick, danger, horizon: None };
        let route = prover.guide(&climb.level).search(&trip).or_else(|| {
            // Someone's own level may need a jump that only a long search finds.
            let patient = is_calm.then(|| prover.clone().with_budget(Prover::DEFAULT_BUDGET))?;
            patient.guide(&climb.level).search(&trip)
        });
        let route = match route {
            Some(route) => route.inputs(),
            None if self.holes.is_empty() => return None,
            None => return Some(self.await_regrowth()),
        };
        let mut inputs = Inputs::default();
        inputs.hold(Buttons::NONE, self.wait);
        inputs.extend(route.iter());
        let hint = self.wait + self.ticks_to_next_chunk(climb, prover.motion(), &route);
        Some(Plan { inputs, hint })
    }

    fn await_regrowth(&self) -> Plan {
        let mut inputs = Inputs::default();
        inputs.hold(Buttons::NONE, Ticks(60));
        Plan { hint: inputs.ticks(), inputs }
    }

    fn ticks_to_next_chunk(&self, climb: &Climb, physics: &Physics, route: &Inputs) -> Ticks {
        let Level { grid, .. } = &*climb.level;
        let next_floor =
            climb.checkpoints().map(|at| at.y).filter(|&y| y < self.body.tile().y).max();
        let mut body = self.body;
        let arrival = route.iter().position(|buttons| {
            physics.step(&mut body, buttons, grid);
            body.grounded && next_floor.is_some_and(|y| body.tile().y <= y)
        });
        arrival.map_or(route.ticks().min(LONGEST_HINT), |tick| Ticks(tick as u32 + 1))
    }
}
