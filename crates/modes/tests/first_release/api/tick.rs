use std::fmt::Debug;
use std::hash::Hash;

use bevy_ecs::component::Component;
use bevy_ecs::resource::Resource;
use bevy_ecs::schedule::SystemSet;
use serde::Serialize;
use surefoot_physics::{Buttons, Ticks};
use surefoot_tick::{
    Audience, Avatar, Clock, InStage, Input, Outcome, StateHash, Tick, TickPlugin, TickSet,
};

traits! {
    Clock: Clone, Debug, Default, Resource;
    StateHash: Copy, Debug, Default, Eq, Hash, Resource;
    TickSet: Copy, Debug, Eq, Hash, SystemSet;
    Tick: Copy, Debug, Default, Eq, Resource;
    Input: Copy, Debug, Default, Eq, Resource;
    Outcome: Copy, Debug, Default, Eq, Hash, Serialize, Resource;
    InStage: Copy, Debug, Default, Component;
    Avatar: Copy, Debug, Default, Component;
    Audience: Copy, Debug, Default, Resource;
}

literals! {
    Input { held: Buttons, pressed: Buttons }
}

variants! {
    TickSet {
        TickSet::Direct, TickSet::Input, TickSet::World, TickSet::Hero, TickSet::Rules,
        TickSet::Score, TickSet::Settle, TickSet::Record, TickSet::Scene,
    }
    Outcome { Outcome::Unfinished, Outcome::Finished, Outcome::Died }
}

items! {
    Clock::hold: fn(&mut Clock, &'static str, bool);
    Clock::is_held_by: fn(&Clock, &'static str) -> bool;
    Clock::is_held: fn(&Clock) -> bool;
    Clock::step: fn(&mut Clock, &'static str);
    Clock::freeze: fn(&mut Clock, Ticks);
    Clock::is_ticking: fn(&Clock) -> bool;
    Tick: fn(Ticks) -> Tick;
    InStage: InStage;
    Avatar: Avatar;
    Audience: Audience;
    TickPlugin: TickPlugin;
    Input::advance: fn(&mut Input, Buttons);
}
