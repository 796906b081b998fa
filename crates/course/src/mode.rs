//! A way to play, and what its generator is asked.

use std::ops::RangeInclusive;
use std::sync::Arc;

use bevy_app::App;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_difficulty::{Params, Rating};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::Trace;
use surefoot_task::Task;

use crate::{Course, Stage};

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

    /// Whether wall jumps, dashes and the hero's other moves beyond running and jumping work in it.
    fn has_every_move(&self) -> bool {
        false
    }

    /// Adds its systems. They must idle while another mode is played.
    fn install(&self, app: &mut App);

    /// Resets what it keeps from stage to stage, as a run begins.
    fn open_run(&self, _world: &mut World) {}

    /// The request for stage `index` (from 0) of a run that began with `first`, where the pacing
    /// proposes `next`. `None` ends the run as finished.
    fn stage(&self, _first: &Request, next: Request, _index: u32) -> Option<Request> {
        Some(next)
    }

    /// Has the stage of `request` generated for a run, without making the frame wait.
    fn order(
        &'static self,
        request: Request,
        _world: &mut World,
    ) -> Task<Result<Stage, GenerateError>> {
        Task::spawn(move || self.generate(&request, None))
    }

    /// Removes the resources that its courses spawn. Entities marked `InStage` go by themselves.
    fn despawn(&self, world: &mut World);

    /// Generates a stage and its proof, telling `trace` each step if there is one.
    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError>;

    /// The same mode with the work done that many stages for `hero` can share, if there is any.
    /// Only its [`generate`](Self::generate) and [`load`](Self::load) are called.
    fn prepared(&self, _hero: &Hero) -> Option<Box<dyn Mode>> {
        None
    }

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

/// The modes that an app can play.
#[derive(Resource, Clone, Copy)]
pub struct Modes(pub &'static [&'static dyn Mode]);

impl Modes {
    /// The mode called `name`.
    pub fn find(self, name: &str) -> Option<&'static dyn Mode> {
        self.0.iter().copied().find(|mode| mode.about().name.eq_ignore_ascii_case(name))
    }

    /// The modes' names.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|mode| mode.about().name)
    }
}
