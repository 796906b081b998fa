//! Shots that stop at walls, break cracked blocks and strike targets.
//!
//! [`ShootingPlugin`] runs in [`ShootingSet`], within `TickSet::Rules`. It reads the `Buttons`, `Body`
//! and `Facing` of each entity with a [`Gun`], and every [`Target`]. It writes the `Grid` resource, the
//! [`Struck`] and [`BlockChanged`] messages, and a switch's key to the shooter's `Kit`. A broken block
//! grows back, so no shot strands anyone.
//!
//! ```
//! use bevy_app::App;
//!
//! App::new().add_plugins((
//!     surefoot_tick::TickPlugin,
//!     surefoot_scene::ScenePlugin,
//!     surefoot_shooting::ShootingPlugin,
//! ));
//! ```

mod blocks;
mod shots;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_physics::{Grid, Physics};
use surefoot_tick::TickSet;

pub use blocks::{BlockChanged, Broken};
pub use shots::{Gun, Struck, Target};

/// The set in which shots are fired and fly.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShootingSet;

/// Fires and flies shots, and regrows blocks. It idles without `Grid` and `Physics` resources.
pub struct ShootingPlugin;

impl Plugin for ShootingPlugin {
    fn build(&self, app: &mut App) {
        app.register_type::<Gun>().register_type::<Target>().register_type::<Broken>();
        app.add_message::<Struck>().add_message::<BlockChanged>().add_systems(
            FixedUpdate,
            (
                (blocks::regrow, shots::fire, shots::fly)
                    .chain()
                    .in_set(ShootingSet)
                    .in_set(TickSet::Rules)
                    .run_if(resource_exists::<Grid>)
                    .run_if(resource_exists::<Physics>),
                (shots::show, blocks::show).in_set(TickSet::Scene),
            ),
        );
    }
}
