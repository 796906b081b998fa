use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Buttons, Inputs};
use surefoot_tick::{Avatar, Input};

use crate::Latch;

/// Where each tick's buttons come from.
#[derive(Resource, Clone, Debug, Default, Reflect)]
#[reflect(opaque, Resource)]
pub enum Driver {
    /// A person, through the [`Latch`].
    #[default]
    Human,
    /// A replay or the AI. Once it runs out, nothing is pressed.
    Script(Script),
}

impl Driver {
    /// Plays `inputs` from the next tick on.
    pub fn script(inputs: Inputs) -> Self {
        Self::Script(Script { inputs, run: 0, used: 0 })
    }

    /// Whether this is a script with no ticks left.
    pub fn has_run_out(&self) -> bool {
        matches!(self, Self::Script(script) if script.run >= script.inputs.runs().len())
    }
}

/// Inputs being played.
#[derive(Clone, Debug)]
pub struct Script {
    inputs: Inputs,
    run: usize,
    used: u32,
}

impl Iterator for Script {
    type Item = Buttons;

    fn next(&mut self) -> Option<Buttons> {
        let &(ticks, buttons) = self.inputs.runs().get(self.run)?;
        self.used += 1;
        if self.used == ticks.0 {
            (self.run, self.used) = (self.run + 1, 0);
        }
        Some(buttons)
    }
}

pub(crate) fn write_input(
    mut driver: ResMut<Driver>,
    mut latch: ResMut<Latch>,
    mut input: ResMut<Input>,
    mut avatars: Query<&mut Buttons, With<Avatar>>,
) {
    // Taken even under a script, so that old presses do not fire when a person takes over.
    let human = latch.take();
    input.advance(match &mut *driver {
        Driver::Human => human,
        Driver::Script(script) => script.next().unwrap_or_default(),
    });
    avatars.iter_mut().for_each(|mut buttons| *buttons = input.held);
}
