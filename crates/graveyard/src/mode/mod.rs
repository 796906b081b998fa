//! The mode: what joins the core to the game.

mod actors;
mod course;
mod display;
mod night;
mod play;
mod scenery;
mod survey;

use std::sync::{Arc, LazyLock};

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage};
use surefoot_physics::{Buttons, Hero, Point, Ticks};
use surefoot_player::PointerUse;
use surefoot_scene::Place;
use surefoot_sketch::Trace;
use surefoot_tick::TickSet;

use self::night::Night;
use crate::pixel::Pixel;
use crate::{Yard, generate};

/// The stealth mode.
#[derive(Clone, Copy, Debug, Default)]
pub struct Graveyard;

static ABOUT: LazyLock<About> = LazyLock::new(|| About {
    name: "graveyard",
    title: "Graveyard",
    blurb: "Rob the graves. Keep out of the light.",
    lessons: Vec::leak(vec![
        Lesson {
            buttons: Buttons::LEFT | Buttons::RIGHT | Buttons::UP | Buttons::DOWN,
            text: "sneak, and keep out of the light",
        },
        Lesson { buttons: Buttons::JUMP, text: "hold on a marked grave to dig" },
    ]),
    score_unit: "",
    lives: Some(3),
    mourning: Ticks(100),
    endless: false,
    uses_hero: false,
    pointer: PointerUse::Nothing,
    length: None,
});

impl Mode for Graveyard {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        Params::declare(include_str!("../../params.toml"))
    }

    fn install(&self, app: &mut App) {
        let scene = (
            actors::pose_hero,
            actors::pose_guards,
            actors::raise_alarm,
            scenery::show_graves,
            scenery::show_gate,
            display::point_the_way,
            display::inform,
        );
        let systems = (
            play::advance.in_set(TickSet::Hero),
            play::judge.in_set(TickSet::Rules),
            play::hash.in_set(TickSet::Record),
            scene.in_set(TickSet::Scene),
        );
        app.add_systems(FixedUpdate, systems.run_if(resource_exists::<Night>));
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Night>();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let (yard, proof) = generate::generate(request, trace)?;
        Ok(Stage { course: Night::course(yard), proof: Some(proof) })
    }

    fn load(&self, geometry: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        Yard::from_json(geometry).map(Night::course)
    }
}

impl From<Pixel> for Place {
    fn from(pixel: Pixel) -> Self {
        Point::from(pixel).into()
    }
}
