//! Teaches a mode's controls, one at a time, the first time that each is of use.

use std::collections::BTreeMap;

use bevy_ecs::prelude::*;
use surefoot_controls::{Control, Controls, Device};
use surefoot_game::{Lesson, Mode, Pilot, Run};
use surefoot_physics::{Buttons, Physics, Subpixels, Ticks};
use surefoot_tick::Input;

/// Time to read a lesson that is already being obeyed.
const SHORTEST: Ticks = Ticks(150);
/// For a line that has no button to wait for.
const READING: Ticks = Ticks(240);
const LONGEST: Ticks = Ticks(600);

/// The last lesson, whose key is not one of the game's buttons.
const HINT: Lesson = Lesson { buttons: Buttons::NONE, text: "a ghost shows the way" };

/// The mode's own lessons, and then those of the moves that a hero of these `physics` has in it.
pub fn lessons_for(mode: &dyn Mode, physics: &Physics) -> impl Iterator<Item = Lesson> + use<> {
    let moves = [
        (physics.wall_jump_speed > Subpixels::ZERO, Buttons::JUMP, "at a wall, to kick off it"),
        (physics.dash_distance > Subpixels::ZERO, Buttons::DASH, "dash the way you steer"),
        (physics.drop_through, Buttons::DOWN | Buttons::JUMP, "drop through a platform"),
    ];
    let in_use = mode.has_every_move();
    let moves = moves.into_iter().filter(move |(has, ..)| *has && in_use);
    mode.about()
        .lessons
        .iter()
        .copied()
        .chain(moves.map(|(_, buttons, text)| Lesson { buttons, text }))
}

/// How far each mode has been taught.
#[derive(Resource, Default)]
pub(crate) struct Lessons(BTreeMap<&'static str, Progress>);

#[derive(Default)]
struct Progress {
    learned: Vec<&'static str>,
    current: Option<Lesson>,
    shown_for: Ticks,
    tried: Buttons,
}

pub(crate) fn follow(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    (input, physics): (Res<Input>, If<Res<Physics>>),
    mut lessons: ResMut<Lessons>,
) {
    if !run.is_played_by_hand(&pilot) {
        return;
    }
    let progress = lessons.0.entry(run.spec.mode.about().name).or_default();
    progress.tried |= input.pressed;
    let all = || lessons_for(run.spec.mode, &physics).chain([HINT]);
    let next = |learned: &[&str]| all().find(|lesson| !learned.contains(&lesson.text));
    if let Some(Lesson { buttons, text }) = next(&progress.learned) {
        progress.shown_for += Ticks(1);
        let due = match buttons {
            Buttons::NONE => READING,
            _ if progress.tried.has(buttons) => SHORTEST,
            _ => LONGEST,
        };
        if progress.shown_for >= due {
            progress.learned.push(text);
            progress.shown_for = Ticks::ZERO;
        }
    }
    progress.current = next(&progress.learned);
}

impl Lessons {
    /// The keys and the words of the lesson that `mode` has come to.
    pub(crate) fn current(
        &self,
        mode: &dyn Mode,
        controls: &Controls,
        device: Device,
    ) -> Option<(Vec<String>, &'static str)> {
        let Lesson { buttons, text } = self.0.get(mode.about().name)?.current?;
        let keys = if text == HINT.text {
            vec![controls.label(Control::Hint, device)]
        } else {
            controls.labels(buttons, device)
        };
        Some((keys, text))
    }
}
