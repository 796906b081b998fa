use std::sync::Arc;

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_physics::{Goal, Level, Marker, TilePos};

use crate::workshop::Workshop;

/// A level of the climber as it is before play. As a resource, it says that the climber is on.
#[derive(Resource, Clone, Reflect)]
#[reflect(opaque, Resource)]
pub(crate) struct Climb {
    pub(crate) level: Arc<Level>,
    /// The workshop that it came from, for an audit to use again.
    pub(crate) workshop: Option<Workshop>,
}

impl Climb {
    pub(crate) fn new(level: Level) -> Self {
        Self { level: Arc::new(level), workshop: None }
    }

    /// The opening in the roof, if this is a tower of chunks rather than some other level.
    pub(crate) fn roof_exits(&self) -> Option<&[TilePos]> {
        let Goal::Tiles(exits) = &self.level.goal else { return None };
        let is_tower = self.level.grid.width() == CHUNK_SIDE
            && self.level.grid.height() % CHUNK_SIDE == 0
            && exits.iter().all(|exit| exit.y == 0);
        is_tower.then_some(exits)
    }

    pub(crate) fn checkpoints(&self) -> impl Iterator<Item = TilePos> + '_ {
        let markers = self.level.markers.iter();
        markers.filter(|(_, marker)| **marker == Marker::Checkpoint).map(|(&at, _)| at)
    }
}
