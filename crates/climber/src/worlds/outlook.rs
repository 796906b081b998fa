//! The AI's way out of the room that the hero is in.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::worlds::{Room, way_on};
use surefoot_game::Plan;
use surefoot_physics::{Buttons, Grid, Hero, Ticks};

use super::foes::Native;
use crate::enemies::KnockedOut;
use crate::floors::{Floors, Storey};
use crate::present::Present;

/// How long to stand still when foes leave no way just now.
const PAUSE: Ticks = Ticks(20);

pub(crate) struct Outlook {
    pub(crate) present: Present,
    /// With only the foes that are left.
    pub(crate) room: Room,
    hero: Hero,
}

impl Outlook {
    pub(crate) fn of(world: &World) -> Option<Self> {
        let mut room = world.get_resource::<Floors>()?.here().clone();
        let mut natives = world.try_query::<(Entity, &Native, &Storey)>();
        let natives = natives.iter_mut().flat_map(|natives| natives.iter(world));
        let left = natives.filter(|(entity, _, storey)| {
            storey.0 == room.start.y && world.get::<KnockedOut>(*entity).is_none()
        });
        let left: Vec<_> = left.map(|(_, native, _)| native.foe).collect();
        room.foes.retain(|foe| left.contains(foe));
        Some(Self { present: Present::of(world)?, room, hero: world.resource::<Hero>().clone() })
    }

    pub(crate) fn plan(&self, grid: &Grid) -> Option<Plan> {
        let Present { actor, tick, .. } = self.present;
        let way = |room: &Room| way_on(room, grid, &self.hero, actor, tick);
        let inputs = way(&self.room).or_else(|| {
            let pause = std::iter::repeat_n(Buttons::NONE, PAUSE.0 as usize);
            (!actor.body.grounded || way(&self.room.calm()).is_some()).then(|| pause.collect())
        })?;
        Some(self.present.plan(&inputs, inputs.ticks()))
    }
}
