//! Playing the four worlds: their stages, the endless ascent, and all that lives in them.

pub(crate) mod ascent;
mod diagram;
mod display;
pub(crate) mod endless;
mod findings;
mod flood;
mod foes;
pub(crate) mod gems;
mod outlook;
mod rooms;
pub(crate) mod trace;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_physics::Hero;
use surefoot_shooting::ShootingSet;
use surefoot_tick::TickSet;

use crate::floors::{Floors, Storey};
use crate::hero;

pub(crate) fn plugin(app: &mut App) {
    let systems = (
        (foes::roam, flood::rise).in_set(TickSet::World),
        (foes::strike, gems::collect)
            .chain()
            .in_set(TickSet::Rules)
            .after(ShootingSet)
            .before(hero::get_hurt),
        (rooms::enter, endless::feed.run_if(resource_exists::<endless::Stream>))
            .chain()
            .in_set(TickSet::Settle)
            .before(hero::settle),
        (foes::show, flood::show, display::describe).in_set(TickSet::Scene),
    );
    app.init_resource::<gems::Purse>()
        .add_systems(FixedUpdate, systems.run_if(resource_exists::<Floors>))
        .add_systems(PreUpdate, display::show_ending.run_if(resource_exists::<Floors>))
        .register_type::<Floors>()
        .register_type::<Storey>()
        .register_type::<endless::Stream>()
        .register_type::<flood::Flood>()
        .register_type::<foes::Native>()
        .register_type::<gems::Gem>()
        .register_type::<gems::Purse>();
}

/// Takes away a world's resources, and gives the hero its own moves back.
pub(crate) fn despawn(world: &mut World) {
    world.remove_resource::<endless::Stream>();
    if world.remove_resource::<Floors>().is_some() {
        world.insert_resource(world.resource::<Hero>().physics());
    }
}
