//! The race against the best run on the same seed.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_game::{Course, CurrentStage, Headless, Replay, StageBegan, Task};
use surefoot_physics::{Buttons, Ticks};
use surefoot_scene::{Layer, Look, Place};
use surefoot_tick::{Avatar, Outcome, Tick};

use crate::film::ghostly;

/// A ghost that was late to the start makes up this many ticks in each, which no frame feels.
const CATCH_UP: usize = 4;

/// The best run, raced stage by stage.
#[derive(Resource)]
pub struct Rival {
    reading: Task<Option<Replay>>,
    replay: Option<Arc<Replay>>,
    arriving: Task<Option<Ghost>>,
    ghost: Option<Ghost>,
}

struct Ghost {
    game: Headless,
    buttons: std::vec::IntoIter<Buttons>,
    played: Ticks,
}

#[derive(Component)]
pub(crate) struct Apparition;

impl Rival {
    /// Races the replay that `reading` gives, for as long as this resource is in the world.
    pub fn new(reading: Task<Option<Replay>>) -> Self {
        Self { reading, replay: None, arriving: Task::ready(None), ghost: None }
    }
}

pub(crate) fn keep_pace(
    If(rival): If<ResMut<Rival>>,
    current: If<Res<CurrentStage>>,
    tick: Res<Tick>,
    mut began: MessageReader<StageBegan>,
    apparitions: Query<Entity, With<Apparition>>,
    mut commands: Commands,
) {
    let rival = rival.into_inner();
    let mut is_due = began.read().count() > 0;
    if let Some(replay) = rival.reading.poll() {
        (rival.replay, is_due) = (replay.map(Arc::new), true);
    }
    if let Some(replay) = rival.replay.clone().filter(|_| is_due) {
        let course = current.stage.course.clone();
        rival.arriving = Task::spawn(move || Ghost::of(&replay, &*course));
        rival.ghost = None;
    }
    if let Some(arrived) = rival.arriving.poll() {
        rival.ghost = arrived;
    }
    if let Some(seen) = rival.ghost.as_mut().and_then(|ghost| ghost.run_to(tick.0)) {
        let entity = apparitions.iter().next().unwrap_or_else(|| commands.spawn(Apparition).id());
        commands.entity(entity).insert(seen);
    }
}

impl Ghost {
    /// The replay's last go at `course`. Adaptive pacing may have led it to other levels.
    fn of(replay: &Replay, course: &dyn Course) -> Option<Self> {
        // An endless course was recorded as far as it had grown, so it never compares equal.
        let level = (!replay.mode.about().endless).then(|| course.geometry());
        let stages = replay.attempts.chunk_by(|a, b| Arc::ptr_eq(&a.course, &b.course));
        let attempt = stages
            .filter_map(<[_]>::last)
            .find(|last| level.as_ref().is_none_or(|level| last.course.geometry() == *level))?;
        let mut game = Headless::new(replay.mode, &replay.hero).with_audience();
        game.begin(attempt.course.clone());
        let buttons = attempt.inputs.iter().collect::<Vec<_>>().into_iter();
        let mut ghost = Self { game, buttons, played: Ticks::ZERO };
        // The first tick builds the game's schedules, which is slow.
        ghost.run_to(Ticks(1));
        Some(ghost)
    }

    /// Plays on toward `tick`, and returns how the ghost looks if it has moved on.
    fn run_to(&mut self, tick: Ticks) -> Option<(Place, Look)> {
        let behind = tick.0.saturating_sub(self.played.0) as usize;
        if behind == 0 || self.game.outcome() != Outcome::Unfinished {
            return None;
        }
        for buttons in self.buttons.by_ref().take(behind.min(CATCH_UP)) {
            self.game.tick(buttons);
            self.played += Ticks(1);
        }
        let world = self.game.world_mut();
        let mut heroes = world.query_filtered::<(&Place, &Look), With<Avatar>>();
        let (place, look) = heroes.iter(world).next()?;
        // Behind the real hero, who must never be hidden by it.
        Some((*place, Look { layer: Layer::Props, ..ghostly(look) }))
    }
}
