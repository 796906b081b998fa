//! What the plugin is asked, and what it answers.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Hero, Level};

use super::hero_prover::HeroProver;
use crate::Survey;

/// Asks for a [`Surveyed`] message about a level and the current hero.
#[derive(Message, Clone, Debug)]
pub struct SurveyLevel {
    pub(super) level: Arc<Level>,
    pub(super) watch: bool,
}

impl SurveyLevel {
    /// Gets exactly one answer, which holds this very `Arc`.
    pub fn once(level: impl Into<Arc<Level>>) -> Self {
        Self { level: level.into(), watch: false }
    }

    /// Makes `level` the [`WatchedLevel`].
    pub fn watch(level: impl Into<Arc<Level>>) -> Self {
        Self { level: level.into(), watch: true }
    }
}

/// A level that is surveyed again whenever it or the hero changes. Remove it to stop.
///
/// Changes that come faster than their surveys may be skipped, but never the last.
#[derive(Resource, Reflect, Clone, Debug)]
#[reflect(opaque, Resource)]
pub struct WatchedLevel(pub Arc<Level>);

impl WatchedLevel {
    /// The level, to change.
    pub fn edit(&mut self) -> &mut Level {
        Arc::make_mut(&mut self.0)
    }
}

/// The verdict on a level, with its reasons.
#[derive(Message, Clone, Debug)]
#[non_exhaustive]
pub struct Surveyed {
    /// The level as it was surveyed.
    pub level: Arc<Level>,
    /// The hero that it was surveyed for, and its prover.
    pub prover: HeroProver,
    /// What was found.
    pub survey: Arc<Survey>,
}

/// The prover panicked, so no [`Surveyed`] will come.
#[derive(Message, Clone, Debug)]
#[non_exhaustive]
pub struct SurveyFailed {
    /// The level.
    pub level: Arc<Level>,
    /// The panic's message.
    pub reason: String,
}

/// The last answer about the [`WatchedLevel`]. It stays while the next is being worked out.
#[derive(Resource, Reflect, Clone, Debug, Default)]
#[reflect(opaque, Resource)]
pub struct LatestSurvey(pub(super) Option<Surveyed>);

impl LatestSurvey {
    /// The answer, once there is one.
    pub fn get(&self) -> Option<&Surveyed> {
        self.0.as_ref()
    }

    /// The survey that `world` holds, if it is of this `level` and of the current hero.
    pub fn of(world: &World, level: &Level) -> Option<Arc<Survey>> {
        let latest = world.get_resource::<Self>()?.get()?;
        let same_hero = world.get_resource::<Hero>().is_none_or(|now| now == latest.prover.hero());
        (same_hero && *latest.level == *level).then(|| latest.survey.clone())
    }
}
