//! One level, as the rest of the game sees it.

use bevy_ecs::prelude::*;
use serde_json::{Value, json};
use surefoot_designer::{Fate, Moment, PERIOD, broken_rules, dead_ends, model_attempt, way_on};
use surefoot_difficulty::{Skill, dice};
use surefoot_game::{Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Buttons, Hero, Inputs, Physics, Ticks};
use surefoot_sketch::Sketch;

use crate::trial::Trial;
use crate::{blocks, hazards, hero, stagecraft, survey};

/// The modelled player's attempts at one level.
const ATTEMPTS: u32 = 4;
/// Its stream of dice, far from the design AI's.
const MODEL_STREAM: u64 = 1 << 32;
/// How much of a plan a hint shows.
const HINT: Ticks = Ticks(210);

impl Trial {
    /// The proof, after the wait that brings its phase round, if that works from `from`.
    fn proof_in_phase(&self, physics: &Physics, mut from: Moment) -> Option<Inputs> {
        let wait = std::iter::repeat_n(Buttons::NONE, (PERIOD - from.tick % PERIOD) as usize);
        let inputs: Inputs = wait.chain(self.0.routes.first()?.inputs.iter()).collect();
        let fates =
            inputs.iter().map(|buttons| self.layout().advance(physics, &mut from, buttons).fate);
        let fate = { fates }.find(|&fate| fate != Fate::Alive);
        (fate == Some(Fate::Finished)).then_some(inputs)
    }
}

impl Course for Trial {
    fn spawn(&self, world: &mut World) {
        world.insert_resource(self.clone());
        stagecraft::spawn(world, self.layout());
        blocks::spawn(world, self.layout());
        hazards::spawn(world, self.layout());
        hero::spawn(world, self.layout());
    }

    fn geometry(&self) -> Value {
        self.layout().to_json()
    }

    fn export(&self) -> Value {
        let layout = self.layout();
        let routes = self
            .0
            .routes
            .iter()
            .map(|route| json!({ "blocks": route.blocks, "inputs": route.inputs }));
        json!({
            "rows": layout.rows(),
            "style": self.0.style,
            "period": PERIOD,
            "blocks": layout.blocks(),
            "hazards": layout.hazards(),
            "doom": layout.doom(),
            "routes": routes.collect::<Vec<_>>(),
        })
    }

    fn text(&self) -> String {
        self.layout().rows().join("\n") + "\n"
    }

    fn sketch(&self) -> Sketch {
        self.layout().sketch()
    }

    fn examine(&self, hero: &Hero, proof: &Inputs) -> Findings {
        let physics = hero.physics();
        Findings {
            softlocks: dead_ends(self.layout(), &physics).len() as u32,
            min_slack: None,
            faults: broken_rules(self.layout(), &physics, proof),
        }
    }

    fn fail_rate(&self, hero: &Hero, _proof: &Inputs, skill: Skill, seed: u64) -> Option<f64> {
        let (physics, mut dice) = (hero.physics(), dice(seed, MODEL_STREAM));
        let fails = |_: &u32| {
            model_attempt(self.layout(), &physics, skill, &mut dice).fate != Fate::Finished
        };
        Some((0..ATTEMPTS).filter(fails).count() as f64 / f64::from(ATTEMPTS))
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let (trial, physics, now) = (self.clone(), *world.resource::<Physics>(), hero::now(world));
        Task::spawn(move || {
            let inputs = way_on(trial.layout(), &physics, now?)
                .or_else(|| trial.proof_in_phase(&physics, now?))?;
            Some(Plan { hint: HINT.min(inputs.ticks()), inputs })
        })
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        let (design, physics) = (self.0.clone(), *world.resource::<Physics>());
        Task::spawn(move || survey::survey(design, &physics))
    }
}
