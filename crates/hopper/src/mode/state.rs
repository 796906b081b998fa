//! What the systems that play a pond share with those that show it.

use bevy_ecs::prelude::*;
use surefoot_physics::TilePos;

use crate::Pond;
use crate::frog::{Frog, Happening};

/// The level in play, as it was before the first hop.
#[derive(Resource)]
pub(super) struct CurrentPond(pub(super) Pond);

#[derive(Component)]
pub(super) struct Hopping(pub(super) Frog);

/// What happened to the frog, and on which tile.
#[derive(Message, Clone, Copy)]
pub(super) struct News(pub(super) Happening, pub(super) TilePos);
