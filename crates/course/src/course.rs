//! One level of a mode.

use std::any::Any;
use std::sync::Arc;

use bevy_ecs::world::World;
use serde_json::Value;
use surefoot_difficulty::Skill;
use surefoot_physics::{Hero, Inputs, Level, Ticks, TilePos};
use surefoot_sketch::Sketch;
use surefoot_task::Task;

use crate::{Brush, Survey};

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
