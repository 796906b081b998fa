//! A pond as a course of the game.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use surefoot_game::{Brush, Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Hero, Inputs, TilePos};
use surefoot_sketch::Sketch;
use surefoot_tick::Input;

use super::play;
use super::state::Hopping;
use super::{examine, scene, script, survey};
use crate::{Pond, Progress, picture, solve, spell};

const BRUSHES: [Brush; 10] = [
    Brush { letter: '~', name: "water" },
    Brush { letter: '.', name: "grass" },
    Brush { letter: 'd', name: "dirt" },
    Brush { letter: '^', name: "arrow up" },
    Brush { letter: '>', name: "arrow right" },
    Brush { letter: 'v', name: "arrow down" },
    Brush { letter: '<', name: "arrow left" },
    Brush { letter: '*', name: "star" },
    Brush { letter: 'S', name: "start" },
    Brush { letter: 'E', name: "stone" },
];

/// Reads back a pond's geometry.
pub(super) fn read(geometry: &Value) -> Result<Pond, String> {
    let rows = Vec::<String>::deserialize(&geometry["rows"])
        .map_err(|_| "`rows` must be a list of strings, such as [\"S.d>.E\"]")?;
    let stars = Vec::<TilePos>::deserialize(&geometry["stars"])
        .map_err(|_| "`stars` must be a list of tiles, such as [[1, 0], [4, 0]]")?;
    Pond::new(&rows, &stars).map_err(|error| error.to_string())
}

fn solution(pond: &Pond) -> Option<String> {
    solve(pond, &Progress::start(pond)).hops().map(|hops| spell(&hops))
}

impl Course for Pond {
    fn spawn(&self, world: &mut World) {
        play::spawn(self, world);
        scene::spawn(self, world);
    }

    fn geometry(&self) -> Value {
        // Row by row, so that equal ponds have equal geometry.
        let stars: Vec<_> = Progress::start(self).stars_left().collect();
        json!({ "rows": self.rows(), "stars": stars })
    }

    fn export(&self) -> Value {
        let mut keys = self.geometry();
        keys["solution"] = solution(self).into();
        keys
    }

    fn text(&self) -> String {
        let stars: Vec<_> = Progress::start(self).stars_left().map(|at| at.to_string()).collect();
        let solution = solution(self).unwrap_or_else(|| "none found".into());
        format!("{}\n\nstars: {}\nsolution: {solution}\n", self.rows().join("\n"), stars.join(" "))
    }

    fn sketch(&self) -> Sketch {
        picture::of_pond(self)
    }

    fn examine(&self, _hero: &Hero, proof: &Inputs) -> Findings {
        examine::examine(self, proof)
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let frog = world.try_query::<&Hopping>().and_then(|mut frogs| frogs.single(world).ok());
        let Some(Hopping(frog)) = frog else { return Task::ready(None) };
        let (pond, frog, input) = (self.clone(), frog.clone(), *world.resource::<Input>());
        Task::spawn(move || {
            script::way_on(&pond, frog, input).map(|inputs| Plan { hint: inputs.ticks(), inputs })
        })
    }

    fn survey(&self, _world: &World) -> Task<Survey> {
        let pond = self.clone();
        Task::spawn(move || survey::survey(pond))
    }

    fn brushes(&self) -> &'static [Brush] {
        &BRUSHES
    }

    fn paint(&self, at: TilePos, letter: char) -> Option<Arc<dyn Course>> {
        Some(Arc::new(self.painted(at, letter)?))
    }
}
