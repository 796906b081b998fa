use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_designer::{Design, Layout};

/// A level. As a resource, the one being played.
#[derive(Resource, Clone)]
pub(crate) struct Trial(pub(crate) Arc<Design>);

impl Trial {
    pub(crate) fn layout(&self) -> &Layout {
        &self.0.layout
    }
}
