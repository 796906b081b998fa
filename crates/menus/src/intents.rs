//! One frame's presses, by meaning.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_input::keyboard::{Key, KeyboardInput};
use bevy_input::prelude::*;
use bevy_time::{Real, Time};
use surefoot_controls::{Control, Controls, Device, Trigger};
use surefoot_player::Diverted;
use surefoot_saves::OneButton;
use surefoot_scene::Viewport;

use crate::menu::Menu;
use crate::preferences::Preferences;

const FIRST_REPEAT: Duration = Duration::from_millis(380);
const NEXT_REPEAT: Duration = Duration::from_millis(90);
const STICK_THRESHOLD: f32 = 0.6;

/// A button over time.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Press {
    pub(crate) pressed: bool,
    pub(crate) down: bool,
    held_before: Duration,
    pub(crate) held_for: Duration,
}

impl Press {
    fn advance(&mut self, (pressed, down): (bool, bool), passed: Duration) {
        let held_before = if down && !pressed { self.held_for } else { Duration::ZERO };
        let held_for = if down && !pressed { held_before + passed } else { Duration::ZERO };
        *self = Self { pressed, down, held_before, held_for };
    }

    pub(crate) fn has_just_passed(self, time: Duration) -> bool {
        self.held_before < time && time <= self.held_for
    }
}

/// What the player wants this frame.
#[derive(Resource, Clone, Debug, Default)]
pub(crate) struct Intents {
    /// Across and down.
    pub(crate) step: Option<[i32; 2]>,
    pub(crate) choose: bool,
    pub(crate) back: bool,
    pub(crate) pause: bool,
    pub(crate) hint: bool,
    pub(crate) watch: bool,
    pub(crate) full_screen: bool,
    /// Space, the gamepad's lowest button, or whatever jumps.
    pub(crate) button: Press,
    /// The left mouse button or a touch.
    pub(crate) click: Press,
    pub(crate) pointer: Option<[i32; 2]>,
    pub(crate) pointer_moved: bool,
    /// Letters, and `None` for each backspace.
    pub(crate) typed: Vec<Option<char>>,
    pub(crate) trigger: Option<Trigger>,
    pub(crate) device: Device,
    /// The direction that is down, and the time to its next repeat.
    steering: Option<([i32; 2], Duration)>,
}

impl Intents {
    /// The one button. Many switches for one-button play act as a mouse.
    pub(crate) fn switch(&self) -> Press {
        if self.click.pressed || self.click.down { self.click } else { self.button }
    }

    fn steer(&mut self, tapped: Option<[i32; 2]>, held: &[[i32; 2]], passed: Duration) {
        let going_on = self.steering.filter(|(direction, _)| held.contains(direction));
        // A stick is never "just pressed".
        let begun = tapped.or(held.first().copied().filter(|_| going_on.is_none()));
        (self.step, self.steering) = match (begun, going_on) {
            (Some(direction), _) => (begun, Some((direction, FIRST_REPEAT))),
            (None, Some((direction, wait))) if wait > passed => {
                (None, Some((direction, wait - passed)))
            }
            (None, Some((direction, _))) => (Some(direction), Some((direction, NEXT_REPEAT))),
            (None, None) => (None, None),
        };
    }
}

/// The keys and buttons that mean the same in every menu, however the game is bound.
const FIXED: [(Control, [i32; 2], KeyCode, GamepadButton); 5] = [
    (Control::Left, [-1, 0], KeyCode::ArrowLeft, GamepadButton::DPadLeft),
    (Control::Right, [1, 0], KeyCode::ArrowRight, GamepadButton::DPadRight),
    (Control::Up, [0, -1], KeyCode::ArrowUp, GamepadButton::DPadUp),
    (Control::Down, [0, 1], KeyCode::ArrowDown, GamepadButton::DPadDown),
    (Control::Jump, [0, 0], KeyCode::Space, GamepadButton::South),
];
const CHOOSE: [KeyCode; 2] = [KeyCode::Enter, KeyCode::NumpadEnter];
const BACK: [KeyCode; 2] = [KeyCode::Escape, KeyCode::Backspace];

#[derive(SystemParam)]
pub(crate) struct Devices<'w, 's> {
    keys: Res<'w, ButtonInput<KeyCode>>,
    mouse: Res<'w, ButtonInput<MouseButton>>,
    touches: Res<'w, Touches>,
    pads: Query<'w, 's, &'static Gamepad>,
    diverted: Res<'w, Diverted>,
    viewport: Res<'w, Viewport>,
}

impl Devices<'_, '_> {
    /// Whether any of these was pressed, and whether any is down.
    fn any(&self, keys: &[KeyCode], buttons: &[GamepadButton]) -> (bool, bool) {
        let keys = || keys.iter().copied().filter(|_| !self.diverted.keyboard);
        let buttons = || buttons.iter().copied();
        (
            self.keys.any_just_pressed(keys())
                || self.pads.iter().any(|pad| pad.any_just_pressed(buttons())),
            self.keys.any_pressed(keys()) || self.pads.iter().any(|pad| pad.any_pressed(buttons())),
        )
    }

    fn is_stick_toward(&self, [x, y]: [i32; 2]) -> bool {
        let mut sticks = self.pads.iter().map(Gamepad::left_stick);
        sticks.any(|stick| stick.x * x as f32 - stick.y * y as f32 > STICK_THRESHOLD)
    }

    fn trigger(&self) -> Option<Trigger> {
        let key = self.keys.get_just_pressed().next().filter(|_| !self.diverted.keyboard);
        let button = self.pads.iter().flat_map(Gamepad::get_just_pressed).next();
        key.copied().map(Trigger::Key).or(button.copied().map(Trigger::Pad))
    }

    fn pointer(&self) -> Option<[i32; 2]> {
        let Viewport { corner, scale, cursor, .. } = *self.viewport;
        let touch = self.touches.iter_just_pressed().next().map(|touch| touch.position());
        let touched = touch.map(|at| [0, 1].map(|axis| ((at[axis] - corner[axis]) / scale) as i32));
        touched.or(cursor).filter(|_| !self.diverted.pointer)
    }

    fn click(&self) -> (bool, bool) {
        let pressed = self.mouse.just_pressed(MouseButton::Left) || self.touches.any_just_pressed();
        let down = self.mouse.pressed(MouseButton::Left) || self.touches.iter().next().is_some();
        (pressed && !self.diverted.pointer, down && !self.diverted.pointer)
    }
}

pub(crate) fn read_intents(
    devices: Devices,
    mut keystrokes: MessageReader<KeyboardInput>,
    (controls, preferences, menu): (Res<Controls>, Res<Preferences>, Res<Menu>),
    time: Res<Time<Real>>,
    intents: ResMut<Intents>,
) {
    let (intents, passed) = (intents.into_inner(), time.delta());
    let one_button = preferences.0.one_button != OneButton::Off;
    let (mut tapped, mut held) = (None, Vec::new());
    for (control, direction, key, button) in FIXED {
        let is_the_switch = one_button && control == Control::Jump;
        let mut bound = controls.of_control(control).clone();
        bound.keys.retain(|key| (is_the_switch || !menu.is_typing()) && !is_fixed_key(*key));
        bound.pad.retain(|button| !is_fixed_button(*button));
        bound.keys.push(key);
        bound.pad.push(button);
        let (pressed, down) = devices.any(&bound.keys, &bound.pad);
        if control == Control::Jump {
            intents.button.advance((pressed, down), passed);
        } else {
            tapped = tapped.or(pressed.then_some(direction));
            held.extend((down || devices.is_stick_toward(direction)).then_some(direction));
        }
    }
    intents.steer(tapped, &held, passed);

    let pressed = |keys: &[KeyCode], buttons: &[GamepadButton]| devices.any(keys, buttons).0;
    let bound = |control| controls.of_control(control);
    let right_click = devices.mouse.just_pressed(MouseButton::Right) && !devices.diverted.pointer;
    let back_keys = if menu.is_typing() { &BACK[..1] } else { &BACK };
    intents.choose = pressed(&CHOOSE, &[]);
    intents.back = pressed(back_keys, &[GamepadButton::East]) || right_click;
    intents.pause = pressed(&[KeyCode::Escape], &[GamepadButton::Start]);
    intents.hint = pressed(&bound(Control::Hint).keys, &bound(Control::Hint).pad);
    intents.watch = pressed(&bound(Control::Watch).keys, &bound(Control::Watch).pad);
    intents.full_screen = pressed(&[KeyCode::F11], &[]);
    intents.trigger = devices.trigger();

    let pointer = devices.pointer();
    intents.pointer_moved = intents.pointer.is_some() && pointer != intents.pointer;
    intents.pointer = pointer;
    intents.click.advance(devices.click(), passed);

    let strokes = keystrokes.read().filter(|stroke| {
        let is_the_switch = one_button && bound(Control::Jump).keys.contains(&stroke.key_code);
        stroke.state.is_pressed() && !devices.diverted.keyboard && !is_the_switch
    });
    let typed = strokes.filter_map(|stroke| match &stroke.logical_key {
        Key::Character(text) => text.chars().next().map(Some),
        Key::Backspace => Some(None),
        _ => None,
    });
    intents.typed = typed.collect();

    intents.device = match intents.trigger {
        Some(Trigger::Key(_)) => Device::Keyboard,
        Some(Trigger::Pad(_)) => Device::Pad,
        None if intents.click.pressed => Device::Pointer,
        _ => intents.device,
    };
}

fn is_fixed_key(key: KeyCode) -> bool {
    FIXED.iter().any(|fixed| fixed.2 == key) || CHOOSE.contains(&key) || BACK.contains(&key)
}

fn is_fixed_button(button: GamepadButton) -> bool {
    FIXED.iter().any(|fixed| fixed.3 == button) || button == GamepadButton::East
}
