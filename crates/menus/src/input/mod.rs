//! From keys, gamepads, the mouse and touches to what the player means by them.

mod controls;
mod intents;
mod names;

pub(crate) use controls::{Control, Controls, Slot, Trigger};
pub(crate) use intents::{Device, Intents, Press, read_intents};
