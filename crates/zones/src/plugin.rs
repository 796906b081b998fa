//! Keeps the traps around the hero in the world, however far the run goes.

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_difficulty::{DifficultyPlugin, Rating, SetRating};
use surefoot_physics::{Body, PhysicsPlugin, PhysicsSet, Subpixels};
use surefoot_task::Task;
use surefoot_tick::{Avatar, InStage, TickSet};

use crate::measures::{METRE, PIXEL, SIGHT};
use crate::{Corridor, Generator, Track, Trap, Unfit, Zone};

/// Pixels of an endless track that are taken from its generator ahead of the hero.
const KNOWN_AHEAD: i64 = 250 * METRE;
/// Traps are entities from this many pixels ahead of the hero to as many behind.
const IN_WORLD: i64 = SIGHT + 4 * METRE;

/// Plays the track in the [`Feed`]. Idles without that resource and a [`Corridor`].
///
/// In `TickSet::World` it spawns and despawns [`Trap`] entities, copies them to the corridor and
/// triggers `SetRating`. In `TickSet::Hero` it steps the avatar's `Body` through the corridor, and then
/// moves the corridor's origin up to it.
pub struct ZonesPlugin;

impl Plugin for ZonesPlugin {
    fn build(&self, app: &mut App) {
        app.register_type::<Feed>().register_type::<Corridor>().register_type::<Trap>();
        app.add_plugins((PhysicsPlugin::<Corridor>::default(), DifficultyPlugin)).add_systems(
            FixedUpdate,
            (
                (lay_traps, gather_traps).chain().in_set(TickSet::World),
                follow_hero.in_set(TickSet::Hero).after(PhysicsSet),
            )
                .run_if(resource_exists::<Feed>.and_then(resource_exists::<Corridor>)),
        );
    }
}

/// The next zone being laid, which comes back with its generator.
type Supply = Task<(Generator, Result<Option<Zone>, Unfit>)>;

fn order(mut generator: Generator) -> Supply {
    Task::spawn(move || {
        let zone = generator.next_zone(&mut |_| {});
        (generator, zone)
    })
}

/// The track being played.
#[derive(Resource, Reflect)]
#[reflect(from_reflect = false, Component)]
pub struct Feed {
    #[reflect(ignore)]
    track: Track,
    #[reflect(ignore)]
    supply: Option<Supply>,
    #[reflect(ignore)]
    halted: Option<Unfit>,
    /// Traps left of this column have been spawned.
    laid: i64,
}

impl Feed {
    /// Plays `track`, and then whatever `rest` goes on to lay on the task pool.
    pub fn new(track: Track, rest: Option<Generator>) -> Self {
        Self { track, supply: rest.map(order), halted: None, laid: 0 }
    }

    /// All of the track so far.
    pub fn track(&self) -> &Track {
        &self.track
    }

    /// Why an endless track had to be given a finish, if it had.
    pub fn halted(&self) -> Option<&Unfit> {
        self.halted.as_ref()
    }

    /// Zones are taken by distance, never as they become ready, so no timing reaches the game. The
    /// pool has many seconds for each, so only a run far faster than real time waits here.
    fn extend_to(&mut self, x: i64) {
        while self.track.end() < x
            && let Some(supply) = self.supply.take()
        {
            self.halted = match supply.try_wait() {
                Ok((generator, Ok(Some(zone)))) => {
                    self.track.zones.push(Arc::new(zone));
                    self.supply = Some(order(generator));
                    continue;
                }
                Ok((_, ended)) => ended.err(),
                Err(panic) => Some(Unfit(format!("the generator crashed: {panic}"))),
            };
            self.track.finish = Some(self.track.end() + 3 * METRE);
        }
    }
}

fn lay_traps(
    mut commands: Commands,
    mut feed: ResMut<Feed>,
    corridor: Res<Corridor>,
    rating: Res<Rating>,
    traps: Query<(Entity, &Trap)>,
) {
    let x = corridor.origin / PIXEL;
    feed.extend_to(x + KNOWN_AHEAD);
    let here = feed.track.difficulty_at(x);
    if here != *rating {
        commands.trigger(SetRating(here));
    }
    let laid = std::mem::replace(&mut feed.laid, x + IN_WORLD);
    for trap in feed.track.traps_in(laid..feed.laid) {
        commands.spawn((trap, InStage));
    }
    for (entity, _) in traps.iter().filter(|(_, trap)| trap.x < x - IN_WORLD) {
        commands.entity(entity).despawn();
    }
}

fn gather_traps(mut corridor: ResMut<Corridor>, traps: Query<&Trap>) {
    corridor.traps.clear();
    corridor.traps.extend(traps);
    corridor.traps.sort();
}

fn follow_hero(mut corridor: ResMut<Corridor>, mut body: Single<&mut Body, With<Avatar>>) {
    corridor.origin += i64::from(std::mem::replace(&mut body.feet.x, Subpixels::ZERO).0);
}
