use bevy_ecs::prelude::*;
use surefoot_game::Plan;
use surefoot_physics::{Actor, Body, Buttons, Grid, Inputs, Kit, Physics, Ticks};
use surefoot_tick::Tick;

use crate::hero::{Condition, Refuge};

/// The hero at the first moment at which it obeys: now, or when it is back after a hit.
#[derive(Clone, Copy)]
pub(crate) struct Present {
    pub(crate) actor: Actor,
    pub(crate) tick: Ticks,
    wait: Ticks,
}

impl Present {
    pub(crate) fn of(world: &World) -> Option<Self> {
        let mut heroes = world.try_query::<(Entity, &Body, &Condition, &Refuge)>()?;
        let (entity, &body, condition, refuge) = heroes.iter(world).next()?;
        let kit = world.get::<Kit>(entity).copied().unwrap_or_default();
        let (actor, wait) = match *condition {
            Condition::Stunned(_, left) => {
                // The lifts go on meanwhile.
                let (physics, grid) = (world.resource::<Physics>(), world.resource::<Grid>());
                let mut later = Actor::new(Body::at(refuge.0), kit.respawned());
                (0..=left).for_each(|_| _ = physics.act(&mut later, Buttons::NONE, grid));
                (Actor::new(Body::at(refuge.0), later.kit.respawned()), Ticks(left + 1))
            }
            Condition::Well | Condition::Shielded(_) => (Actor::new(body, kit), Ticks::ZERO),
        };
        Some(Self { actor, tick: world.resource::<Tick>().0 + wait, wait })
    }

    /// The plan that plays `route` from then on, and shows `hint` of it.
    pub(crate) fn plan(&self, route: &Inputs, hint: Ticks) -> Plan {
        let mut inputs = Inputs::default();
        inputs.hold(Buttons::NONE, self.wait);
        inputs.extend(route.iter());
        Plan { inputs, hint: self.wait + hint }
    }
}
