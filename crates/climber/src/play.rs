//! The climber's systems, in the order of a tick.

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_physics::{Grid, PhysicsPlugin, PhysicsSet};
use surefoot_shooting::{ShootingPlugin, ShootingSet};
use surefoot_tick::TickSet;

use crate::climb::Climb;
use crate::floors::Floors;
use crate::{enemies, feats, hero, orders, scene, worlds};

/// Adds them, unless they are there already.
pub(crate) fn install(app: &mut App) {
    if !app.is_plugin_added::<PlayPlugin>() {
        app.add_plugins(PlayPlugin);
    }
}

struct PlayPlugin;

impl Plugin for PlayPlugin {
    fn build(&self, app: &mut App) {
        let systems = (
            enemies::patrol.in_set(TickSet::World),
            hero::hold_still.in_set(TickSet::Hero).before(PhysicsSet),
            (
                enemies::knock_out,
                hero::get_hurt,
                hero::pass_checkpoints.run_if(not(resource_exists::<Floors>)),
                feats::cue,
            )
                .chain()
                .in_set(TickSet::Rules)
                .after(ShootingSet),
            hero::settle.in_set(TickSet::Settle),
            feats::hash.in_set(TickSet::Record),
            enemies::show.in_set(TickSet::Scene),
        );
        app.add_plugins((PhysicsPlugin::<Grid>::default(), ShootingPlugin))
            .add_plugins((orders::plugin, scene::plugin, worlds::plugin))
            .add_systems(FixedUpdate, systems.run_if(resource_exists::<Climb>))
            .register_type::<Climb>()
            .register_type::<enemies::Enemy>()
            .register_type::<enemies::KnockedOut>()
            .register_type::<enemies::Mortal>()
            .register_type::<hero::Harm>()
            .register_type::<hero::Condition>()
            .register_type::<hero::Refuge>();
    }
}
