use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde_json::{Value, json};
use surefoot_chunk_gen::{CHUNK_SIDE, Patrol};
use surefoot_difficulty::Skill;
use surefoot_game::{Brush, Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Goal, Hero, Inputs, Level, Marker, Tile, TilePos};
use surefoot_sketch::Sketch;

use crate::{enemies, examine, hero, model, plan, scene, survey};

/// A level of the climber as it is before play. As a resource, it says that the climber is on.
#[derive(Resource, Clone)]
pub(crate) struct Climb {
    pub(crate) level: Arc<Level>,
}

impl Climb {
    pub(crate) fn new(level: Level) -> Self {
        Self { level: Arc::new(level) }
    }

    /// The opening in the roof, if this is a tower of chunks rather than some other level.
    pub(crate) fn roof_exits(&self) -> Option<&[TilePos]> {
        let Goal::Tiles(exits) = &self.level.goal else { return None };
        let is_tower = self.level.grid.width() == CHUNK_SIDE
            && self.level.grid.height() % CHUNK_SIDE == 0
            && exits.iter().all(|exit| exit.y == 0);
        is_tower.then_some(exits)
    }

    pub(crate) fn checkpoints(&self) -> impl Iterator<Item = TilePos> + '_ {
        let markers = self.level.markers.iter();
        markers.filter(|(_, marker)| **marker == Marker::Checkpoint).map(|(&at, _)| at)
    }
}

impl Course for Climb {
    fn spawn(&self, world: &mut World) {
        world.insert_resource(self.clone());
        world.insert_resource(self.level.grid.clone());
        hero::spawn(self, world);
        enemies::spawn(Patrol::all(&self.level), world);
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
        examine::examine(self, hero)
    }

    fn fail_rate(&self, hero: &Hero, _: &Inputs, skill: Skill, seed: u64) -> Option<f64> {
        Some(model::fail_rate(&self.level, hero, skill, seed))
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        plan::plan(self, world)
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        let (level, hero) = (self.level.clone(), world.resource::<Hero>().clone());
        Task::spawn(move || survey::survey(level, &hero))
    }

    fn brushes(&self) -> &'static [Brush] {
        &[
            Brush { letter: '.', name: "empty" },
            Brush { letter: '#', name: "solid" },
            Brush { letter: '=', name: "platform" },
            Brush { letter: '^', name: "spikes" },
            Brush { letter: '%', name: "cracked" },
            Brush { letter: 'w', name: "walker" },
            Brush { letter: 'f', name: "flyer" },
            Brush { letter: 'c', name: "checkpoint" },
            Brush { letter: 'S', name: "start" },
            Brush { letter: 'E', name: "exit" },
        ]
    }

    fn paint(&self, at: TilePos, letter: char) -> Option<Arc<dyn Course>> {
        let mut level = Level::clone(&self.level);
        // The start and the last exit can be moved but not painted over, so the level stays whole.
        if !level.grid.contains(at) || at == level.start || level.goal == Goal::Tiles(vec![at]) {
            return None;
        }
        level.markers.remove(&at);
        level.grid.set(at, Tile::from_letter(letter).unwrap_or_default());
        level.markers.extend(Marker::from_letter(letter).map(|marker| (at, marker)));
        match (&mut level.goal, letter) {
            (Goal::Tiles(exits), 'E') => {
                exits.push(at);
                exits.sort();
                exits.dedup();
            }
            (goal, 'E') => *goal = Goal::Tiles(vec![at]),
            (Goal::Tiles(exits), _) => exits.retain(|&exit| exit != at),
            _ => {}
        }
        if letter == 'S' {
            level.start = at;
        }
        (level != *self.level).then(|| Arc::new(Self::new(level)) as _)
    }
}
