//! Breaking into play: pausing, hints, and handing the controls to the AI.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_input::gamepad::GamepadConnectionEvent;
use bevy_time::{Real, Time};
use bevy_window::WindowFocused;
use surefoot_game::{Phase, Pilot, Run};
use surefoot_ghosts::{Vision, end_vision};
use surefoot_hud::{Countdown, is_on_pause_button};
use surefoot_physics::Buttons;
use surefoot_player::Latch;
use surefoot_records::bank;
use surefoot_saves::OneButton;
use surefoot_scene::CueKind;
use surefoot_tick::Clock;

use crate::intents::Intents;
use crate::menu::{self, Menu};
use crate::preferences::settings;
use crate::screen::Screen;
use crate::session::{HOLD, Session};

/// Under this hold the view keeps its animations and its camera moving.
const GHOST_HOLD: &str = "ghost";
/// Longer than any jump or glide.
const HOLD_TO_PAUSE: Duration = Duration::from_millis(2500);

pub(crate) fn obey_shortcuts(world: &mut World) {
    let Some(run) = world.get_resource::<Run>() else { return };
    let (intents, pilot) = (world.resource::<Intents>(), world.resource::<Pilot>());
    let one_button = settings(world).one_button != OneButton::Off;
    let pressed_pause = intents.pause
        || (intents.click.pressed && intents.pointer.is_some_and(is_on_pause_button))
        || (one_button && intents.switch().has_just_passed(HOLD_TO_PAUSE));
    let may_swap = pilot.is_engaged() || run.is_struggling(*world.resource());
    if world.get_resource::<Vision>().is_some_and(Vision::is_hint) {
        if pressed_pause || intents.hint || intents.choose || intents.switch().pressed {
            end_vision(world);
        }
    } else if pressed_pause {
        pause(world);
    } else if intents.hint {
        show_hint(world);
    } else if intents.watch && may_swap && !run.is_replay() {
        swap_pilot(world);
    }
}

pub(crate) fn show_hint(world: &mut World) {
    // The score so far was earned without help.
    bank(world);
    surefoot_ghosts::show_hint(world);
}

/// Hands the stage to the AI, or takes the controls back.
pub(crate) fn swap_pilot(world: &mut World) {
    bank(world);
    let engage = !world.resource::<Pilot>().is_engaged();
    world.resource_mut::<Pilot>().engage(engage);
    world.resource_mut::<Session>().is_helped = engage;
    world.resource_mut::<Countdown>().set(!engage);
}

fn pause(world: &mut World) {
    if world.contains_resource::<Session>() && !world.resource::<Menu>().is_open() {
        bank(world);
        end_vision(world);
        menu::sound(world, CueKind::MenuChoose);
        menu::open(world, Screen::Pause);
    }
}

/// Leaves the pause. A hero who runs by himself gets a countdown.
pub(crate) fn resume(world: &mut World) {
    world.resource_mut::<Menu>().close();
    let run = world.resource::<Run>();
    let hurried = run.spec.mode.about().endless
        && *run.phase() == Phase::Playing
        && run.is_played_by_hand(world.resource());
    world.resource_mut::<Countdown>().set(hurried);
}

pub(crate) fn pause_when_left_alone(
    mut focus: MessageReader<WindowFocused>,
    mut pads: MessageReader<GamepadConnectionEvent>,
    run: Option<Res<Run>>,
    pilot: Res<Pilot>,
    // A window may open unfocused, which is no loss of focus.
    mut is_focused: Local<bool>,
    mut commands: Commands,
) {
    let mut left = pads.read().filter(|pad| pad.disconnected()).count() > 0;
    for change in focus.read() {
        left |= std::mem::replace(&mut *is_focused, change.focused) && !change.focused;
    }
    if left && run.is_some_and(|run| run.is_played_by_hand(&pilot)) {
        commands.queue(pause);
    }
}

/// Stops the clock under a menu, a hint or a countdown, and keeps their presses from the hero.
pub(crate) fn hold_the_game(
    (session, mut countdown): (Option<Res<Session>>, ResMut<Countdown>),
    menu: Res<Menu>,
    vision: Option<Res<Vision>>,
    time: Res<Time<Real>>,
    mut clock: ResMut<Clock>,
    mut latch: ResMut<Latch>,
    mut muffled: Local<bool>,
) {
    let hinting = vision.is_some_and(|vision| vision.is_hint());
    let covered = menu.is_open() || hinting;
    let counting = !covered && session.is_some() && countdown.count().is_some();
    clock.hold(GHOST_HOLD, hinting);
    clock.hold(HOLD, session.is_some() && (covered || counting));
    if counting {
        countdown.advance(time.delta());
        // A button that is down as the count ends is meant: it may be holding a glide.
        latch.forget_presses();
        *muffled = false;
    } else if covered || *muffled {
        latch.forget_presses();
        // The press that chose "Resume" must not jump, however long it lasts.
        let held = latch.clone().take();
        latch.observe(held.without(Buttons::JUMP), Buttons::NONE);
        *muffled = covered || held.has(Buttons::JUMP);
    }
}
