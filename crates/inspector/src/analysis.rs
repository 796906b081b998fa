//! Keeps the survey and the picture of the course being played up to date.

use std::sync::Arc;

use bevy::prelude::*;
use surefoot_game::{Course, CurrentStage, Survey, Task};
use surefoot_physics::Ticks;
use surefoot_sketch::{Area, Sketch};
use surefoot_tick::Tick;

use crate::newest::Newest;
use crate::tuning::whole_course;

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
    /// The survey is that of another course.
    outdated: bool,
    surveys: Newest<Survey>,
    pictures: Newest<Sketch>,
}

impl Analysis {
    pub(crate) fn is_outdated(&self) -> bool {
        self.outdated
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.outdated || self.pictures.is_busy()
    }

    pub(crate) fn update(&mut self, world: &World) {
        let Some(current) = world.get_resource::<CurrentStage>() else {
            *self = Self::default();
            return;
        };
        let course = &current.stage.course;
        if !self.course.as_ref().is_some_and(|known| Arc::ptr_eq(known, course)) {
            self.course = Some(course.clone());
            (self.behind, self.outdated) = (true, true);
        }
        let now = world.resource::<Tick>().0;
        // The tick runs backwards on a retry.
        let stale = self.survey.stale_at.is_some_and(|at| now >= at || now < self.asked_at);
        let due = self.behind || (stale && now != self.asked_at && !self.surveys.is_busy());
        if due && self.surveys.has_room() {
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
            self.survey = survey;
            self.outdated = self.behind || self.surveys.is_busy();
        }
        if let Some(picture) = self.pictures.poll() {
            self.bounds = picture.bounds();
            self.picture = picture;
        }
    }
}
