//! The one-button runner: a hero who runs by himself through zones of traps.
//!
//! [`Runner`] plays the tracks of `surefoot-zones`. In `TickSet::World` it turns the tick's `Input`
//! into the hero's buttons; in `TickSet::Rules` it reads his step and writes `Award`, `Hit`, `Cue`
//! and the `Outcome`; in `TickSet::Scene` it describes the hero, the traps and the corridor.
//!
//! ```
//! use surefoot_game::{Headless, Mode, Replay, Request};
//! use surefoot_runner::Runner;
//!
//! let request = Request { length: Some(100), ..Request::new(&Runner, 7) };
//! let stage = Runner.generate(&request, None)?;
//! let replay = Replay::of(&Runner, request.hero, stage.course, stage.proof.unwrap());
//! assert_eq!(Headless::replay(&replay).score, 100);
//! # Ok::<(), surefoot_game::GenerateError>(())
//! ```

mod course;
mod diagram;
mod export;
mod rules;
mod scene;
mod scenery;
mod story;
mod survey;

use std::sync::Arc;

use bevy_app::App;
use bevy_ecs::world::World;
use serde_json::Value;
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;
use surefoot_zones::{Corridor, Feed, Generator, Prover, Track, Unfit, ZonesPlugin};

use course::RunnerCourse;
use story::Story;

/// The metres of a track that is neither endless nor given a length.
const USUAL_LENGTH: u32 = 2000;

static ABOUT: About = About {
    name: "runner",
    title: "Runner",
    blurb: "One button. One life. How far?",
    lessons: &[Lesson { buttons: Buttons::JUMP, text: "jump, hold to glide" }],
    score_unit: "m",
    lives: Some(1),
    mourning: Ticks(30),
    endless: true,
    uses_hero: true,
    pointer: PointerUse::Jump,
    length: Some(("metres", 40..=200_000)),
};

/// The runner mode.
#[derive(Clone, Copy, Debug)]
pub struct Runner;

impl Mode for Runner {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        surefoot_zones::params()
    }

    fn default_hero(&self) -> Hero {
        surefoot_zones::hero()
    }

    fn install(&self, app: &mut App) {
        app.add_plugins((ZonesPlugin, rules::plugin, scene::plugin, scenery::plugin));
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Feed>();
        world.remove_resource::<Corridor>();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let refusal = |unfit: Unfit| GenerateError(unfit.0);
        let Request { seed, difficulty, hero, params, length, endless } = request;
        let length = (!endless).then(|| length.unwrap_or(USUAL_LENGTH));
        let mut generator =
            Generator::new(*seed, *difficulty, hero, params.clone(), length).map_err(refusal)?;
        let mut story = trace.map(|trace| Story::new(trace, *generator.prover().physics()));
        let track = generator.track(|event| story.iter_mut().for_each(|story| story.tell(&event)));
        let track = track.map_err(refusal)?;
        if let Some(story) = story {
            story.end(&track);
        }
        let (proof, prover) = (track.proof(), generator.prover().clone());
        let course = RunnerCourse { track, prover, rest: endless.then_some(generator) };
        Ok(Stage { course: Arc::new(course), proof })
    }

    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String> {
        let track = Track::from_json(geometry)?;
        let prover = Arc::new(Prover::new(hero).map_err(|unfit| unfit.0)?);
        Ok(Arc::new(RunnerCourse { track, prover, rest: None }))
    }
}
