//! What several screens show.

use bevy_ecs::prelude::*;
use surefoot_codes::RunCode;
use surefoot_difficulty::Pacing;
use surefoot_game::{Modes, RunSpec};

use crate::menu;
use crate::page::{Item, Page};
use crate::screen::Screen;

impl Screen {
    /// An item that opens this screen.
    pub(super) fn link(self, label: &str) -> Item {
        Item::new(label, move |world| menu::open(world, self.clone()))
    }
}

pub(super) fn pacing_title(pacing: Pacing) -> &'static str {
    match pacing {
        Pacing::Ramp => "Ramp",
        Pacing::Fixed => "Dial",
        Pacing::Adaptive => "Adaptive",
    }
}

pub(super) fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).take(15).collect()
}

pub(super) fn add_code(page: &mut Page, world: &World, spec: &RunSpec) {
    match RunCode::of(spec, *world.resource::<Modes>()).map(|code| code.to_string()) {
        Some(code) if code.len() <= 13 => page.figure("Code", code),
        Some(long) => page.text(&long),
        None => {}
    }
}
