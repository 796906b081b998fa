//! The AI playing behind the title.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_difficulty::Rating;
use surefoot_game::{GenerateError, Mode, Modes, Phase, Request, Run, RunSpec, Stage, Task};
use surefoot_scene::Viewport;

use crate::menu::Menu;
use crate::seed::fresh_seed;
use crate::session::Session;

const TURN: Duration = Duration::from_secs(30);
const RATING: i32 = 35;

#[derive(Resource, Default)]
pub(crate) struct Demo {
    turns: usize,
    playing_for: Duration,
    /// Generated while the last turn plays on, so that the picture is never bare.
    next: Option<(RunSpec, Task<Result<Stage, GenerateError>>)>,
}

/// Shows each mode in turn, or the one that is being set up.
pub(crate) fn keep_playing(world: &mut World) {
    world.resource_scope(|world, mut demo: Mut<Demo>| {
        demo.playing_for += world.resource::<Time<Real>>().delta();
        if world.contains_resource::<Session>() {
            demo.next = None;
        } else if let Some((spec, mut generating)) = demo.next.take() {
            match generating.try_poll() {
                None => demo.next = Some((spec, generating)),
                Some(Ok(Ok(stage))) => Run::start_with(world, spec, stage),
                Some(_) => {}
            }
            demo.playing_for = Duration::ZERO;
        } else if let Some(mode) = demo.successor(world) {
            let difficulty = Rating::new(RATING);
            let spec =
                RunSpec::new(mode, Request { difficulty, ..Request::new(mode, fresh_seed()) });
            let request = spec.request.clone();
            let generating = mode.order(request, world);
            demo.next = Some((RunSpec { watch: true, ..spec }, generating));
            demo.turns += 1;
        }
    });
}

impl Demo {
    /// The mode to show next, if it is time.
    fn successor(&self, world: &World) -> Option<&'static dyn Mode> {
        let featured = world.resource::<Menu>().featured_mode();
        let inspected = world.resource::<Viewport>().reserved > 0.0;
        let due = world.get_resource::<Run>().is_none_or(|run| {
            let ended = matches!(run.phase(), Phase::Over | Phase::Failed(_));
            featured.is_some_and(|mode| mode.about().name != run.spec.mode.about().name)
                || (!inspected && (ended || self.playing_for > TURN))
        });
        let in_turn = world.resource::<Modes>().0.iter().copied().cycle().nth(self.turns);
        featured.or(in_turn).filter(|_| due)
    }
}
