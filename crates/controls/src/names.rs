//! What keys and buttons are called on screen.

use bevy_input::prelude::*;
use surefoot_physics::Buttons;

use crate::{Control, Controls, Slot, Trigger};

/// What the player last touched, so that prompts name the right buttons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "they name themselves")]
#[non_exhaustive]
pub enum Device {
    #[default]
    Keyboard,
    Pad,
    Pointer,
}

impl Trigger {
    /// Its name on a key cap.
    pub fn label(self) -> String {
        use GamepadButton as Pad;
        let short = match self {
            Self::Key(KeyCode::ArrowLeft) | Self::Pad(Pad::DPadLeft) => "←",
            Self::Key(KeyCode::ArrowRight) | Self::Pad(Pad::DPadRight) => "→",
            Self::Key(KeyCode::ArrowUp) | Self::Pad(Pad::DPadUp) => "↑",
            Self::Key(KeyCode::ArrowDown) | Self::Pad(Pad::DPadDown) => "↓",
            Self::Pad(Pad::South) => "(A)",
            Self::Pad(Pad::East) => "(B)",
            Self::Pad(Pad::West) => "(X)",
            Self::Pad(Pad::North) => "(Y)",
            Self::Pad(Pad::LeftTrigger) => "LB",
            Self::Pad(Pad::RightTrigger) => "RB",
            Self::Pad(Pad::LeftTrigger2) => "LT",
            Self::Pad(Pad::RightTrigger2) => "RT",
            Self::Pad(button) => &format!("{button:?}"),
            Self::Key(key) => &[
                ("Key", ""),
                ("Digit", ""),
                ("Numpad", "Num "),
                ("Control", "Ctrl"),
                ("ShiftLeft", "L Shift"),
                ("ShiftRight", "R Shift"),
            ]
            .into_iter()
            .fold(format!("{key:?}"), |name, (long, short)| name.replacen(long, short, 1)),
        };
        short.to_uppercase().chars().take(11).collect()
    }
}

impl Controls {
    /// What to press for `control` on `device`.
    pub fn label(&self, control: Control, device: Device) -> String {
        let slot = if device == Device::Pad { Slot::Pad } else { Slot::Key(0) };
        self.in_slot(control, slot).map_or_else(|| "-".into(), Trigger::label)
    }

    /// What to press for each of the game's `buttons`.
    pub fn labels(&self, buttons: Buttons, device: Device) -> Vec<String> {
        let each = Buttons::EVERY.iter().copied().zip(Control::ALL.iter().copied());
        each.filter(|(one, _)| buttons.has(*one)).map(|(_, it)| self.label(it, device)).collect()
    }
}

impl Device {
    /// What to press on it to pause.
    pub fn pause_label(self) -> &'static str {
        if self == Self::Pad { "START" } else { "ESC" }
    }
}
