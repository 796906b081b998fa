//! Keeps the survey and the picture of the course being played up to date.

use std::sync::Arc;
use std::time::{Duration, Instant};

use bevy::ecs::message::MessageCursor;
use bevy::prelude::*;
use surefoot_game::{Course, CurrentStage, Survey, Task};
use surefoot_physics::{Level, Ticks};
use surefoot_reachability::{SurveyFailed, SurveyLevel, Surveyed, WatchedLevel};
use surefoot_sketch::{Area, Sketch};
use surefoot_tick::Tick;

use crate::newest::Newest;
use crate::tuning::whole_course;

/// How long a newer level waits for the overlays of the one on show.
const PATIENCE: Duration = Duration::from_millis(250);

#[derive(Default)]
pub(crate) struct Analysis {
    pub(crate) survey: Survey,
    pub(crate) picture: Sketch,
    /// The box around the picture.
    pub(crate) bounds: Option<Area>,
    course: Option<Arc<dyn Course>>,
    asked_at: Ticks,
    /// The course has changed, and its survey has not been asked for yet.
    behind: bool,
    /// Since when the survey has been that of another course.
    outdated: Option<Instant>,
    /// The course's tiles, while the reachability plugin has yet to answer about them.
    unproven: Option<Arc<Level>>,
    answers: MessageCursor<Surveyed>,
    failures: MessageCursor<SurveyFailed>,
    surveys: Newest<Survey>,
    pictures: Newest<Sketch>,
}

impl Analysis {
    pub(crate) fn is_outdated(&self) -> bool {
        self.outdated.is_some()
    }

    /// Whether to leave the level on show a moment longer, so that under a moving slider the
    /// overlays keep up with the levels.
    pub(crate) fn is_about_to_show(&self) -> bool {
        self.outdated.is_some_and(|since| since.elapsed() < PATIENCE)
    }

    /// Forgets all, and lets the reachability plugin rest.
    pub(crate) fn stop(&mut self, world: &mut World) {
        if std::mem::take(self).course.is_some() {
            world.remove_resource::<WatchedLevel>();
        }
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.is_outdated() || self.pictures.is_busy()
    }

    pub(crate) fn update(&mut self, world: &mut World) {
        let Some(current) = world.get_resource::<CurrentStage>() else { return self.stop(world) };
        let course = current.stage.course.clone();
        if !self.course.as_ref().is_some_and(|known| Arc::ptr_eq(known, &course)) {
            (self.behind, self.outdated) = (true, Some(Instant::now()));
            // A course of tiles makes its overlays from the plugin's survey.
            self.unproven = course.tiles().map(Arc::new);
            world.write_message_batch(self.unproven.clone().map(SurveyLevel::watch));
            self.course = Some(course.clone());
        }
        let answered = self.answers.read(world.resource()).map(|answer| &answer.level);
        for level in answered.chain(self.failures.read(world.resource()).map(|it| &it.level)) {
            self.unproven.take_if(|asked| Arc::ptr_eq(asked, level));
        }
        let now = world.resource::<Tick>().0;
        // The tick runs backwards on a retry.
        let stale = self.survey.stale_at.is_some_and(|at| now >= at || now < self.asked_at);
        let due = self.behind || (stale && now != self.asked_at && !self.surveys.is_busy());
        if due && self.unproven.is_none() && self.surveys.has_room() {
            self.surveys.start(course.survey(world));
            let whole = whole_course(world).unwrap_or_else(|| course.clone());
            self.pictures.start(Task::spawn(move || whole.sketch()));
            (self.asked_at, self.behind) = (now, false);
        }
        self.collect();
    }

    /// Takes in whatever has been finished.
    pub(crate) fn collect(&mut self) {
        if let Some(survey) = self.surveys.poll() {
            let crashed =
                |panic| Survey { summary: format!("The survey crashed: {panic}"), ..default() };
            self.survey = survey.unwrap_or_else(crashed);
            self.outdated = self.outdated.filter(|_| self.behind || self.surveys.is_busy());
        }
        if let Some(Ok(picture)) = self.pictures.poll() {
            self.bounds = picture.bounds();
            self.picture = picture;
        }
    }
}
