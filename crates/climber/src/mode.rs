//! The three ways to climb: tower after tower, a journey through every world, and for ever.

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_chunk_gen::Recipe;
use surefoot_chunk_gen::worlds::{PARTS, World as Realm};
use surefoot_difficulty::{Params, Rating, Setting};
use surefoot_game::{About, Course, Lesson, Mode, Request, Task};
use surefoot_physics::{Buttons, Grid, Hero, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;

use crate::climb::Climb;
use crate::stages::{self, Answer};
use crate::workshop::Workshop;
use crate::worlds::gems::Purse;
use crate::{orders, play, worlds};

/// The classic towers that a journey begins with.
const TOWERS: u32 = 3;

/// The climber mode: tower after tower, classic or of one world.
#[derive(Clone, Copy, Debug)]
pub struct Climber;

/// The climb from the classic tower through the four worlds to an ending.
#[derive(Clone, Copy, Debug)]
pub struct Journey;

/// The climb through one world after another, for ever, over a rising flood.
#[derive(Clone, Copy, Debug)]
pub struct Endless;

/// The climber, with one hero's architect at hand.
struct Prepared(Workshop);

const CLIMBER: About = About {
    name: "climber",
    title: "Climber",
    blurb: "Run, jump and shoot your way up the tower.",
    lessons: &[
        Lesson { buttons: Buttons::LEFT.with(Buttons::RIGHT, true), text: "run" },
        Lesson { buttons: Buttons::JUMP, text: "jump, hold for higher" },
        Lesson { buttons: Buttons::FIRE, text: "shoot, hold up to aim up" },
    ],
    score_unit: "",
    lives: Some(3),
    mourning: Ticks(50),
    endless: false,
    uses_hero: true,
    pointer: PointerUse::Nothing,
    length: Some(("chunks", 1..=200)),
};

const JOURNEY: About = About {
    name: "journey",
    title: "Journey",
    blurb: "Climb the tower and four worlds to the summit.",
    lives: Some(5),
    length: None,
    ..CLIMBER
};

const ENDLESS: About = About {
    name: "endless",
    title: "Endless",
    blurb: "Climb for ever, ahead of a rising flood.",
    endless: true,
    ..CLIMBER
};

/// The methods that every way to climb has alike.
macro_rules! climbing {
    ($about:ident) => {
        fn about(&self) -> &'static About {
            &$about
        }

        fn params(&self) -> Params {
            Recipe::params()
        }

        fn has_every_move(&self) -> bool {
            true
        }

        fn install(&self, app: &mut App) {
            play::install(app);
        }

        fn open_run(&self, world: &mut World) {
            world.insert_resource(Purse::default());
        }

        fn despawn(&self, world: &mut World) {
            worlds::despawn(world);
            world.remove_resource::<Climb>();
            world.remove_resource::<Grid>();
        }
    };
}

impl Mode for Climber {
    climbing!(CLIMBER);

    fn generate(&self, request: &Request, trace: Option<&mut Trace>) -> Answer {
        stages::generate(request, trace, None)
    }

    fn order(&'static self, request: Request, world: &mut World) -> Task<Answer> {
        orders::place(request, world)
    }

    fn prepared(&self, hero: &Hero) -> Option<Box<dyn Mode>> {
        Some(Box::new(Prepared(Workshop::of(hero, None))))
    }

    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String> {
        stages::load(geometry, hero, None)
    }
}

impl Mode for Prepared {
    climbing!(CLIMBER);

    fn generate(&self, request: &Request, trace: Option<&mut Trace>) -> Answer {
        stages::generate(request, trace, Some(&self.0))
    }

    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String> {
        stages::load(geometry, hero, Some(&self.0))
    }
}

impl Mode for Journey {
    climbing!(JOURNEY);

    fn stage(&self, first: &Request, mut next: Request, index: u32) -> Option<Request> {
        // A journey is long, so its rating moves half as far.
        next.difficulty = Rating::new(first.difficulty.get().midpoint(next.difficulty.get()));
        if let Some(later) = index.checked_sub(TOWERS) {
            let world = Realm::EACH.get((later / PARTS) as usize)?;
            next.params.set("world", Setting::Choice(world.name().into())).ok()?;
            next.params.set("part", Setting::Fixed((later % PARTS + 1).into())).ok()?;
        }
        Some(next)
    }

    fn generate(&self, request: &Request, trace: Option<&mut Trace>) -> Answer {
        stages::generate(request, trace, None)
    }

    fn order(&'static self, request: Request, world: &mut World) -> Task<Answer> {
        orders::place(request, world)
    }

    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String> {
        stages::load(geometry, hero, None)
    }
}

impl Mode for Endless {
    climbing!(ENDLESS);

    fn generate(&self, request: &Request, trace: Option<&mut Trace>) -> Answer {
        stages::generate_flooded(request, trace)
    }

    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String> {
        stages::load(geometry, hero, None)
    }
}
