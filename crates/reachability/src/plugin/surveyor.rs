//! Begins surveys and collects them.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use surefoot_physics::{Hero, Level};
use surefoot_task::Task;

use super::hero_prover::HeroProver;
use super::messages::{LatestSurvey, SurveyFailed, SurveyLevel, Surveyed, WatchedLevel};

/// One slow survey of the watched level does not hold up the next, and a brush cannot fill the pool.
const MOST_AT_ONCE: usize = 2;

pub(super) struct Job {
    level: Arc<Level>,
    task: Task<Surveyed>,
}

impl Job {
    fn begin(level: &Arc<Level>, prover: &HeroProver) -> Self {
        let (kept, level, prover) = (level.clone(), level.clone(), prover.clone());
        let task = Task::spawn(move || {
            let survey = Arc::new(prover.get().survey(&level));
            Surveyed { level, prover, survey }
        });
        Self { level: kept, task }
    }
}

#[derive(SystemParam)]
pub(super) struct Answers<'w> {
    found: MessageWriter<'w, Surveyed>,
    failed: MessageWriter<'w, SurveyFailed>,
}

impl Answers<'_> {
    /// Once `job` has ended, announces that and returns what it found, if anything.
    fn collect(&mut self, job: &mut Job) -> Option<Option<Surveyed>> {
        let answer = job.task.try_poll()?;
        match &answer {
            Ok(found) => _ = self.found.write(found.clone()),
            Err(panic) => {
                self.failed
                    .write(SurveyFailed { level: job.level.clone(), reason: panic.to_string() });
            }
        }
        Some(answer.ok())
    }
}

pub(super) fn answer(
    mut questions: MessageReader<SurveyLevel>,
    prover: Res<HeroProver>,
    mut answers: Answers,
    mut jobs: Local<Vec<Job>>,
    mut commands: Commands,
) {
    jobs.retain_mut(|job| answers.collect(job).is_none());
    for SurveyLevel { level, watch } in questions.read() {
        if *watch {
            commands.insert_resource(WatchedLevel(level.clone()));
        } else {
            jobs.push(Job::begin(level, &prover));
        }
    }
}

pub(super) fn watch(
    watched: Option<Res<WatchedLevel>>,
    prover: Res<HeroProver>,
    mut latest: ResMut<LatestSurvey>,
    mut answers: Answers,
    mut jobs: Local<Vec<Job>>,
    // Holding the level makes an edit copy it, so that its address tells whether it has changed.
    mut begun: Local<Option<(Arc<Level>, Hero)>>,
) {
    let Some(WatchedLevel(level)) = watched.as_deref() else {
        if begun.take().is_some() {
            (*jobs, latest.0) = (Vec::new(), None);
        }
        return;
    };
    let mut newest_first = jobs.iter_mut().enumerate().rev();
    if let Some((index, found)) = newest_first.find_map(|(i, job)| Some((i, answers.collect(job)?)))
    {
        jobs.drain(..=index);
        latest.0 = found;
    }
    let is_begun = begun
        .as_ref()
        .is_some_and(|(last, hero)| Arc::ptr_eq(last, level) && hero == prover.hero());
    if !is_begun && jobs.len() < MOST_AT_ONCE {
        jobs.push(Job::begin(level, &prover));
        *begun = Some((level.clone(), prover.hero().clone()));
    }
}
