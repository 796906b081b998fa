//! The AI playing behind the title.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_difficulty::Rating;
use surefoot_game::{Modes, Phase, Request, Run, RunSpec};
use surefoot_scene::Viewport;

use crate::menu::Menu;
use crate::seed::fresh_seed;
use crate::session::Session;

const TURN: Duration = Duration::from_secs(30);
/// Keeps a mode that fails at once from being generated again every frame.
const SHORTEST_TURN: Duration = Duration::from_secs(1);
const RATING: i32 = 35;

#[derive(Resource, Default)]
pub(crate) struct Demo {
    turns: usize,
    playing_for: Duration,
}

/// Shows each mode in turn, or the one that is being set up.
pub(crate) fn keep_playing(world: &mut World) {
    if world.contains_resource::<Session>() {
        return;
    }
    let passed = world.resource::<Time<Real>>().delta();
    world.resource_mut::<Demo>().playing_for += passed;
    let Demo { turns, playing_for } = *world.resource();
    let featured = world.resource::<Menu>().featured_mode();
    let inspected = world.resource::<Viewport>().reserved > 0.0;
    let due = world.get_resource::<Run>().is_none_or(|run| {
        let ended = matches!(run.phase(), Phase::Over | Phase::Failed(_));
        featured.is_some_and(|mode| mode.about().name != run.spec.mode.about().name)
            || (!inspected && playing_for > if ended { SHORTEST_TURN } else { TURN })
    });
    let in_turn = world.resource::<Modes>().0.iter().copied().cycle().nth(turns);
    if let Some(mode) = featured.or(in_turn).filter(|_| due) {
        let request =
            Request { difficulty: Rating::new(RATING), ..Request::new(mode, fresh_seed()) };
        Run::start(world, RunSpec { watch: true, ..RunSpec::new(mode, request) });
        world.insert_resource(Demo { turns: turns + 1, playing_for: Duration::ZERO });
    }
}
