//! The four ways to work a menu, each through the events that its device sends.

use bevy_ecs::prelude::*;
use bevy_input::ButtonState::{Pressed, Released};
use bevy_input::gamepad::{
    GamepadConnection, GamepadConnectionEvent, RawGamepadButtonChangedEvent, RawGamepadEvent,
};
use bevy_input::keyboard::{Key, KeyboardInput};
use bevy_input::mouse::MouseButtonInput;
use bevy_input::prelude::*;
use surefoot_scene::Viewport;

use crate::rig::Game;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hands {
    Keyboard,
    Gamepad,
    Mouse,
    OneButton,
}

impl Game {
    pub(crate) fn key(&mut self, key_code: KeyCode, down: bool) {
        self.stroke(key_code, Key::Dead(None), down);
    }

    fn stroke(&mut self, key_code: KeyCode, logical_key: Key, down: bool) {
        let (state, window) = (if down { Pressed } else { Released }, Entity::PLACEHOLDER);
        self.send(KeyboardInput {
            key_code,
            logical_key,
            state,
            text: None,
            repeat: false,
            window,
        });
    }

    pub(crate) fn hold(&mut self, keys: &[KeyCode], frames: u32) {
        keys.iter().for_each(|&key| self.key(key, true));
        self.frames(frames);
        keys.iter().for_each(|&key| self.key(key, false));
        self.frames(1);
    }

    pub(crate) fn tap(&mut self, key: KeyCode) {
        self.hold(&[key], 1);
    }

    /// Every letter is sent as the key S, which steers a menu that is not being typed in.
    pub(crate) fn type_in(&mut self, text: &str) {
        for (letter, down) in text.chars().flat_map(|letter| [(letter, true), (letter, false)]) {
            match letter {
                '\x08' => self.stroke(KeyCode::Backspace, Key::Backspace, down),
                _ => self.stroke(KeyCode::KeyS, Key::Character(letter.to_string().into()), down),
            }
            self.frames(1);
        }
    }

    pub(crate) fn plug_in(&mut self, plugged: bool) {
        let pad =
            GamepadConnection::Connected { name: "pad".into(), vendor_id: None, product_id: None };
        let connection = if plugged { pad } else { GamepadConnection::Disconnected };
        self.send(GamepadConnectionEvent::new(self.pad, connection));
        self.frames(2);
    }

    pub(crate) fn press(&mut self, button: GamepadButton) {
        for value in [1.0, 0.0] {
            self.send(RawGamepadEvent::Button(RawGamepadButtonChangedEvent::new(
                self.pad, button, value,
            )));
            self.frames(1);
        }
    }

    pub(crate) fn click(&mut self, button: MouseButton, at: [i32; 2]) {
        self.app.world_mut().resource_mut::<Viewport>().cursor = Some(at);
        for state in [Pressed, Released] {
            self.send(MouseButtonInput { button, state, window: Entity::PLACEHOLDER });
            self.frames(1);
        }
    }

    /// Chooses each item in turn by keyboard.
    #[track_caller]
    pub(crate) fn pick(&mut self, labels: &[&str]) {
        Hands::Keyboard.choose(self, labels);
    }
}

impl Hands {
    #[track_caller]
    pub(crate) fn choose(self, game: &mut Game, labels: &[&str]) {
        for label in labels {
            // Longer than any screen ignores presses for.
            game.frames(15);
            let target = game.find(label);
            match self {
                Self::Mouse => game.click(MouseButton::Left, [target[0], target[1] + 3]),
                Self::OneButton => wait_and_tap(game, label, target),
                Self::Keyboard | Self::Gamepad => self.steer_to(game, label, target),
            }
        }
    }

    #[track_caller]
    fn steer_to(self, game: &mut Game, label: &str, target: [i32; 2]) {
        for _ in 0..30 {
            let at = game.lit()[0].1;
            match at {
                _ if at == target => {
                    return self.either(game, KeyCode::Enter, GamepadButton::South);
                }
                [_, y] if y == target[1] => {
                    self.either(game, KeyCode::ArrowRight, GamepadButton::DPadRight)
                }
                _ => self.either(game, KeyCode::ArrowDown, GamepadButton::DPadDown),
            }
        }
        panic!("{self:?} cannot reach {label:?}");
    }

    fn either(self, game: &mut Game, key: KeyCode, button: GamepadButton) {
        if self == Self::Gamepad { game.press(button) } else { game.tap(key) }
    }

    pub(crate) fn back(self, game: &mut Game) {
        match self {
            Self::Mouse => game.click(MouseButton::Right, [0, 0]),
            Self::OneButton => game.hold(&[KeyCode::Space], 50),
            Self::Keyboard | Self::Gamepad => {
                self.either(game, KeyCode::Escape, GamepadButton::East)
            }
        }
    }

    pub(crate) fn pause(self, game: &mut Game) {
        match self {
            Self::Mouse => game.click(MouseButton::Left, [378, 5]),
            Self::OneButton => game.hold(&[KeyCode::Space], 160),
            Self::Keyboard | Self::Gamepad => {
                self.either(game, KeyCode::Escape, GamepadButton::Start)
            }
        }
    }
}

#[track_caller]
fn wait_and_tap(game: &mut Game, label: &str, target: [i32; 2]) {
    game.until(label, |game| game.lit().contains(&(label, target)));
    let is_whole_row = game.lit().len() > 1;
    game.tap(KeyCode::Space);
    if is_whole_row {
        wait_and_tap(game, label, target);
    }
}
