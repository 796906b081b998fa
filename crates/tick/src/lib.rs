//! The fixed tick that every Surefoot plugin meets in.
//!
//! [`TickPlugin`] orders the [`TickSet`]s in `FixedUpdate`, one run of which is one tick, and
//! provides what all modes share: [`Tick`], [`Input`], [`Outcome`], [`Clock`] and [`StateHash`].
//!
//! ```
//! use bevy_app::prelude::*;
//! use bevy_ecs::prelude::*;
//! use surefoot_tick::{Outcome, Tick, TickPlugin, TickSet};
//!
//! fn run_out_of_time(tick: Res<Tick>, mut outcome: ResMut<Outcome>) {
//!     if tick.0.0 >= 600 {
//!         *outcome = Outcome::Died;
//!     }
//! }
//! App::new().add_plugins(TickPlugin).add_systems(FixedUpdate, run_out_of_time.in_set(TickSet::Rules));
//! ```

mod clock;
mod hash;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::SingleThreadedExecutor;
use bevy_reflect::Reflect;
use serde::{Deserialize, Serialize};
use surefoot_physics::{Buttons, PhysicsSet, Ticks};

pub use clock::Clock;
pub use hash::StateHash;

/// The stages of a tick, in order. `Input` to `Record` run only while the game is ticking.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TickSet {
    /// Stages begin and end. Always runs.
    Direct,
    /// [`Input`] is written.
    Input,
    /// Patrols, blocks and traps take their places for this [`Tick`].
    World,
    /// The hero moves. Holds `PhysicsSet`.
    Hero,
    /// Shots, hits, pickups and the exit.
    Rules,
    /// Score and lives.
    Score,
    /// The last word on the tick: respawns and the [`Outcome`].
    Settle,
    /// The tick is recorded and hashed.
    Record,
    /// The scene is described. Runs while paused too, but only with an [`Audience`].
    Scene,
}

/// The number of the tick being played, from 1; between ticks, the number played in this stage.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Reflect)]
#[reflect(Resource)]
pub struct Tick(pub Ticks);

/// The buttons of this tick, whether from a person, a replay or the AI.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Reflect)]
#[reflect(Resource)]
pub struct Input {
    /// Down now.
    pub held: Buttons,
    /// Down now, and not in the tick before.
    pub pressed: Buttons,
}

impl Input {
    /// Moves on to a tick in which `held` is down.
    pub fn advance(&mut self, held: Buttons) {
        *self = Self { held, pressed: held.without(self.held) };
    }
}

/// How the stage has ended. Ticks stop once it has.
#[derive(
    Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, Reflect,
)]
#[serde(rename_all = "snake_case")]
#[reflect(Resource)]
pub enum Outcome {
    /// Still in play.
    #[default]
    Unfinished,
    /// The goal was reached.
    Finished,
    /// The hero is dead.
    Died,
}

/// Marks an entity that is despawned when its stage ends.
#[derive(Component, Clone, Copy, Debug, Default, Reflect)]
#[reflect(Component)]
pub struct InStage;

/// Marks the entity that the player controls.
#[derive(Component, Clone, Copy, Debug, Default, Reflect)]
#[require(InStage)]
#[reflect(Component)]
pub struct Avatar;

/// Present when someone watches, so that [`TickSet::Scene`] is worth running.
#[derive(Resource, Clone, Copy, Debug, Default, Reflect)]
#[reflect(Resource)]
pub struct Audience;

/// Orders the [`TickSet`]s in `FixedUpdate` and counts the [`Tick`].
pub struct TickPlugin;

impl Plugin for TickPlugin {
    fn build(&self, app: &mut App) {
        app.register_type::<Clock>()
            .register_type::<StateHash>()
            .register_type::<Tick>()
            .register_type::<Input>()
            .register_type::<Outcome>()
            .register_type::<InStage>()
            .register_type::<Avatar>()
            .register_type::<Audience>();
        use TickSet::{Direct, Hero, Record, Rules, Scene, Score, Settle};
        let play = (TickSet::Input, TickSet::World, Hero, Rules, Score, Settle, Record).chain();
        app.init_resource::<Tick>()
            .init_resource::<Input>()
            .init_resource::<Outcome>()
            .init_resource::<Clock>()
            .init_resource::<StateHash>()
            .configure_sets(
                FixedUpdate,
                (
                    Direct,
                    play.run_if(|clock: Res<Clock>| clock.is_ticking()),
                    Scene.run_if(resource_exists::<Audience>),
                )
                    .chain(),
            )
            .configure_sets(FixedUpdate, PhysicsSet.in_set(Hero))
            .add_systems(FixedUpdate, clock::open_tick.after(Direct).before(TickSet::Input))
            // A tick is microseconds of work, less than handing it to other threads would cost.
            .edit_schedule(FixedUpdate, |schedule| {
                schedule.set_executor(SingleThreadedExecutor::new());
            });
    }
}
