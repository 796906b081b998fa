//! Who presses the buttons, and how a platform hero looks while obeying them.
//!
//! In `PreUpdate`, [`PlayerPlugin`] reads devices through the [`Bindings`] into the [`Latch`]. In
//! `TickSet::Input` it writes the tick's `Input` from the [`Driver`], which is the latch or a script,
//! and copies it to the avatar's `Buttons`. In `TickSet::Scene` it poses every [`Puppet`].
//!
//! ```
//! use bevy_app::App;
//! use surefoot_physics::Buttons;
//! use surefoot_player::{Driver, PlayerPlugin};
//!
//! App::new()
//!     .add_plugins((surefoot_tick::TickPlugin, surefoot_scene::ScenePlugin, PlayerPlugin))
//!     .insert_resource(Driver::script([Buttons::RIGHT; 30].into_iter().collect()));
//! ```

mod bindings;
mod devices;
mod driver;
mod footing;
mod latch;
mod puppet;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_input::InputSystems;
use surefoot_tick::TickSet;

pub use bindings::{Binding, Bindings};
pub use devices::{DeviceSet, Diverted, PointerUse};
pub use driver::{Driver, Script};
pub use latch::Latch;
pub use puppet::{Facing, Puppet};

/// Turns devices and scripts into the tick's input.
pub struct PlayerPlugin;

impl Plugin for PlayerPlugin {
    fn build(&self, app: &mut App) {
        app.register_type::<Facing>()
            .register_type::<Puppet>()
            .register_type::<Bindings>()
            .register_type::<Driver>()
            .register_type::<Diverted>()
            .register_type::<PointerUse>()
            .register_type::<Latch>();
        app.init_resource::<Bindings>()
            .init_resource::<Diverted>()
            .init_resource::<PointerUse>()
            .init_resource::<Latch>()
            .init_resource::<Driver>()
            .configure_sets(PreUpdate, DeviceSet.after(InputSystems))
            .add_systems(PreUpdate, devices::read_devices.in_set(DeviceSet))
            .add_systems(
                FixedUpdate,
                (
                    (driver::write_input, puppet::turn).chain().in_set(TickSet::Input),
                    puppet::cue_steps.in_set(TickSet::Rules),
                    puppet::pose.in_set(TickSet::Scene),
                ),
            );
    }
}
