//! A record's replay, watched.

use bevy_ecs::prelude::*;
use surefoot_game::{Modes, Replay, RunSpec, Task};
use surefoot_hud::Notices;
use surefoot_records::Store;
use surefoot_saves::Record;

use crate::menu::Menu;
use crate::screen::Screen;
use crate::session;

/// A record's replay, being read.
#[derive(Resource)]
pub(crate) struct Screening(Task<Option<Replay>>);

/// Shows the replay of `record` as soon as it has been read.
pub(crate) fn screen_replay(world: &mut World, record: Record) {
    let reading = world.resource::<Store>().replay(record, *world.resource::<Modes>());
    world.insert_resource(Screening(reading));
}

pub(crate) fn start_screening(world: &mut World) {
    let Some(replay) = world.resource_mut::<Screening>().0.try_poll() else { return };
    world.remove_resource::<Screening>();
    let screen = world.resource::<Menu>().front().map(|visit| &visit.screen);
    match replay.ok().flatten().filter(|_| matches!(screen, Some(Screen::Record(..)))) {
        Some(replay) => session::start(world, RunSpec::of_replay(replay), true),
        None => world.resource_mut::<Notices>().say("That replay cannot be read."),
    }
}
