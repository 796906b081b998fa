use bevy_app::prelude::*;
use bevy_ecs::prelude::*;

use crate::{Pacing, Rating};

/// Keeps the [`Rating`] resource, and is the only one to write it.
///
/// In [`DifficultySet`] it reads [`StageEnded`] and moves the rating by the [`Pacing`] resource.
/// Whoever wants a rating of their own choosing triggers [`SetRating`].
///
/// ```
/// use bevy_app::prelude::*;
/// use surefoot_difficulty::{DifficultyPlugin, Rating, SetRating, StageEnded};
///
/// let mut app = App::new();
/// let world = app.add_plugins(DifficultyPlugin).world_mut();
/// world.trigger(SetRating(Rating::new(20)));
/// world.write_message(StageEnded::cleared(0, 0));
/// world.run_schedule(FixedUpdate);
/// assert_eq!(world.resource::<Rating>().get(), 28);
/// ```
pub struct DifficultyPlugin;

/// The set, in `FixedUpdate`, in which the rating moves.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DifficultySet;

/// An attempt at a stage has ended.
#[derive(Message, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StageEnded {
    /// The stage's number, from 0.
    pub stage: u32,
    /// The deaths that it has cost in all attempts.
    pub deaths: u32,
    /// Whether it was finished.
    pub cleared: bool,
}

impl StageEnded {
    /// Stage number `stage` was finished after `deaths`.
    pub fn cleared(stage: u32, deaths: u32) -> Self {
        Self { stage, deaths, cleared: true }
    }

    /// It has cost another death, which makes `deaths`. If the rating then moves, the pacing has
    /// relented and the stage should give way to an easier one.
    pub fn died(stage: u32, deaths: u32) -> Self {
        Self { stage, deaths, cleared: false }
    }
}

/// Trigger it to set the rating at once, as at the start of a run.
#[derive(Event, Clone, Copy, Debug, PartialEq, Eq)]
pub struct SetRating(pub Rating);

impl Plugin for DifficultyPlugin {
    fn build(&self, app: &mut App) {
        if app.world().contains_resource::<Messages<StageEnded>>() {
            return;
        }
        app.init_resource::<Rating>()
            .init_resource::<Pacing>()
            .register_type::<Rating>()
            .register_type::<Pacing>()
            .add_message::<StageEnded>()
            .add_observer(|set: On<SetRating>, mut rating: ResMut<Rating>| *rating = set.0)
            .add_systems(FixedUpdate, pace.in_set(DifficultySet));
    }

    /// Plugins that need it add it too.
    fn is_unique(&self) -> bool {
        false
    }
}

fn pace(mut endings: MessageReader<StageEnded>, pacing: Res<Pacing>, mut rating: ResMut<Rating>) {
    for &StageEnded { stage, deaths, cleared } in endings.read() {
        if cleared || pacing.relents(*rating, deaths) {
            rating.set_if_neq(pacing.next(*rating, stage, deaths, cleared));
        }
    }
}
