//! Teaches a mode's controls, one at a time, the first time that it is played.

use std::collections::BTreeMap;

use bevy_ecs::prelude::*;
use surefoot_controls::{Control, Controls, Device};
use surefoot_game::{About, Pilot, Run};
use surefoot_physics::{Buttons, Ticks};
use surefoot_tick::Input;

/// Time to read a lesson that is already being obeyed.
const SHORTEST: Ticks = Ticks(150);
/// For a line that has no button to wait for.
const READING: Ticks = Ticks(240);
const LONGEST: Ticks = Ticks(600);

/// How far each mode has been taught.
#[derive(Resource, Default)]
pub(crate) struct Lessons(BTreeMap<&'static str, Progress>);

#[derive(Clone, Copy, Default)]
struct Progress {
    lesson: usize,
    shown_for: Ticks,
    tried: Buttons,
}

pub(crate) fn follow(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    input: Res<Input>,
    mut lessons: ResMut<Lessons>,
) {
    if !run.is_played_by_hand(&pilot) {
        return;
    }
    let about = run.spec.mode.about();
    let progress = lessons.0.entry(about.name).or_default();
    progress.shown_for += Ticks(1);
    progress.tried |= input.pressed;
    let due = match about.lessons.get(progress.lesson).map(|lesson| lesson.buttons) {
        None | Some(Buttons::NONE) => READING,
        Some(buttons) if progress.tried.has(buttons) => SHORTEST,
        Some(_) => LONGEST,
    };
    if progress.shown_for >= due {
        (progress.lesson, progress.shown_for) = (progress.lesson + 1, Ticks::ZERO);
    }
}

impl Lessons {
    /// The keys and the words of the lesson that `about`'s mode has come to.
    pub(crate) fn current(
        &self,
        about: &About,
        controls: &Controls,
        device: Device,
    ) -> Option<(Vec<String>, &'static str)> {
        let index = self.0.get(about.name)?.lesson;
        match about.lessons.get(index) {
            Some(lesson) => Some((controls.labels(lesson.buttons, device), lesson.text)),
            None => (index == about.lessons.len())
                .then(|| (vec![controls.label(Control::Hint, device)], "a ghost shows the way")),
        }
    }
}
