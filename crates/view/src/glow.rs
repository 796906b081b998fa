//! Patches of light, as one mask that marks the ground under it for the screen to brighten.

use bevy::prelude::*;
use surefoot_scene::{Glow, Layer, Place};

use crate::atlas::image_of;
use crate::camera::Lens;
use crate::motion::Trail;
use crate::picture::{CANVAS, Depth, DrawSet};

/// Green, and thin enough for the shade below to be read through it.
const LIT: [u8; 4] = [0, u8::MAX, 0, u8::MAX / 4];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn_mask).add_systems(PostUpdate, shine.in_set(DrawSet::Show));
}

/// The fans that the mask holds: each one's hub on the canvas, and its rim.
#[derive(Component, Default, PartialEq)]
struct Mask(Vec<(IVec2, Glow)>);

fn spawn_mask(mut images: ResMut<Assets<Image>>, mut commands: Commands) {
    let dark = image_of(CANVAS, vec![[0; 4]; CANVAS.element_product() as usize]);
    commands.spawn((
        Mask::default(),
        Sprite::from_image(images.add(dark)),
        Transform::from_xyz(0.0, 0.0, Depth::Sprites(Layer::Light).z() - 0.5),
        Visibility::Hidden,
    ));
}

fn shine(
    glows: Query<(&Glow, &Place, &Trail)>,
    lens: Lens,
    mask: Single<(&mut Mask, &Sprite, &mut Visibility)>,
    mut images: ResMut<Assets<Image>>,
) {
    let (mut mask, sprite, mut visibility) = mask.into_inner();
    let fans = glows.iter().map(|(glow, place, trail)| (lens.locate(*place, trail), glow.clone()));
    if !mask.set_if_neq(Mask(fans.collect())) {
        return;
    }
    *visibility = if mask.0.is_empty() { Visibility::Hidden } else { Visibility::Inherited };
    let Some(mut image) = images.get_mut(&sprite.image) else { return };
    let Some(bytes) = &mut image.data else { return };
    bytes.fill(0);
    for (hub, Glow(rim)) in &mask.0 {
        let on_canvas = |[x, y]: [i16; 2]| (*hub + IVec2::new(x.into(), y.into())).as_vec2();
        for pair in rim.windows(2) {
            light(bytes.as_chunks_mut().0, [[0, 0], pair[0], pair[1]].map(on_canvas));
        }
    }
}

/// Lights the pixels whose middles are in a triangle.
fn light(texels: &mut [[u8; 4]], [a, b, c]: [Vec2; 3]) {
    let (low, high) = (a.min(b).min(c).as_ivec2(), a.max(b).max(c).as_ivec2());
    for row in low.y.max(0)..high.y.min(CANVAS.y) {
        let y = row as f32 + 0.5;
        let (mut left, mut right) = (f32::MAX, f32::MIN);
        for (from, to) in [(a, b), (b, c), (a, c)] {
            if (from.y < y) != (to.y < y) {
                let x = from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
                (left, right) = (left.min(x), right.max(x));
            }
        }
        let index = |x: f32| (row * CANVAS.x + ((x + 0.5) as i32).clamp(0, CANVAS.x)) as usize;
        if left < right {
            texels[index(left)..index(right)].fill(LIT);
        }
    }
}
