//! A stage of a world.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use surefoot_chunk_gen::worlds::{self, Room};
use surefoot_difficulty::Skill;
use surefoot_game::{Brush, Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Grid, Hero, Inputs, Level, TilePos};
use surefoot_sketch::Sketch;

use super::{diagram, findings, outlook, rooms};
use crate::climb::Climb;
use crate::floors::Floors;
use crate::{brush, enemies, scene};

#[derive(Clone)]
pub(crate) struct Ascent {
    pub(crate) climb: Climb,
    /// At least one.
    pub(crate) rooms: Arc<[Room]>,
    /// Whether a journey ends with it.
    pub(crate) is_summit: bool,
}

impl Ascent {
    /// Reads what [`Course::geometry`] stores beside `level`.
    pub(crate) fn load(level: Level, geometry: &Value) -> Result<Self, String> {
        let rooms = Vec::<Room>::deserialize(&geometry["rooms"]).map_err(|it| it.to_string())?;
        let is_stacked = rooms.windows(2).all(|pair| pair[1].start.y < pair[0].start.y);
        match rooms.iter().position(|room| !room.fits(&level.grid)) {
            Some(index) => Err(format!("rooms[{index}] does not fit in the level")),
            None if rooms.is_empty() || !is_stacked => {
                Err("rooms must list at least one chunk, from the bottom up".into())
            }
            None => {
                let is_summit = geometry["summit"] == true;
                Ok(Self { climb: Climb::new(level), rooms: rooms.into(), is_summit })
            }
        }
    }
}

impl Course for Ascent {
    fn spawn(&self, world: &mut World) {
        let floors = Floors { is_summit: self.is_summit, ..Floors::new(self.rooms.to_vec()) };
        rooms::open(&self.climb, self.climb.level.grid.clone(), floors, world);
        // There are none unless they were painted in.
        enemies::spawn(&self.climb.level, world);
        scene::spawn(&self.climb, world);
    }

    fn geometry(&self) -> Value {
        let mut geometry = self.climb.geometry();
        (geometry["rooms"], geometry["summit"]) = (json!(self.rooms), json!(self.is_summit));
        geometry
    }

    fn export(&self) -> Value {
        let describe = |room: &Room| {
            let foes = room.foes.iter().map(|foe| foe.name()).collect::<Vec<_>>();
            json!({
                "world": room.world, "lesson": room.lesson, "ideas": room.ideas, "start": room.start,
                "gems": room.gems, "foes": foes, "flooded": room.flood.is_some(),
            })
        };
        let mut export = self.climb.export();
        export["chunks"] = self.rooms.iter().map(describe).collect();
        export
    }

    fn text(&self) -> String {
        self.climb.text()
    }

    fn sketch(&self) -> Sketch {
        let mut sketch = self.climb.sketch();
        sketch.append(diagram::contents(&*self.rooms));
        sketch
    }

    fn tiles(&self) -> Option<Level> {
        self.climb.tiles()
    }

    fn examine(&self, hero: &Hero, _: &Inputs) -> Findings {
        findings::examine(&self.rooms, &self.climb.level.grid, hero)
    }

    fn fail_rate(&self, hero: &Hero, _: &Inputs, skill: Skill, seed: u64) -> Option<f64> {
        Some(worlds::fail_rate(&self.rooms, &self.climb.level.grid, hero, skill, seed))
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let (Some(outlook), grid) = (outlook::Outlook::of(world), world.resource::<Grid>().clone())
        else {
            return Task::ready(None);
        };
        Task::spawn(move || outlook.plan(&grid))
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        findings::survey(self.climb.level.clone(), self.rooms.clone(), world)
    }

    fn brushes(&self) -> &'static [Brush] {
        &brush::BRUSHES
    }

    fn paint(&self, at: TilePos, letter: char) -> Option<Arc<dyn Course>> {
        let mut rooms = self.rooms.to_vec();
        // The eraser also takes a gem, and a foe whose beat it touches.
        for room in rooms.iter_mut().filter(|_| letter == '.') {
            room.gems.retain(|&gem| gem != at);
            room.foes.retain(|foe| !foe.territory().overlaps(at.rect()));
        }
        let climb = brush::paint(&self.climb.level, at, letter).map(Climb::new);
        (climb.is_some() || *rooms != *self.rooms).then(|| {
            let climb = climb.unwrap_or_else(|| self.climb.clone());
            Arc::new(Self { climb, rooms: rooms.into(), is_summit: self.is_summit }) as _
        })
    }
}
