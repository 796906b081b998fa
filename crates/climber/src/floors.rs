use std::collections::VecDeque;

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::worlds::Room;
use surefoot_physics::Ticks;
use surefoot_tick::InStage;

/// The rooms of the world in play, from the bottom up. The classic tower has none.
#[derive(Resource, Clone, Reflect)]
#[reflect(opaque, Resource)]
pub(crate) struct Floors {
    pub(crate) rooms: VecDeque<Room>,
    /// The index of the highest that the hero has stood in.
    pub(crate) reached: usize,
    /// When it first stood there.
    pub(crate) since: Ticks,
    /// Whether the journey ends at the top.
    pub(crate) is_summit: bool,
}

/// The room that an entity belongs to, by the row of its start.
#[derive(Component, Clone, Copy, PartialEq, Eq, Reflect)]
#[reflect(Component)]
#[require(InStage)]
pub(crate) struct Storey(pub(crate) i32);

impl Floors {
    pub(crate) fn new(rooms: impl IntoIterator<Item = Room>) -> Self {
        Self {
            rooms: rooms.into_iter().collect(),
            reached: 0,
            since: Ticks::ZERO,
            is_summit: false,
        }
    }

    pub(crate) fn here(&self) -> &Room {
        &self.rooms[self.reached]
    }

    /// The room that holds row `y`, or else the nearest.
    pub(crate) fn at_row(&self, y: i32) -> &Room {
        let below = self.rooms.partition_point(|room| *room.rows().start() > y);
        &self.rooms[below.min(self.rooms.len() - 1)]
    }
}
