//! Every screen. Each builds its [`Page`] from the world, anew each frame.

mod controls;
mod entry;
mod pause;
mod records;
mod results;
mod settings;
mod setup;
mod title;

use std::time::Duration;

use bevy_ecs::prelude::*;
use surefoot_difficulty::Pacing;
use surefoot_game::{Mode, Modes, RunSpec};
use surefoot_saves::Record;

use crate::RunCode;
use crate::input::{Control, Intents, Slot};
use crate::menu;
use crate::page::{Item, Page};

/// A press this soon after a death was meant for the hero.
const RESULTS_GUARD: Duration = Duration::from_millis(200);

#[derive(Clone)]
pub(crate) enum Screen {
    Title,
    Modes { daily: bool },
    Setup(&'static dyn Mode),
    Help(&'static dyn Mode),
    Entry(entry::Entry),
    Records { mode: usize, sheet: usize },
    Record(&'static dyn Mode, Record),
    Settings,
    Controls,
    Capture(Control, Slot),
    Pause,
    Results,
    Failure,
}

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

    /// An item that opens this screen.
    fn link(self, label: &str) -> Item {
        Item::new(label, move |world| menu::open(world, self.clone()))
    }
}

fn pacing_title(pacing: Pacing) -> &'static str {
    match pacing {
        Pacing::Ramp => "Ramp",
        Pacing::Fixed => "Dial",
        Pacing::Adaptive => "Adaptive",
    }
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).take(15).collect()
}

fn add_code(page: &mut Page, world: &World, spec: &RunSpec) {
    match RunCode::of(spec, *world.resource::<Modes>()).map(|code| code.to_string()) {
        Some(code) if code.len() <= 13 => page.figure("Code", code),
        Some(long) => page.text(&long),
        None => {}
    }
}
