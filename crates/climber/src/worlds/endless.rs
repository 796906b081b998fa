//! An ascent that is built as it is climbed.
//!
//! Its grid is made once, at the greatest height that a grid can have, and chunks are written into
//! it just ahead of the hero. All else is kept only for the few chunks in sight.

use std::collections::{BTreeMap, VecDeque};

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use surefoot_chunk_gen::worlds::{Chunk, Listener, Mason};
use surefoot_chunk_gen::{CHUNK_SIDE, Recipe};
use surefoot_difficulty::{Params, Rating, SetRating, Setting};
use surefoot_game::{Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Goal, Grid, Hero, Inputs, Kit, Level, Ticks, TilePos};
use surefoot_sketch::Sketch;
use surefoot_tick::{Outcome, Tick};

use super::outlook::Outlook;
use super::{diagram, findings, rooms};
use crate::climb::Climb;
use crate::floors::{Floors, Storey};
use crate::scene;

/// More than a day's climbing, which is as long as a replay can be.
const CHUNKS: u32 = 20_000;
/// The chunks kept below the hero's, and those that stand above it.
const BEHIND: usize = 1;
const AHEAD: usize = 2;
/// The chunks built at a time, and so the least that are ready beyond those.
const BATCH: usize = 2;

/// All that the ascent follows from, and all that a replay stores of it.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Origin {
    pub(crate) seed: u64,
    pub(crate) difficulty: Rating,
    pub(crate) params: BTreeMap<String, Setting>,
}

/// Builds one chunk after another, each a point harder than the last.
#[derive(Clone)]
pub(crate) struct Quarry {
    mason: Mason,
    params: Params,
    difficulty: Rating,
    left: u32,
}

impl Quarry {
    pub(crate) fn new(origin: &Origin, hero: &Hero, chunks: u32) -> Result<Self, String> {
        let mut params = Recipe::params();
        for (key, setting) in &origin.params {
            params.set(key, setting.clone()).map_err(|error| error.cause().to_owned())?;
        }
        let mason = Mason::new(hero, origin.seed, chunks);
        Ok(Self { mason, params, difficulty: origin.difficulty, left: chunks })
    }

    /// The next `count` chunks, or all that are left.
    pub(crate) fn dig(&mut self, count: usize, listener: Listener) -> Result<Vec<Chunk>, String> {
        let chunks = (0..count.min(self.left as usize)).map(|_| {
            let recipe = Recipe::new(&self.params, self.difficulty).map_err(|it| it.to_string())?;
            (self.difficulty, self.left) = (Rating::new(self.difficulty.get() + 1), self.left - 1);
            self.mason.next_flooded(&recipe, Some(listener)).map_err(|error| error.to_string())
        });
        chunks.collect()
    }
}

pub(crate) struct Boundless {
    origin: Origin,
    opening: Vec<Chunk>,
    rest: Quarry,
}

/// The chunks in the grid, those that wait to go in, and the building of more.
#[derive(Resource, Reflect)]
#[reflect(Resource)]
pub(crate) struct Stream {
    #[reflect(ignore)]
    standing: VecDeque<Chunk>,
    #[reflect(ignore)]
    ready: VecDeque<Chunk>,
    #[reflect(ignore)]
    work: Option<Task<(Quarry, Vec<Chunk>)>>,
    /// The rating of the hero's chunk.
    rating: i32,
}

impl Boundless {
    pub(crate) fn new(origin: Origin, hero: &Hero, listener: Listener) -> Result<Self, String> {
        let mut rest = Quarry::new(&origin, hero, CHUNKS)?;
        Ok(Self { opening: rest.dig(1 + AHEAD + BATCH, listener)?, origin, rest })
    }

    /// Inputs that climb its opening.
    pub(crate) fn proof(&self) -> Inputs {
        self.opening.iter().flat_map(|chunk| chunk.proof.iter()).collect()
    }

    fn opening_level(&self) -> Level {
        let top = *self.opening[self.opening.len() - 1].room.rows().start();
        let mut grid = empty_grid(self.opening.len() as u32);
        for chunk in self.opening.iter().map(|chunk| chunk.clone().lowered(-top)) {
            chunk.stamp(&mut grid);
            chunk.add_lifts(&mut grid, Ticks::ZERO);
        }
        let start = self.opening[0].room.start.offset(0, -top);
        Level::new(grid, start, Goal::Top).expect("the start is inside")
    }
}

fn empty_grid(chunks: u32) -> Grid {
    let side = CHUNK_SIDE as usize;
    Grid::new(side, side * chunks as usize).expect("it is within the limits")
}

/// The grid of `chunks`, for a hero whose clock is `behind` the stage's.
fn grid_of<'a>(chunks: impl IntoIterator<Item = &'a Chunk>, behind: Ticks) -> Grid {
    let mut grid = empty_grid(CHUNKS);
    for chunk in chunks {
        chunk.stamp(&mut grid);
        chunk.add_lifts(&mut grid, behind);
    }
    grid
}

fn build_more(mut quarry: Quarry) -> Task<(Quarry, Vec<Chunk>)> {
    Task::spawn(move || {
        let chunks = quarry.dig(BATCH, &mut |_| {});
        (quarry, chunks.unwrap_or_default())
    })
}

impl Course for Boundless {
    fn spawn(&self, world: &mut World) {
        let (standing, ready) = self.opening.split_at(1 + AHEAD);
        // Only its start and its goal are looked at.
        let mut level = Level::new(empty_grid(1), TilePos::default(), Goal::Top).expect("it fits");
        level.start = standing[0].room.start;
        let floors = Floors::new(standing.iter().map(|chunk| chunk.room.clone()));
        rooms::open(&Climb::new(level), grid_of(standing, Ticks::ZERO), floors, world);
        world.insert_resource(Stream {
            standing: standing.iter().cloned().collect(),
            ready: ready.iter().cloned().collect(),
            work: Some(build_more(self.rest.clone())),
            rating: self.origin.difficulty.get(),
        });
        scene::redraw_floors(world);
    }

    fn geometry(&self) -> Value {
        json!({ "endless": self.origin })
    }

    fn export(&self) -> Value {
        json!({ "rows": self.opening_level().rows() })
    }

    fn text(&self) -> String {
        self.opening_level().to_string()
    }

    fn sketch(&self) -> Sketch {
        let top = self.opening[self.opening.len() - 1].room.rows().start() * 16;
        let mut sketch = Sketch::of_grid(&self.opening_level().grid).shifted([0.0, top.into()]);
        sketch.append(diagram::contents(self.opening.iter().map(|chunk| &chunk.room)));
        sketch
    }

    fn examine(&self, hero: &Hero, _: &Inputs) -> Findings {
        let rooms: Vec<_> = self.opening.iter().map(|chunk| chunk.room.clone()).collect();
        findings::examine(&rooms[..rooms.len() - 1], &grid_of(&self.opening, Ticks::ZERO), hero)
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let Some(outlook) = Outlook::of(world) else { return Task::ready(None) };
        let (present, chunks) = (outlook.present, world.resource::<Stream>().standing.clone());
        // An AI that has followed the proofs so far runs on without holding the clock.
        let here = (present.actor.body, present.tick);
        if let Some(chunk) = chunks.iter().find(|chunk| chunk.arrival == here) {
            return Task::ready(Some(present.plan(&chunk.proof, chunk.proof.ticks())));
        }
        let behind = present.tick - present.actor.kit.clock();
        Task::spawn(move || outlook.plan(&grid_of(&chunks, behind)))
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        let chunks = &world.resource::<Stream>().standing;
        let rooms: Vec<_> = chunks.iter().map(|chunk| chunk.room.clone()).collect();
        let mut overlays = Vec::from(diagram::overlays(&rooms));
        overlays.push(diagram::proofs(chunks.iter().map(|chunk| &chunk.trail[..])));
        Task::ready(Survey {
            beatable: Some(true),
            summary: "Each chunk in sight has a proof that outruns the flood.".into(),
            overlays,
            explain: None,
            stale_at: Some(world.resource::<Tick>().0 + Ticks(120)),
        })
    }
}

/// Keeps the chunks around the hero's standing, and more on order.
pub(crate) fn feed(world: &mut World) {
    let floors = world.resource::<Floors>();
    if floors.since != world.resource::<Tick>().0 {
        return;
    }
    let reached = floors.reached;
    let mut stream = world.resource_mut::<Stream>();
    stream.rating += 1;
    if stream.ready.is_empty() {
        // It was ordered two chunks ago, so only a replay at full speed has to wait.
        let built = stream.work.take().and_then(|work| work.try_wait().ok());
        if let Some((quarry, chunks)) = built.filter(|(_, chunks)| !chunks.is_empty()) {
            (stream.ready, stream.work) = (chunks.into(), Some(build_more(quarry)));
        }
    }
    let (new, rating) = (stream.ready.pop_front(), Rating::new(stream.rating));
    stream.standing.extend(new.clone());
    let old = (reached > BEHIND).then(|| stream.standing.pop_front()).flatten();
    let standing = stream.standing.clone();
    world.trigger(SetRating(rating));

    let mut floors = world.resource_mut::<Floors>();
    floors.rooms = standing.iter().map(|chunk| chunk.room.clone()).collect();
    floors.reached -= usize::from(old.is_some());
    if floors.reached + 1 == floors.rooms.len() {
        // No more could be built, so this is the top.
        world.insert_resource(Outcome::Finished);
    }
    let clock = world.query::<&Kit>().iter(world).next().map(Kit::clock).unwrap_or_default();
    let behind = world.resource::<Tick>().0 - clock;
    let mut grid = world.resource_mut::<Grid>();
    grid.clear_lifts();
    standing.iter().for_each(|chunk| chunk.add_lifts(&mut grid, behind));
    if let Some(chunk) = new {
        chunk.stamp(&mut grid);
        rooms::furnish(&chunk.room, world);
    }
    let is_left_behind =
        |storey: &Storey| old.as_ref().is_some_and(|it| it.room.start.y == storey.0);
    let mut things = world.query::<(Entity, &Storey)>();
    let left: Vec<_> =
        things.iter(world).filter(|it| is_left_behind(it.1)).map(|it| it.0).collect();
    left.into_iter().for_each(|entity| _ = world.despawn(entity));
    scene::redraw_floors(world);
}
