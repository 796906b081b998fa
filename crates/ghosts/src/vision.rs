//! "Show me", and the last chance after a death.

use bevy_ecs::prelude::*;
use surefoot_controls::Controls;
use surefoot_game::{CurrentStage, Phase, Run, Task};
use surefoot_hud::paint::{HEIGHT, Paint, STRIP, WIDTH, keycaps_width};
use surefoot_hud::{Countdown, Foreground, Notices};
use surefoot_physics::{Buttons, Ticks};
use surefoot_scene::{Align, Caption, Interface, Shade};
use surefoot_tick::{Outcome, Tick};

use crate::film::{Actor, Frame, Take};
use crate::stand_ins;

/// In ticks: the run-up to the last chance, the most that is shown after it, and each standstill.
const RUN_UP: usize = 40;
const AFTERMATH: usize = 150;
const STANDSTILL: usize = 45;
/// In pixels.
const ABOVE_THE_HEAD: i64 = 26;
/// The middle of the picture that the results leave free.
const BESIDE_RESULTS: i32 = 116;

/// A film of what could happen, shown while the real game stands still.
#[derive(Resource)]
pub struct Vision {
    kind: Kind,
    /// The real game's tick, at which alone the film is true.
    tick: Ticks,
    filming: Task<Vec<Frame>>,
    frames: Vec<Frame>,
    shown_for: usize,
}

enum Kind {
    Hint,
    /// It stops at the frame `parting`, where the attempt and the rescue part ways.
    LastChance {
        advice: String,
        parting: usize,
    },
}

impl Vision {
    fn begin(world: &mut World, kind: Kind, film: impl FnOnce() -> Vec<Frame> + Send + 'static) {
        let (tick, filming) = (world.resource::<Tick>().0, Task::spawn(film));
        world.insert_resource(Self { kind, tick, filming, frames: vec![], shown_for: 0 });
    }

    /// Whether it shows the way on, and not a last chance.
    pub fn is_hint(&self) -> bool {
        matches!(self.kind, Kind::Hint)
    }

    fn frame(&self) -> Option<&Frame> {
        let index = match self.kind {
            Kind::LastChance { parting, .. } if self.shown_for > parting => {
                self.shown_for.saturating_sub(STANDSTILL).max(parting)
            }
            _ => self.shown_for,
        };
        self.frames.get(index).or(self.frames.last())
    }

    fn has_ended(&self) -> bool {
        self.shown_for
            >= self.frames.len() + if self.is_hint() { STANDSTILL / 2 } else { 2 * STANDSTILL }
    }
}

/// Shows the way on from here, if a person is playing. That marks the run as assisted.
pub fn show_hint(world: &mut World) {
    let run = world.resource::<Run>();
    let in_play =
        *run.phase() == Phase::Playing && *world.resource::<Outcome>() == Outcome::Unfinished;
    let may_ask = in_play && run.is_played_by_hand(world.resource());
    let Some(take) = Take::of(world).filter(|_| may_ask) else { return };
    let planning = world.resource::<CurrentStage>().stage.course.plan(world);
    Vision::begin(world, Kind::Hint, move || {
        let Some(plan) = planning.wait() else { return vec![] };
        let shown = if plan.hint == Ticks::ZERO { plan.inputs.ticks() } else { plan.hint };
        take.film(usize::MAX, plan.inputs.iter().take(shown.0 as usize))
    });
}

/// After a death, shows how it could have been avoided, if the mode can tell.
pub fn show_last_chance(world: &mut World) {
    let died =
        *world.resource::<Outcome>() == Outcome::Died && !world.resource::<Run>().is_replay();
    let Some(take) = Take::of(world).filter(|_| died) else { return };
    let course = &world.resource::<CurrentStage>().stage.course;
    let Some(rescue) = course.rescue(world, &take.played) else { return };
    let last_chance = rescue.last_chance.0 as usize;
    let from = last_chance.saturating_sub(RUN_UP);
    let kind = Kind::LastChance { advice: rescue.advice, parting: last_chance - from };
    Vision::begin(world, kind, move || {
        let run_up = take.played.iter().take(last_chance).skip(from);
        take.film(from, run_up.chain(rescue.inputs.iter().take(AFTERMATH)))
    });
}

/// Puts the real scene back. After a hint, the countdown begins.
pub fn end_vision(world: &mut World) {
    let Some(vision) = world.remove_resource::<Vision>() else { return };
    stand_ins::strike(world);
    if vision.is_hint() {
        world.resource_mut::<Countdown>().set(true);
    }
}

pub(crate) fn project(world: &mut World) {
    let goes_on = world.try_resource_scope(|world, mut vision: Mut<Vision>| {
        vision.tick == world.resource::<Tick>().0 && advance(&mut vision, world)
    });
    if goes_on == Some(false) {
        end_vision(world);
    }
}

/// Shows the next frame, and tells whether there is more to come.
fn advance(vision: &mut Vision, world: &mut World) -> bool {
    if vision.frames.is_empty() {
        let Some(frames) = vision.filming.try_poll() else { return true };
        vision.frames = frames.unwrap_or_default();
        match (vision.is_hint(), vision.frames.is_empty()) {
            (true, true) => world.resource_mut::<Notices>().say("No way on was found from here."),
            (true, false) => world.resource_mut::<Run>().marks.assisted = true,
            (false, _) => {}
        }
    }
    let Some(frame) = vision.frame() else { return false };
    let (marked, words) = match vision.kind {
        Kind::LastChance { parting, .. } => (vision.frames.get(parting), "LAST CHANCE"),
        Kind::Hint => (Some(frame), "↓"),
    };
    let marker = marked.map(|frame| Actor {
        id: Entity::PLACEHOLDER,
        place: frame.hero.offset(0, -ABOVE_THE_HEAD),
        look: None,
        glow: None,
        caption: Some(Caption(words.into())),
    });
    stand_ins::cover(world, frame.actors.iter().chain(&marker), frame.framing, vision.is_hint());
    vision.shown_for += 1;
    if vision.has_ended() && !vision.is_hint() {
        vision.shown_for = 0;
    }
    !vision.has_ended()
}

/// Says what is being shown, and which buttons the ghost holds.
pub(crate) fn caption(
    vision: If<Res<Vision>>,
    (controls, front): (Res<Controls>, Res<Foreground>),
    mut interface: ResMut<Interface>,
) {
    let out = &mut interface.0;
    let (middle, text) = match &vision.kind {
        Kind::Hint if vision.frames.is_empty() => (WIDTH / 2, "Looking for a way..."),
        Kind::Hint => (WIDTH / 2, "Like this"),
        Kind::LastChance { advice, .. } => {
            (BESIDE_RESULTS, &*format!("You could have lived: {advice}"))
        }
    };
    out.banner([middle, STRIP + 5], &[], text);
    let used = vision.frames.iter().fold(Buttons::NONE, |used, frame| used | frame.buttons);
    let Some(frame) = vision.frame().filter(|_| used != Buttons::NONE) else { return };
    let keys = controls.labels(used, front.device);
    let [mut x, y] = [middle - keycaps_width(&keys) / 2, HEIGHT - STRIP - 18];
    out.card([x - 3, y - 3], [keycaps_width(&keys) + 4, 17]);
    for (button, key) in
        Buttons::EVERY.iter().copied().filter(|&one| used.has(one)).zip(keys.chunks(1))
    {
        if frame.buttons.has(button) {
            out.keycaps([x, y], key);
        } else {
            out.text([x + 3, y + 2], &key[0], Align::Left, Shade::Dark);
        }
        x += keycaps_width(key);
    }
}
