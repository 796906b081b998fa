use std::fmt::Debug;
use std::path::Path;

use surefoot_chunk_gen::{
    Architect, BuildError, CHUNK_SIDE, Event, Observer, Patrol, Recipe, Rejection, Report,
    Template, Tower,
};
use surefoot_difficulty::{Params, Rating};
use surefoot_files::FileError;
use surefoot_physics::{Grid, Hero, Inputs, Level, Rect, Subpixels, Ticks};
use surefoot_reachability::Prover;

traits! {
    Architect: Clone, Debug;
    Tower: Clone, Debug, Eq;
    BuildError: Clone, Debug, Eq;
    Patrol: Copy, Debug, Eq;
    Recipe: Clone, Debug;
    Report<'static>: Copy, Debug;
    Event<'static>: Copy, Debug;
    Rejection: Copy, Debug, Eq;
    Template: Clone, Debug, Eq;
}

fields! {
    Tower { level: Level, proof: Inputs }
    Recipe { chunks: u32 }
    Report { chunk: u32, grid: &Grid, event: Event }
}

variants! {
    BuildError { BuildError::NoPassage, BuildError::OutOfTries(_, _), _ }
    Event {
        Event::Lined, Event::Block(_), Event::Template(_, _), Event::Cleared(_), Event::Foothold(_),
        Event::Roughened(_), Event::Flooded(_, _), Event::Rejected(_, _), Event::Accepted,
        Event::Stacked(_), Event::Proven(_),
    }
    Rejection { Rejection::ExitOutOfReach, Rejection::DeadEnd, Rejection::NoSafeRoute }
}

items! {
    Architect::new: fn(&Hero) -> Architect;
    Architect::prover: fn(&Architect) -> &Prover;
    Architect::build: fn(&Architect, u64, &Recipe, Option<Observer>) -> Result<Tower, BuildError>;
    CHUNK_SIDE: i32;
    Patrol::all: fn(&Level) -> Vec<Patrol>;
    Patrol::flies: fn(&Patrol) -> bool;
    Patrol::hull: fn(&Patrol, Ticks) -> Rect;
    Patrol::heads_left: fn(&Patrol, Ticks) -> bool;
    Patrol::territory: fn(&Patrol) -> Rect;
    Patrol::any_touches: fn(&[Patrol], Rect, Subpixels, Ticks) -> bool;
    Patrol::SHARED_PERIOD: Ticks;
    Recipe::params: fn() -> Params;
    Recipe::new: fn(&Params, Rating) -> Result<Recipe, FileError>;
    Template::built_in: fn() -> Vec<Template>;
    Template::load: fn(&Path) -> Result<Vec<Template>, FileError>;
    Template::parse: fn(&str, &str) -> Result<Template, FileError>;
    Template::name: fn(&Template) -> &str;
}
