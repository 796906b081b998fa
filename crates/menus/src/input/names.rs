//! What keys and buttons are called on screen.

use bevy_input::prelude::*;
use surefoot_physics::Buttons;

use super::{Control, Controls, Device, Slot, Trigger};

impl Trigger {
    pub(crate) fn label(self) -> String {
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
            Self::Key(key) => {
                &[("Key", ""), ("Digit", ""), ("Numpad", "Num "), ("Control", "Ctrl")]
                    .into_iter()
                    .fold(format!("{key:?}"), |name, (long, short)| name.replacen(long, short, 1))
            }
        };
        short.to_uppercase().chars().take(11).collect()
    }
}

impl Controls {
    /// What to press for `control` on `device`.
    pub(crate) fn label(&self, control: Control, device: Device) -> String {
        let slot = if device == Device::Pad { Slot::Pad } else { Slot::Key(0) };
        self.in_slot(control, slot).map_or_else(|| "-".into(), Trigger::label)
    }

    /// What to press for each of the game's `buttons`.
    pub(crate) fn labels(&self, buttons: Buttons, device: Device) -> Vec<String> {
        let each = Buttons::EACH.into_iter().zip(Control::ALL);
        each.filter(|(one, _)| buttons.has(*one)).map(|(_, it)| self.label(it, device)).collect()
    }
}

impl Device {
    pub(crate) fn pause_label(self) -> &'static str {
        if self == Self::Pad { "START" } else { "ESC" }
    }
}
