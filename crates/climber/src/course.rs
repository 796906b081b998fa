use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde_json::{Value, json};
use surefoot_difficulty::Skill;
use surefoot_game::{Brush, Course, Findings, Plan, Stage, Survey, Task};
use surefoot_physics::{Hero, Inputs, Level, TilePos};
use surefoot_reachability::HeroProver;
use surefoot_sketch::Sketch;

use crate::climb::Climb;
use crate::workshop::Workshop;
use crate::{brush, enemies, examine, hero, model, plan, scene, survey};

/// Any level of tiles as a stage of the climber. It has no proof.
pub fn stage_of(level: Level) -> Stage {
    Stage { course: Arc::new(Climb::new(level)), proof: None }
}

impl Course for Climb {
    fn spawn(&self, world: &mut World) {
        world.insert_resource(self.clone());
        world.insert_resource(self.level.grid.clone());
        hero::spawn(self, world);
        enemies::spawn(&self.level, world);
        scene::spawn(self, world);
    }

    fn geometry(&self) -> Value {
        json!(self.level)
    }

    fn export(&self) -> Value {
        json!({ "rows": self.level.rows() })
    }

    fn text(&self) -> String {
        self.level.to_string()
    }

    fn sketch(&self) -> Sketch {
        Sketch::of_level(&self.level)
    }

    fn tiles(&self) -> Option<Level> {
        Some(Level::clone(&self.level))
    }

    fn examine(&self, hero: &Hero, _: &Inputs) -> Findings {
        examine::examine(self, Workshop::of(hero, self.workshop.as_ref()).architect().prover())
    }

    fn fail_rate(&self, hero: &Hero, _: &Inputs, skill: Skill, seed: u64) -> Option<f64> {
        let workshop = Workshop::of(hero, self.workshop.as_ref());
        Some(model::fail_rate(&self.level, workshop.architect().prover(), skill, seed))
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        plan::plan(self, world)
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        let level = self.level.clone();
        survey::begin(level.clone(), HeroProver::of(world), world, move |prover| {
            let past_enemies = plan::past_patrols(&level, prover);
            survey::Extras { past_enemies, overlays: Vec::new() }
        })
    }

    fn brushes(&self) -> &'static [Brush] {
        &brush::BRUSHES
    }

    fn paint(&self, at: TilePos, letter: char) -> Option<Arc<dyn Course>> {
        Some(Arc::new(Self::new(brush::paint(&self.level, at, letter)?)))
    }
}
