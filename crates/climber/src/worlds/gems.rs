//! Gems, which buy lives.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::worlds::Room;
use surefoot_physics::{Body, Physics, TilePos};
use surefoot_scene::{Cue, CueKind, Layer, Look, Place};
use surefoot_scoring::Lives;
use surefoot_tick::StateHash;

use crate::floors::Storey;

/// The gems that buy a life.
pub(crate) const PRICE: u8 = 3;

#[derive(Component, Clone, Copy, Reflect)]
#[reflect(opaque, Component)]
pub(crate) struct Gem(TilePos);

/// The gems not yet spent. They are kept from stage to stage.
#[derive(Resource, Clone, Copy, Default, Reflect)]
#[reflect(Resource)]
pub(crate) struct Purse(pub(crate) u8);

pub(crate) fn spawn(room: &Room, world: &mut World) {
    for &at in &room.gems {
        let picture = (Place::from(at.feet()), Look::new("gem", Layer::Props));
        world.spawn((Gem(at), Storey(room.start.y), picture));
    }
}

pub(crate) fn collect(
    body: Single<&Body>,
    gems: Query<(Entity, &Gem)>,
    physics: Res<Physics>,
    (mut purse, mut lives, mut hash): (ResMut<Purse>, ResMut<Lives>, ResMut<StateHash>),
    mut commands: Commands,
    mut cues: MessageWriter<Cue>,
) {
    let hull = physics.hull(&body);
    for (entity, Gem(at)) in gems.iter().filter(|(_, gem)| gem.0.rect().overlaps(hull)) {
        commands.entity(entity).despawn();
        purse.0 = (purse.0 + 1) % PRICE;
        hash.absorb(&purse.0);
        let buys = purse.0 == 0;
        lives.0 = lives.0.map(|left| left.saturating_add(buys.into()));
        let kind = if buys { CueKind::Buy } else { CueKind::Gem };
        cues.write(Cue::new(kind, Place::from(at.feet()).offset(0, -8)));
    }
}
