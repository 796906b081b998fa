//! Levels to test: generated ones, seen only through their JSON, and drawn ones.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use serde_json::{Value, json};
use surefoot_difficulty::{Rating, Setting};
use surefoot_game::{Course, Headless, Mode, Request};
use surefoot_graveyard::{Graveyard, Yard};
use surefoot_physics::{Hero, Inputs};

pub(crate) type Tile = [i64; 2];

pub(crate) struct Level {
    pub(crate) name: String,
    pub(crate) difficulty: i32,
    pub(crate) json: Value,
    pub(crate) proof: Inputs,
}

/// Eight seeds at each of three difficulties.
pub(crate) static LEVELS: LazyLock<Vec<Level>> = LazyLock::new(|| {
    let of = |difficulty| (0..8).map(move |seed| Level::of(&request(seed, difficulty, &[])));
    [0, 50, 100].into_iter().flat_map(of).collect()
});

pub(crate) fn request(seed: u64, difficulty: i32, settings: &[(&str, f64)]) -> Request {
    let mut request =
        Request { difficulty: Rating::new(difficulty), ..Request::new(&Graveyard, seed) };
    for &(key, value) in settings {
        request.params.set(key, Setting::Fixed(value)).unwrap();
    }
    request
}

impl Level {
    pub(crate) fn of(request: &Request) -> Self {
        let name = format!("seed {} at {}", request.seed, request.difficulty);
        let stage = Graveyard.generate(request, None).unwrap_or_else(|why| panic!("{name}: {why}"));
        let (json, proof) = (stage.course.export(), stage.proof.unwrap());
        Self { name, difficulty: request.difficulty.get(), json, proof }
    }

    pub(crate) fn yard(&self) -> Yard {
        Yard::from_json(&self.json).unwrap()
    }

    /// The tiles with any of `letters`.
    pub(crate) fn tiles(&self, letters: &str) -> BTreeSet<Tile> {
        let mut tiles = BTreeSet::new();
        for (y, row) in (0..).zip(self.list("rows")) {
            let wanted =
                (0..).zip(row.as_str().unwrap().chars()).filter(|(_, c)| letters.contains(*c));
            tiles.extend(wanted.map(|(x, _)| [x, y]));
        }
        tiles
    }

    pub(crate) fn list(&self, key: &str) -> &[Value] {
        self.json[key].as_array().unwrap()
    }

    pub(crate) fn number(&self, key: &str) -> i64 {
        self.json[key].as_i64().unwrap()
    }

    pub(crate) fn paths(&self) -> Vec<[Tile; 2]> {
        self.list("paths").iter().map(|path| [tile(&path["from"]), tile(&path["to"])]).collect()
    }
}

pub(crate) fn tile(pair: &Value) -> Tile {
    serde_json::from_value(pair.clone()).unwrap()
}

/// The tiles of the box with these corners.
pub(crate) fn between([a, b]: [Tile; 2]) -> BTreeSet<Tile> {
    let span = |axis: usize| a[axis].min(b[axis])..=a[axis].max(b[axis]);
    span(0).flat_map(|x| span(1).map(move |y| [x, y])).collect()
}

/// A level with no paths, whose graves take 30 ticks.
pub(crate) fn drawn(rows: &str, guards: Value) -> Value {
    json!({
        "version": 1, "rows": rows.split_whitespace().collect::<Vec<_>>(), "paths": [],
        "min_path_distance": 4, "path_reach": 4, "min_path_share": 0,
        "dig_ticks": 30, "guards": guards,
    })
}

pub(crate) fn guard(kind: &str, route: &[Tile], lap_ticks: u32) -> Value {
    let sight = if kind == "constable" { 64 } else { 0 };
    json!({"kind": kind, "route": route, "lap_ticks": lap_ticks, "head_start": 0, "sight_pixels": sight})
}

pub(crate) fn course(level: &Value) -> Arc<dyn Course> {
    Graveyard.load(level, &Hero::default()).unwrap()
}

/// The real plugins, at tick 0 of `level`.
pub(crate) fn game(level: &Value) -> Headless {
    let mut game = Headless::new(&Graveyard, &Hero::default());
    game.begin(course(level));
    game
}

pub(crate) fn inputs(runs: &[(u32, &str)]) -> Inputs {
    serde_json::from_value(json!(runs)).unwrap()
}
