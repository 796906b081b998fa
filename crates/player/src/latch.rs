use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::Buttons;

/// Keeps presses until a tick takes them, since a frame can hold no tick or several.
#[derive(Resource, Clone, Debug, Default, Reflect)]
#[reflect(Resource)]
pub struct Latch {
    held: Buttons,
    waiting: [u8; Buttons::EVERY.len()],
    delivered: Buttons,
}

/// More presses than this between two ticks are a pause's backlog, not play.
const MOST_WAITING: u8 = 2;

impl Latch {
    /// Notes one frame: the buttons down at its end, and those that went down during it.
    pub fn observe(&mut self, held: Buttons, pressed: Buttons) {
        let pressed = pressed | held.without(self.held);
        self.held = held;
        for (waiting, &button) in self.waiting.iter_mut().zip(Buttons::EVERY) {
            *waiting = (*waiting + u8::from(pressed.has(button))).min(MOST_WAITING);
        }
    }

    /// The buttons for the next tick. Every press is down for at least one, after one that is up.
    pub fn take(&mut self) -> Buttons {
        let mut buttons = self.held;
        for (waiting, &button) in self.waiting.iter_mut().zip(Buttons::EVERY) {
            if *waiting > 0 {
                let ready = !self.delivered.has(button);
                *waiting -= u8::from(ready);
                buttons = buttons.with(button, ready);
            }
        }
        self.delivered = buttons;
        buttons
    }

    /// Drops the waiting presses, which were meant for a menu.
    pub fn forget_presses(&mut self) {
        self.waiting = Default::default();
    }
}
