//! Every screen. Each builds its [`Page`] from the world, anew each frame.

mod controls;
mod entry;
mod parts;
mod pause;
mod records;
mod results;
mod settings;
mod setup;
mod title;

use std::time::Duration;

use bevy_ecs::prelude::*;

use crate::intents::Intents;
use crate::page::Page;
use crate::screen::Screen;

/// A press this soon after a death was meant for the hero.
const RESULTS_GUARD: Duration = Duration::from_millis(200);

impl Screen {
    pub(crate) fn page(&self, world: &World) -> Page {
        match self {
            Self::Title => title::page(),
            Self::Modes { daily } => title::modes(world, *daily),
            Self::Setup(mode) => setup::page(world, *mode),
            Self::Help(mode) => setup::help(world, *mode),
            Self::Entry(entry) => entry.page(),
            Self::Records { mode, sheet } => records::table(world, *mode, *sheet),
            Self::Record(mode, record) => records::one(world, *mode, record),
            Self::Settings => settings::page(world),
            Self::Controls => controls::page(world),
            Self::Capture(control, slot) => controls::prompt(*control, *slot),
            Self::Pause => pause::page(world),
            Self::Results => results::page(world),
            Self::Failure => results::failure(world),
        }
    }

    /// Lets a screen that has been open for `age` take this frame's input from its items.
    pub(crate) fn intercept(&self, world: &mut World, intents: &Intents, age: Duration) -> bool {
        match self {
            Self::Entry(entry) => entry.take_typing(world, &intents.typed),
            Self::Capture(control, slot) => controls::capture(world, *control, *slot, intents, age),
            Self::Results => age < RESULTS_GUARD,
            _ => false,
        }
    }
}
