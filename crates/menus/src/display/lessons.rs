//! Teaches a mode's controls, one at a time, the first time that it is played.

use std::collections::BTreeMap;

use bevy_ecs::prelude::*;
use surefoot_game::{Phase, Pilot, Run};
use surefoot_physics::{Buttons, Ticks};
use surefoot_scene::{Hud, Interface};
use surefoot_tick::Input;

use super::hud::draw_tip;
use crate::input::{Control, Controls, Intents};
use crate::session::is_played_by_hand;

pub(super) const TOP: i32 = 2;
/// Time to read a lesson that is already being obeyed.
const SHORTEST: Ticks = Ticks(150);
/// For a line that has no button to wait for.
const READING: Ticks = Ticks(240);
const LONGEST: Ticks = Ticks(600);

/// How far each mode has been taught.
#[derive(Resource, Default)]
pub(super) struct Lessons(BTreeMap<&'static str, Progress>);

#[derive(Clone, Copy, Default)]
struct Progress {
    lesson: usize,
    shown_for: Ticks,
    tried: Buttons,
}

pub(super) fn follow(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    input: Res<Input>,
    mut lessons: ResMut<Lessons>,
) {
    if !is_played_by_hand(&run, &pilot) {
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

pub(super) fn draw(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    (controls, intents): (Res<Controls>, Res<Intents>),
    (lessons, hud): (Res<Lessons>, Res<Hud>),
    mut interface: ResMut<Interface>,
) {
    let about = run.spec.mode.about();
    let teaching = *run.phase() == Phase::Playing && is_played_by_hand(&run, &pilot);
    let Some(progress) = lessons.0.get(about.name).filter(|_| teaching) else { return };
    let (keys, text) = match about.lessons.get(progress.lesson) {
        Some(lesson) => (controls.labels(lesson.buttons, intents.device), lesson.text),
        None if progress.lesson == about.lessons.len() => {
            (vec![controls.label(Control::Hint, intents.device)], "a ghost shows the way")
        }
        None => return,
    };
    draw_tip(&mut interface.0, &hud, TOP, &keys, text);
}
