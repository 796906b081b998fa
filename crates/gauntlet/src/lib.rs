//! Gauntlet: an endless ladder of short levels of floating blocks and hazards.
//!
//! The levels, and the function that moves a hero through one, are `surefoot-designer`'s. This crate
//! makes them a mode. In `TickSet::Hero` it reads the avatar's `Buttons` and writes its `Body`; in
//! `TickSet::Rules` it writes the `Outcome`, a `Hit` or an `Award`, and `Cue`s; in `TickSet::Scene`
//! it poses the blocks and the hazards, which are entities.
//!
//! ```
//! use surefoot_game::{Headless, Mode, Request};
//! use surefoot_gauntlet::Gauntlet;
//! use surefoot_tick::Outcome;
//!
//! let request = Request::new(&Gauntlet, 7);
//! let stage = Gauntlet.generate(&request, None)?;
//! let mut game = Headless::new(&Gauntlet, &request.hero);
//! game.begin(stage.course);
//! assert_eq!(game.play(&stage.proof.unwrap()), Outcome::Finished);
//! # Ok::<(), surefoot_game::GenerateError>(())
//! ```

mod blocks;
mod course;
mod hazards;
mod hero;
mod stagecraft;
mod survey;
mod trial;

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_designer::{Design, LENGTHS, Layout, Order, design};
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;
use surefoot_tick::TickSet;

use trial::Trial;

/// A level's length in tiles unless another is asked for: about a quarter of a minute of play.
const USUAL_LENGTH: u32 = 72;

static ABOUT: About = About {
    name: "gauntlet",
    title: "Gauntlet",
    blurb: "Dash over the lava, level after level.",
    lessons: &[
        Lesson { buttons: Buttons::RIGHT, text: "run for the door" },
        Lesson { buttons: Buttons::JUMP, text: "jump, hold for higher" },
    ],
    score_unit: "",
    lives: None,
    mourning: Ticks(18),
    endless: false,
    uses_hero: true,
    pointer: PointerUse::Nothing,
    length: Some(("tiles", LENGTHS)),
};

/// The mode.
#[derive(Clone, Copy, Debug)]
pub struct Gauntlet;

impl Mode for Gauntlet {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        surefoot_designer::params()
    }

    fn install(&self, app: &mut App) {
        let systems = (
            hero::advance.in_set(TickSet::Hero),
            (hero::settle_fate, blocks::cue_collapses, hazards::cue_warnings)
                .chain()
                .in_set(TickSet::Rules),
            hero::hash_footing.in_set(TickSet::Record),
            (blocks::pose, hazards::pose, hazards::pose_doom, stagecraft::frame)
                .in_set(TickSet::Scene),
        );
        app.add_systems(FixedUpdate, systems.distributive_run_if(resource_exists::<Trial>));
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Trial>();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let order = Order {
            seed: request.seed,
            rating: request.difficulty,
            length: request.length.unwrap_or(USUAL_LENGTH),
            physics: request.hero.physics(),
            params: request.params.clone(),
        };
        let design = design(&order, trace).map_err(GenerateError)?;
        let proof = design.routes.first().map(|route| route.inputs.clone());
        Ok(Stage { course: Arc::new(Trial(Arc::new(design))), proof })
    }

    fn load(&self, geometry: &Value, _hero: &Hero) -> Result<Arc<dyn Course>, String> {
        Ok(Arc::new(Trial(Arc::new(Design::from(Layout::from_json(geometry)?)))))
    }
}
