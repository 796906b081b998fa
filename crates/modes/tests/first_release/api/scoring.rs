use std::fmt::Debug;
use std::hash::Hash;

use bevy_ecs::component::Component;
use bevy_ecs::message::Message;
use bevy_ecs::resource::Resource;
use surefoot_physics::Point;
use surefoot_scoring::{Altimeter, Award, Best, Hit, Hits, Lives, Score, ScoringPlugin};

traits! {
    Score: Copy, Debug, Default, Eq, Hash, Resource;
    Best: Copy, Debug, Default, Eq, Resource;
    Lives: Copy, Debug, Default, Eq, Hash, Resource;
    Hits: Copy, Debug, Default, Eq, Hash, Resource;
    Award: Copy, Debug, Message;
    Hit: Copy, Debug, Message;
    Altimeter: Copy, Debug, Component;
}

items! {
    Score: fn(i64) -> Score;
    Best: fn(i64) -> Best;
    Lives: fn(Option<u8>) -> Lives;
    Hits: fn(u32) -> Hits;
    Award: fn(i64) -> Award;
    Hit: Hit;
    ScoringPlugin: ScoringPlugin;
    Lives::are_spent: fn(Lives) -> bool;
    Altimeter::at: fn(Point) -> Altimeter;
}
