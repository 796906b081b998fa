//! Short messages over everything else.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_scene::Interface;

use crate::paint::{HEIGHT, Paint, STRIP, WIDTH, banner_height, wrap};
use crate::{Cover, Foreground};

/// The most lines of one notice. The terminal has all of a warning.
const MOST_LINES: usize = 5;

/// The notices to show, one after another.
#[derive(Resource, Default)]
pub struct Notices {
    waiting: VecDeque<(String, Duration)>,
    warned_of: BTreeSet<String>,
    status: Option<(String, Duration)>,
}

impl Notices {
    /// An answer to something that the player has just done.
    pub fn say(&mut self, text: &str) {
        self.waiting.retain(|(other, _)| other != text);
        self.waiting.push_front((text.into(), Duration::from_secs(3)));
    }

    /// How something stands, such as a file being edited. It replaces the last status, and shows
    /// for `time` whenever no other notice does: `MAX` is for good, and `ZERO` takes it down.
    pub fn set_status(&mut self, text: &str, time: Duration) {
        self.status = (!time.is_zero()).then(|| (text.into(), time));
    }

    /// A fault, told once on the screen and on standard error.
    pub fn warn(&mut self, text: impl Into<String>) {
        let text = text.into();
        if self.warned_of.insert(text.clone()) {
            eprintln!("warning: {text}");
            self.waiting.push_back((text, Duration::from_secs(8)));
        }
    }
}

pub(crate) fn draw(
    notices: ResMut<Notices>,
    time: Res<Time<Real>>,
    front: Res<Foreground>,
    mut interface: ResMut<Interface>,
) {
    let Notices { waiting, status, .. } = notices.into_inner();
    let is_status = waiting.is_empty();
    let Some((text, left)) = waiting.front_mut().or(status.as_mut()) else { return };
    let mut lines = wrap(text, WIDTH - 20);
    // A long path goes first, and the cause comes after it.
    lines.drain(..lines.len().saturating_sub(MOST_LINES));
    // Clear of a menu's items. A status stays for long, so it keeps off the floor where the hero is.
    let top = match (front.cover >= Cover::NarrowMenu, is_status) {
        (true, _) => 2,
        (false, true) => STRIP + 3,
        (false, false) => HEIGHT - STRIP - 3 - banner_height(lines.len()),
    };
    interface.0.banner([WIDTH / 2, top], &[], &lines.join("\n"));
    *left = left.saturating_sub(time.delta());
    waiting.retain(|(_, left)| !left.is_zero());
    status.take_if(|(_, left)| left.is_zero());
}
