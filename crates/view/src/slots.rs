//! Shows each stamp of the picture with an engine sprite.

use bevy::camera::visibility::NoFrustumCulling;
use bevy::prelude::*;

use crate::atlas::Atlas;
use crate::picture::{DrawSet, Picture, Stamp, translation};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Picture>().add_systems(PostUpdate, show.in_set(DrawSet::Show));
}

/// An engine sprite: its turn in the list, and what it shows.
#[derive(Component)]
struct Slot {
    turn: usize,
    stamp: Stamp,
}

impl Slot {
    fn parts(&self, atlas: &Atlas) -> (Sprite, Transform) {
        const Z_A_TURN: f32 = 1.0 / 1024.0;
        let stamp = self.stamp;
        let sprite = Sprite {
            image: atlas.image.clone(),
            rect: Some(stamp.from.as_rect()),
            custom_size: Some(stamp.size.as_vec2()),
            color: stamp.tint(),
            flip_x: stamp.flip.x,
            flip_y: stamp.flip.y,
            ..default()
        };
        let middle = stamp.corner.as_vec2() + stamp.size.as_vec2() / 2.0;
        let z = stamp.depth.z() + self.turn as f32 * Z_A_TURN;
        (sprite, Transform::from_translation(translation(middle, z)))
    }
}

fn show(
    mut picture: ResMut<Picture>,
    atlas: Res<Atlas>,
    mut slots: Query<(Entity, &mut Slot, &mut Sprite, &mut Transform)>,
    mut commands: Commands,
) {
    for (entity, mut slot, mut sprite, mut transform) in &mut slots {
        match picture.0.get(slot.turn) {
            None => commands.entity(entity).despawn(),
            Some(&stamp) if stamp != slot.stamp => {
                slot.stamp = stamp;
                (*sprite, *transform) = slot.parts(&atlas);
            }
            Some(_) => {}
        }
    }
    for (turn, stamp) in picture.0.drain(..).enumerate().skip(slots.iter().len()) {
        let slot = Slot { turn, stamp };
        commands.spawn((slot.parts(&atlas), slot, NoFrustumCulling));
    }
}
