use std::collections::BTreeSet;

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::Ticks;

use crate::{Outcome, Tick};

/// Decides whether a run of `FixedUpdate` is a tick. Stopping it never changes what ticks compute.
#[derive(Resource, Clone, Debug, Default, Reflect)]
#[reflect(opaque, Resource)]
pub struct Clock {
    holds: BTreeSet<&'static str>,
    frozen: u32,
    stepping: Option<&'static str>,
    ticking: bool,
}

impl Clock {
    /// Sets or lifts the hold called `reason`. The game ticks only while there is none.
    pub fn hold(&mut self, reason: &'static str, held: bool) {
        if held {
            self.holds.insert(reason);
        } else {
            self.holds.remove(reason);
        }
    }

    /// Whether the hold called `reason` is set.
    pub fn is_held_by(&self, reason: &'static str) -> bool {
        self.holds.contains(reason)
    }

    /// Whether any hold is set.
    pub fn is_held(&self) -> bool {
        !self.holds.is_empty()
    }

    /// Lets one tick through the hold called `reason`.
    pub fn step(&mut self, reason: &'static str) {
        self.stepping = Some(reason);
    }

    /// Stops for a moment, as on a hit.
    pub fn freeze(&mut self, time: Ticks) {
        self.frozen = time.0;
    }

    /// Whether the current, or else the last, run of `FixedUpdate` is a tick.
    pub fn is_ticking(&self) -> bool {
        self.ticking
    }
}

pub(crate) fn open_tick(mut clock: ResMut<Clock>, outcome: Res<Outcome>, mut tick: ResMut<Tick>) {
    let stepping = clock.stepping.take();
    let free = clock.holds.iter().all(|&reason| Some(reason) == stepping)
        && (clock.frozen == 0 || stepping.is_some());
    clock.frozen = clock.frozen.saturating_sub(1);
    clock.ticking = free && *outcome == Outcome::Unfinished;
    if clock.ticking {
        tick.0 += Ticks(1);
    }
}
