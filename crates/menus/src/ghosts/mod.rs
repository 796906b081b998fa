//! Ghosts: a second, headless game whose hero is drawn into this one.
//!
//! A ghost is caught up with the present on another thread, so none stalls a frame.

mod film;
mod race;
mod stand_ins;
mod vision;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_game::{Modes, Replay, RunSpec, Task};
use surefoot_saves::Record;
use surefoot_tick::TickSet;

pub(crate) use race::{Rival, invite_rival};
pub(crate) use vision::{Vision, caption_vision, end_vision, show_hint, show_last_chance};

use crate::display::Notices;
use crate::menu::Menu;
use crate::screens::Screen;
use crate::session;
use crate::store::Store;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<stand_ins::StandIns>()
        .add_systems(FixedUpdate, stand_ins::uncover.before(TickSet::Direct))
        .add_systems(FixedUpdate, (race::keep_pace, vision::project).chain().after(TickSet::Scene))
        .add_systems(PreUpdate, start_screening.run_if(resource_exists::<Screening>));
}

pub(crate) fn dismiss(world: &mut World) {
    end_vision(world);
    world.remove_resource::<Rival>();
}

/// A record's replay, being read.
#[derive(Resource)]
struct Screening(Task<Option<Replay>>);

/// Shows the replay of `record` as soon as it has been read.
pub(crate) fn screen_replay(world: &mut World, record: Record) {
    let reading = world.resource::<Store>().replay(record, *world.resource::<Modes>());
    world.insert_resource(Screening(reading));
}

fn start_screening(world: &mut World) {
    let Some(replay) = world.resource_mut::<Screening>().0.poll() else { return };
    world.remove_resource::<Screening>();
    let screen = world.resource::<Menu>().front().map(|visit| &visit.screen);
    match replay.filter(|_| matches!(screen, Some(Screen::Record(..)))) {
        Some(replay) => session::start(world, RunSpec::of_replay(replay), true),
        None => world.resource_mut::<Notices>().say("That replay cannot be read."),
    }
}
