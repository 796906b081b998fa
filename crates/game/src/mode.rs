//! What a mode gives the game. Menus, replays, audits and the inspector use nothing else.

use std::any::Any;
use std::ops::RangeInclusive;
use std::sync::Arc;

use bevy_app::App;
use bevy_ecs::world::World;
use serde_json::Value;
use surefoot_difficulty::{Params, Rating, Skill};
use surefoot_physics::{Buttons, Hero, Inputs, Level, Ticks, TilePos};
use surefoot_player::PointerUse;
use surefoot_sketch::{Ink, Sketch, Spot, Trace};

use crate::Task;

/// A way to play: a generator, and the systems that play what it makes.
pub trait Mode: Sync {
    /// Its name and house rules.
    fn about(&self) -> &'static About;

    /// Its generator's parameters, with no overrides.
    fn params(&self) -> Params;

    /// The hero who plays it unless another is chosen.
    fn default_hero(&self) -> Hero {
        Hero::default()
    }

    /// Adds its systems. They must idle while another mode is played.
    fn install(&self, app: &mut App);

    /// Removes the resources that its courses spawn. Entities marked `InStage` go by themselves.
    fn despawn(&self, world: &mut World);

    /// Generates a stage and its proof, telling `trace` each step if there is one.
    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError>;

    /// Reads back a [`Course::geometry`], which may have been edited or damaged.
    fn load(&self, geometry: &Value, hero: &Hero) -> Result<Arc<dyn Course>, String>;
}

/// The fixed facts of a [`Mode`].
#[derive(Clone, Debug)]
pub struct About {
    /// Its name on the command line and in files, such as `climber`.
    pub name: &'static str,
    /// Its name on screen.
    pub title: &'static str,
    /// One short line for a menu.
    pub blurb: &'static str,
    /// The controls to teach, in order.
    pub lessons: &'static [Lesson],
    /// What follows the score, such as `m`, or nothing.
    pub score_unit: &'static str,
    /// The lives of a run, or `None` for no end to them. A death with lives left restarts the stage.
    pub lives: Option<u8>,
    /// How long a death stays on screen before the stage restarts or the run ends.
    pub mourning: Ticks,
    /// Whether a run is one endless stage.
    pub endless: bool,
    /// Whether a hero file changes it.
    pub uses_hero: bool,
    /// What a click or a touch does.
    pub pointer: PointerUse,
    /// The unit of a [`Request::length`] and the lengths allowed, if it takes one.
    pub length: Option<(&'static str, RangeInclusive<u32>)>,
}

/// One control to teach.
#[derive(Clone, Copy, Debug)]
pub struct Lesson {
    /// The buttons to name. Pressing any of them learns the lesson.
    pub buttons: Buttons,
    /// What they do, such as `jump, hold for higher`.
    pub text: &'static str,
}

/// All that a level follows from.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    /// The seed.
    pub seed: u64,
    /// How hard to make it.
    pub difficulty: Rating,
    /// Who must be able to finish it.
    pub hero: Hero,
    /// The mode's parameters.
    pub params: Params,
    /// Its length in the mode's unit; `None` for the usual one.
    pub length: Option<u32>,
    /// Whether an endless mode should really never end. Exports and audits leave this off.
    pub endless: bool,
}

impl Request {
    /// The easiest level of `seed`, with the mode's own hero and parameters.
    pub fn new(mode: &dyn Mode, seed: u64) -> Self {
        Self {
            seed,
            difficulty: Rating::default(),
            hero: mode.default_hero(),
            params: mode.params(),
            length: None,
            endless: false,
        }
    }
}

/// Why no level could be made, in words for a player.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct GenerateError(pub String);

/// A course and the inputs that beat it.
#[derive(Clone)]
pub struct Stage {
    /// The level.
    pub course: Arc<dyn Course>,
    /// Inputs that finish it without a hit; on an endless course, that survive its opening. Every
    /// generated stage has them, but a loaded or painted one may not.
    pub proof: Option<Inputs>,
}

/// One level of a mode, as it is before play.
///
/// The methods that take a `world` may assume that this course is the one being played in it.
pub trait Course: Any + Send + Sync {
    /// Spawns its entities, one of them the `Avatar`, and inserts its resources. The `Hero` and
    /// `Physics` resources are already there.
    fn spawn(&self, world: &mut World);

    /// Its geometry, as a replay stores it.
    fn geometry(&self) -> Value;

    /// For a course that grows as it is played: all of it so far, as a course of its own.
    fn so_far(&self, _world: &World) -> Option<Arc<dyn Course>> {
        None
    }

    /// The mode's keys of `generate --format json`.
    fn export(&self) -> Value;

    /// The text of `generate --format text`.
    fn text(&self) -> String;

    /// Its picture.
    fn sketch(&self) -> Sketch;

    /// The level as tiles that the checker can read back, if it is one.
    fn tiles(&self) -> Option<Level> {
        None
    }

    /// Checks it again for an audit, trusting nothing that the generator said.
    fn examine(&self, hero: &Hero, proof: &Inputs) -> Findings;

    /// The share of attempts that a modelled player fails, if the mode has such a model.
    fn fail_rate(&self, _hero: &Hero, _proof: &Inputs, _skill: Skill, _seed: u64) -> Option<f64> {
        None
    }

    /// Finds a way on from exactly where the hero is now: to the goal, or some seconds further along
    /// an endless course.
    fn plan(&self, world: &World) -> Task<Option<Plan>>;

    /// After a death: the last moment at which the hero could have lived, if the mode can tell.
    /// `played` is the whole attempt.
    fn rescue(&self, _world: &World, _played: &Inputs) -> Option<Rescue> {
        None
    }

    /// Analyses it for the inspector; on an endless course, the part around the hero.
    fn survey(&self, world: &World) -> Task<Survey>;

    /// What can be painted on it.
    fn brushes(&self) -> &'static [Brush] {
        &[]
    }

    /// The course with a brush's letter painted at `at`, unless that changes nothing.
    fn paint(&self, _at: TilePos, _letter: char) -> Option<Arc<dyn Course>> {
        None
    }
}

/// What an audit learns from [`Course::examine`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Findings {
    /// Places where a living player can be left with no way on.
    pub softlocks: u32,
    /// The least slack of any press or release that the level demands.
    pub min_slack: Option<Ticks>,
    /// The mode's own rules that the level breaks.
    pub faults: Vec<String>,
}

/// A way on from the present.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    /// The buttons, starting with the next tick.
    pub inputs: Inputs,
    /// How much of it a hint shows: up to the end of the chunk or the next traps.
    pub hint: Ticks,
}

/// How a death could have been avoided.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rescue {
    /// The ticks played before the attempt and the rescue part ways.
    pub last_chance: Ticks,
    /// The buttons that survive from there.
    pub inputs: Inputs,
    /// The same in a few words, such as `jump 4 ticks sooner`.
    pub advice: String,
}

/// What the inspector shows over a course.
#[derive(Default)]
pub struct Survey {
    /// Whether it can be finished from its start; `None` for undecided.
    pub beatable: Option<bool>,
    /// The verdict in a sentence.
    pub summary: String,
    /// The layers that can be switched on.
    pub overlays: Vec<Overlay>,
    /// Explains the place under the cursor with a sentence and a sketch. Must be quick.
    pub explain: Option<Box<dyn Fn(Spot) -> Option<(String, Sketch)> + Send + Sync>>,
    /// The tick at which to survey again, on a course that grows or moves.
    pub stale_at: Option<Ticks>,
}

/// One layer of a [`Survey`].
#[derive(Clone, Debug)]
pub struct Overlay {
    /// Its name beside its switch.
    pub name: &'static str,
    /// One line on what it shows.
    pub help: &'static str,
    /// The ink of its legend.
    pub ink: Ink,
    /// Whether it starts switched on.
    pub shown: bool,
    /// Its shapes.
    pub sketch: Sketch,
}

/// Something that can be painted on a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Brush {
    /// Its letter in the mode's text form. The first brush of a mode is its eraser.
    pub letter: char,
    /// Its name.
    pub name: &'static str,
}
