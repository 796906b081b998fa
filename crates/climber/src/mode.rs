use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde::Deserialize;
use serde_json::Value;
use surefoot_chunk_gen::{Architect, Recipe};
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage, Task};
use surefoot_physics::{Buttons, Grid, Hero, Level, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;

use crate::climb::Climb;
use crate::course::stage_of;
use crate::{orders, play, trace};

/// The climber mode.
#[derive(Clone, Copy, Debug)]
pub struct Climber;

static ABOUT: About = About {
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

impl Mode for Climber {
    fn about(&self) -> &'static About {
        &ABOUT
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

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Climb>();
        world.remove_resource::<Grid>();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let (recipe, architect) = (orders::recipe(request)?, Architect::new(&request.hero));
        orders::stage(match trace {
            Some(trace) => trace::build(&architect, request, &recipe, trace),
            None => architect.build(request.seed, &recipe, None),
        })
    }

    fn order(
        &'static self,
        request: Request,
        world: &mut World,
    ) -> Task<Result<Stage, GenerateError>> {
        orders::place(request, world)
    }

    fn load(&self, geometry: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        Ok(stage_of(Level::deserialize(geometry).map_err(|error| error.to_string())?).course)
    }
}
