//! Making and reading the stages of all three modes.

use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;
use surefoot_chunk_gen::worlds::{Mason, Note, PARTS, World, stack};
use surefoot_chunk_gen::{BuildError, Recipe, Tower};
use surefoot_difficulty::Rating;
use surefoot_game::{Course, GenerateError, Request, Stage};
use surefoot_physics::{Hero, Level};
use surefoot_sketch::{StepKind, Trace};

use crate::climb::Climb;
use crate::workshop::Workshop;
use crate::worlds::ascent::Ascent;
use crate::worlds::endless::{Boundless, Origin, Quarry};
use crate::{trace, worlds};

/// The length of an endless ascent that is exported or audited: a stretch of each world.
const SAMPLE_CHUNKS: u32 = 32;

pub(crate) type Answer = Result<Stage, GenerateError>;

pub(crate) fn recipe(request: &Request) -> Result<Recipe, GenerateError> {
    let recipe = Recipe::new(&request.params, request.difficulty);
    let recipe = recipe.map_err(|error| GenerateError(error.to_string()))?;
    Ok(request.length.into_iter().fold(recipe, Recipe::of_length))
}

/// Whether it asks for the last part of the last world.
pub(crate) fn is_summit(Request { params, difficulty, .. }: &Request) -> bool {
    let is_last = World::EACH.last().is_some_and(|last| last.name() == params.choice("world"));
    is_last && params.whole("part", *difficulty) == PARTS as i32
}

pub(crate) fn of_tower(
    tower: Result<Tower, BuildError>,
    is_summit: bool,
    workshop: Option<Workshop>,
) -> Answer {
    let Tower { level, proof, rooms, .. } = tower.map_err(|it| GenerateError(it.to_string()))?;
    let climb = Climb { workshop, ..Climb::new(level) };
    let course: Arc<dyn Course> = match rooms.is_empty() {
        true => Arc::new(climb),
        false => Arc::new(Ascent { climb, rooms: rooms.into(), is_summit }),
    };
    Ok(Stage { course, proof: Some(proof) })
}

pub(crate) fn generate(
    request: &Request,
    mut trace: Option<&mut Trace>,
    known: Option<&Workshop>,
) -> Answer {
    let (recipe, Request { seed, hero, .. }) = (recipe(request)?, request);
    let Some(world) = recipe.world() else {
        let workshop = Workshop::of(hero, known);
        let tower = match trace {
            Some(trace) => trace::build(workshop.architect(), request, &recipe, trace),
            None => workshop.architect().build(*seed, &recipe, None),
        };
        return of_tower(tower, false, Some(workshop));
    };
    let mut listen = |note: Note| trace.iter_mut().for_each(|it| worlds::trace::hear(note, it));
    let tower = Mason::stage(world, hero, *seed, &recipe, Some(&mut listen));
    let chunks = tower.as_ref().map_or(0, |tower| tower.rooms.len()) as f64;
    let stage = of_tower(tower, is_summit(request), None)?;
    if let Some(trace) = trace {
        let rating = f64::from(request.difficulty.get());
        trace.difficulty = vec![[0.0, rating], [chunks, rating]];
        worlds::trace::conclude(&*stage.course, trace);
    }
    Ok(stage)
}

/// The endless ascent, or for an export or an audit the start of it.
pub(crate) fn generate_flooded(request: &Request, mut trace: Option<&mut Trace>) -> Answer {
    let Request { seed, difficulty, ref hero, .. } = *request;
    let origin = Origin { seed, difficulty, params: request.params.overrides().clone() };
    let mut listen =
        |note: Note| trace.iter_mut().for_each(|trace| worlds::trace::hear(note, trace));
    let stage = if request.endless {
        let course = Boundless::new(origin, hero, &mut listen).map_err(GenerateError)?;
        Stage { proof: Some(course.proof()), course: Arc::new(course) }
    } else {
        let length = request.length.unwrap_or(SAMPLE_CHUNKS).max(1);
        let quarry = Quarry::new(&origin, hero, length);
        let chunks = quarry.and_then(|mut quarry| quarry.dig(length as usize, &mut listen));
        of_tower(Ok(stack(&chunks.map_err(GenerateError)?)), false, None)?
    };
    if let Some(trace) = trace {
        let chunks = trace.steps.iter().filter(|step| step.kind == StepKind::Accepted).count();
        let rating = |chunk: usize| Rating::new(difficulty.get() + chunk as i32).get().into();
        trace.difficulty = (0..chunks).map(|chunk| [chunk as f64, rating(chunk)]).collect();
        worlds::trace::conclude(&*stage.course, trace);
    }
    Ok(stage)
}

pub(crate) fn load(
    geometry: &Value,
    hero: &Hero,
    workshop: Option<&Workshop>,
) -> Result<Arc<dyn Course>, String> {
    if let Some(origin) = geometry.get("endless") {
        let origin = Origin::deserialize(origin).map_err(|error| error.to_string())?;
        return Ok(Arc::new(Boundless::new(origin, hero, &mut |_| {})?));
    }
    let level = Level::deserialize(geometry).map_err(|error| error.to_string())?;
    Ok(match geometry.get("rooms") {
        Some(_) => Arc::new(Ascent::load(level, geometry)?),
        None => Arc::new(Climb { workshop: workshop.cloned(), ..Climb::new(level) }),
    })
}
