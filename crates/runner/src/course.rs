use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_difficulty::Skill;
use surefoot_game::{Course, Findings, Plan, Rescue, Survey, Task};
use surefoot_physics::{Body, Hero, Inputs, Ticks};
use surefoot_sketch::Sketch;
use surefoot_tick::{Avatar, Tick};
use surefoot_zones::{Corridor, Feed, Generator, Moment, Prover, Track};

use crate::rules::Sprinter;
use crate::{diagram, export, scenery, survey};

/// A hint shows about as much as is on screen.
const HINT: Ticks = Ticks(150);

/// A track, for one hero.
pub(crate) struct RunnerCourse {
    pub(crate) track: Track,
    pub(crate) prover: Arc<Prover>,
    /// What lays the rest of an endless track.
    pub(crate) rest: Option<Generator>,
}

impl RunnerCourse {
    /// The track as far as it has grown in `world`.
    fn grown<'a>(&'a self, world: &'a World) -> &'a Track {
        world.get_resource::<Feed>().map_or(&self.track, Feed::track)
    }

    fn present(&self, world: &World) -> Moment {
        let start = Moment::at_ease(self.prover.physics(), world.resource::<Tick>().0.0);
        let avatars = world.try_query_filtered::<&Body, With<Avatar>>();
        let body = avatars.and_then(|mut avatars| avatars.single(world).ok().copied());
        Moment { body: body.unwrap_or(start.body), ..start }
    }
}

impl Course for RunnerCourse {
    fn spawn(&self, world: &mut World) {
        let start = Moment::at_ease(world.resource(), 0);
        world.spawn((Avatar, Sprinter::default(), start.body));
        world.insert_resource(Feed::new(self.track.clone(), self.rest.clone()));
        world.insert_resource(<Corridor>::default());
        world.insert_resource(self.track.difficulty);
        scenery::spawn(world);
    }

    fn geometry(&self) -> Value {
        self.track.to_json()
    }

    fn so_far(&self, world: &World) -> Option<Arc<dyn Course>> {
        self.rest.as_ref()?;
        let (track, prover) = (self.grown(world).clone(), self.prover.clone());
        Some(Arc::new(Self { track, prover, rest: None }))
    }

    fn export(&self) -> Value {
        export::json(&self.track)
    }

    fn text(&self) -> String {
        export::text(&self.track)
    }

    fn sketch(&self) -> Sketch {
        diagram::track(&self.track)
    }

    fn examine(&self, hero: &Hero, proof: &Inputs) -> Findings {
        // The hero never stands still, so no place can hold a living player: there are no softlocks.
        match Prover::new(hero).map(|prover| prover.examine(&self.track, proof)) {
            Ok(found) => {
                Findings { softlocks: 0, min_slack: found.min_slack, faults: found.faults }
            }
            Err(unfit) => Findings { faults: vec![unfit.0], ..Findings::default() },
        }
    }

    fn fail_rate(&self, hero: &Hero, _proof: &Inputs, skill: Skill, seed: u64) -> Option<f64> {
        Some(Prover::new(hero).ok()?.fail_rate(&self.track, skill, seed))
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let plan = |inputs: Inputs| Plan { hint: HINT.min(inputs.ticks()), inputs };
        let (track, now) = (self.grown(world), self.present(world));
        // Every plan ends where a leg begins, so the AI runs on without ever holding the clock.
        let next_leg = track.legs_after(now.tick).next();
        let at_ease = now == Moment::at_ease(self.prover.physics(), now.tick);
        if let Some(leg) = next_leg.filter(|leg| at_ease && leg.ticks.start == now.tick) {
            return Task::ready(Some(plan(leg.inputs.clone())));
        }
        let (track, prover) = (track.clone(), self.prover.clone());
        Task::spawn(move || prover.way_on(&track, now).map(plan))
    }

    fn rescue(&self, world: &World, played: &Inputs) -> Option<Rescue> {
        let chance = self.prover.last_chance(self.grown(world), played)?;
        let last_chance = Ticks(chance.moment.tick);
        Some(Rescue { last_chance, inputs: chance.inputs, advice: chance.advice })
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        let (track, prover) = (self.grown(world).clone(), self.prover.clone());
        let now = self.present(world);
        Task::spawn(move || survey::around(&prover, &track, now))
    }
}
