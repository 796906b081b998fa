use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;

use bevy_ecs::component::Component;
use bevy_ecs::resource::Resource;
use bevy_ecs::schedule::SystemSet;
use bevy_input::gamepad::GamepadButton;
use bevy_input::keyboard::KeyCode;
use serde::Serialize;
use surefoot_physics::{Buttons, Hero, Inputs};
use surefoot_player::{
    Binding, Bindings, DeviceSet, Diverted, Driver, Facing, Latch, PlayerPlugin, PointerUse,
    Puppet, Script,
};

traits! {
    Binding: Clone, Debug, Default, Eq, Serialize;
    Bindings: Clone, Debug, Eq, Serialize, Resource;
    DeviceSet: Copy, Debug, Eq, Hash, SystemSet;
    Diverted: Copy, Debug, Default, Eq, Resource;
    PointerUse: Copy, Debug, Default, Eq, Resource;
    Driver: Clone, Debug, Default, Resource;
    Script: Clone, Debug;
    Latch: Clone, Debug, Default, Resource;
    Facing: Copy, Debug, Eq, Hash, Component;
    Puppet: Clone, Debug, Component;
}

literals! {
    Binding { keys: Vec<KeyCode>, pad: Vec<GamepadButton> }
    Diverted { keyboard: bool, pointer: bool }
}

fields! {
    Puppet { hurt: bool }
}

variants! {
    PointerUse { PointerUse::Nothing, PointerUse::Jump, PointerUse::Swipe }
    Driver { Driver::Human, Driver::Script(_) }
}

items! {
    Bindings: fn(BTreeMap<Buttons, Binding>) -> Bindings;
    DeviceSet: DeviceSet;
    Driver::script: fn(Inputs) -> Driver;
    Driver::has_run_out: fn(&Driver) -> bool;
    Latch::observe: fn(&mut Latch, Buttons, Buttons);
    Latch::take: fn(&mut Latch) -> Buttons;
    Latch::forget_presses: fn(&mut Latch);
    PlayerPlugin: PlayerPlugin;
    Facing: fn(i32) -> Facing;
    Puppet::of: fn(&Hero) -> Puppet;
}
