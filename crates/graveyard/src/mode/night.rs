use std::sync::Arc;

use bevy_ecs::prelude::*;

use crate::Yard;

/// The yard being played. As a resource, it is what wakes the mode's systems.
#[derive(Resource, Clone)]
pub(super) struct Night(pub(super) Arc<Yard>);
