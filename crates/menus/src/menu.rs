//! The open screens.

use std::time::Duration;

use bevy_ecs::prelude::*;
use surefoot_game::Mode;
use surefoot_hud::Cover;
use surefoot_scene::{Cue, CueKind, Place};

use crate::screen::Screen;

/// The open screens, the one in front last.
#[derive(Resource, Default)]
pub(crate) struct Menu(Vec<Visit>);

/// One open screen.
pub(crate) struct Visit {
    pub(crate) screen: Screen,
    /// The row and the column of the highlight.
    pub(crate) at: [usize; 2],
    pub(crate) age: Duration,
    /// By one button: whether the highlight goes along a row, and not down the page.
    pub(crate) is_in_row: bool,
    /// By one button: how far the hand has gone round, from 0 to 1.
    pub(crate) hand: f32,
    /// Whether the button went down on this screen and has not been answered.
    pub(crate) is_armed: bool,
}

impl Menu {
    pub(crate) fn is_open(&self) -> bool {
        !self.0.is_empty()
    }

    pub(crate) fn is_typing(&self) -> bool {
        matches!(self.front(), Some(Visit { screen: Screen::Entry(_), .. }))
    }

    pub(crate) fn cover(&self) -> Option<Cover> {
        self.front().map(|visit| match visit.screen {
            Screen::Pause | Screen::Results => Cover::NarrowMenu,
            _ => Cover::WideMenu,
        })
    }

    pub(crate) fn front(&self) -> Option<&Visit> {
        self.0.last()
    }

    pub(crate) fn front_mut(&mut self) -> Option<&mut Visit> {
        self.0.last_mut()
    }

    pub(crate) fn root(&self) -> Option<&Screen> {
        self.0.first().map(|visit| &visit.screen)
    }

    pub(crate) fn featured_mode(&self) -> Option<&'static dyn Mode> {
        self.0.iter().find_map(|visit| match visit.screen {
            Screen::Setup(mode) => Some(mode),
            _ => None,
        })
    }

    pub(crate) fn close(&mut self) {
        self.0.clear();
    }
}

pub(crate) fn open(world: &mut World, screen: Screen) {
    let age = Duration::ZERO;
    let visit = Visit { screen, at: [0; 2], age, is_in_row: false, hand: 0.0, is_armed: false };
    world.resource_mut::<Menu>().0.push(visit);
}

/// Changes what the screen in front shows, leaving the highlight where it is.
pub(crate) fn replace(world: &mut World, screen: Screen) {
    if let Some(visit) = world.resource_mut::<Menu>().front_mut() {
        visit.screen = screen;
    }
}

pub(crate) fn go_back(world: &mut World) {
    world.resource_mut::<Menu>().0.pop();
}

pub(crate) fn sound(world: &mut World, kind: CueKind) {
    world.write_message(Cue::new(kind, Place::default()));
}
