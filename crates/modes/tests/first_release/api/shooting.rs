use std::fmt::Debug;
use std::hash::Hash;

use bevy_ecs::component::Component;
use bevy_ecs::entity::Entity;
use bevy_ecs::message::Message;
use bevy_ecs::schedule::SystemSet;
use surefoot_physics::{Rect, TilePos};
use surefoot_shooting::{BlockChanged, Broken, Gun, ShootingPlugin, ShootingSet, Struck, Target};

traits! {
    BlockChanged: Copy, Debug, Message;
    Broken: Copy, Debug, Component;
    ShootingSet: Copy, Debug, Eq, Hash, SystemSet;
    Gun: Copy, Debug, Default, Component;
    Target: Copy, Debug, Default, Component;
    Struck: Copy, Debug, Message;
}

items! {
    BlockChanged: fn(TilePos) -> BlockChanged;
    Broken::tile: fn(&Broken) -> TilePos;
    ShootingSet: ShootingSet;
    ShootingPlugin: ShootingPlugin;
    Target: fn(Rect) -> Target;
    Struck: fn(Entity) -> Struck;
}
