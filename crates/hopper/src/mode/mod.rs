//! Hopper as a mode of the game.

mod course;
mod examine;
mod play;
mod scene;
mod script;
mod state;
mod survey;

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;
use surefoot_tick::TickSet;

use state::{CurrentPond, News};

/// The Hopper mode.
pub struct Hopper;

const ARROWS: Buttons =
    Buttons::LEFT.with(Buttons::RIGHT, true).with(Buttons::UP, true).with(Buttons::DOWN, true);

static ABOUT: About = About {
    name: "hopper",
    title: "Hopper",
    blurb: "Plan every hop, then trust your memory.",
    lessons: &[
        Lesson { buttons: ARROWS, text: "plan hops to the stone" },
        Lesson { buttons: Buttons::JUMP, text: "go now" },
        Lesson { buttons: Buttons::NONE, text: "stars are worth more in one go" },
        Lesson { buttons: Buttons::FIRE, text: "take a hop back" },
    ],
    score_unit: "",
    lives: Some(3),
    mourning: Ticks(100),
    endless: false,
    uses_hero: false,
    pointer: PointerUse::Swipe,
    length: None,
};

impl Mode for Hopper {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        crate::params()
    }

    fn install(&self, app: &mut App) {
        let describe = (scene::pose_frog, scene::show_news, scene::fade, scene::fill_hud);
        app.add_message::<News>().add_systems(
            FixedUpdate,
            (
                play::move_frog.in_set(TickSet::Hero),
                play::apply_news.in_set(TickSet::Rules),
                play::hash_frog.in_set(TickSet::Record),
                describe.in_set(TickSet::Scene),
            )
                .run_if(resource_exists::<CurrentPond>),
        );
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<CurrentPond>();
        world.resource_mut::<Messages<News>>().clear();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let puzzle = crate::generate(request.seed, request.difficulty, &request.params, trace)?;
        let proof = script::proof(&puzzle.pond, &puzzle.solution);
        Ok(Stage { course: Arc::new(puzzle.pond), proof: Some(proof) })
    }

    fn load(&self, geometry: &Value, _hero: &Hero) -> Result<Arc<dyn Course>, String> {
        Ok(Arc::new(course::read(geometry)?))
    }
}
