//! What never changes in a level (stone, lava, the door, the castle behind), and the camera.

use bevy_ecs::prelude::*;
use surefoot_designer::{BlockKind, LAVA_ROW, Layout};
use surefoot_physics::{Body, Subpixels, TilePos};
use surefoot_scene::{
    Backdrop, BackdropLayer, CANVAS_HEIGHT, Framing, Hud, Layer, Look, Place, TileLayer, edge_frame,
};

use crate::blocks::row_frame;
use crate::hero::Progress;
use crate::trial::Trial;

/// Pixels of the picture that the display's strip covers.
const STRIP: i64 = 13;
/// How far ahead of the hero the camera looks, in pixels.
const LOOK_AHEAD: i64 = 72;

pub(crate) fn spawn(world: &mut World, layout: &Layout) {
    let mut stone = TileLayer::new(layout.length(), LAVA_ROW + 1, Layer::Terrain);
    for block in layout.blocks() {
        let BlockKind::Fixed { height } = block.kind else { continue };
        for at in block.rest().tiles() {
            if height == 1 && at.y > 0 {
                stone.set(at, "block/fixed", row_frame(block, at.x - block.at.x));
            } else {
                stone.set(at, "tiles/stone/solid", edge_frame(at, |next| layout.is_stone(next)));
            }
        }
    }
    let mut lava = TileLayer::new(layout.length(), LAVA_ROW + 1, Layer::Front);
    let surface = (0..layout.length()).map(|column| TilePos::new(column, LAVA_ROW));
    surface.filter(|&at| !layout.is_stone(at)).for_each(|at| lava.set(at, "hazard/lava", 0));
    world.spawn_batch([stone, lava]);
    world.spawn((Place::from(layout.exit().feet()), Look::new("exit/door", Layer::Props)));

    let layer = |sprite: &'static str, parallax| BackdropLayer {
        sprite: sprite.into(),
        parallax,
        top: Some(0),
    };
    let layers = vec![layer("backdrop/gauntlet/far", 0.1), layer("backdrop/gauntlet/near", 0.35)];
    world.insert_resource(Backdrop(layers));
    world.resource_mut::<Hud>().figures = vec![("Rating", layout.rating().to_string())];
}

pub(crate) fn frame(
    trial: Res<Trial>,
    hero: Single<&Body, With<Progress>>,
    mut framing: ResMut<Framing>,
) {
    // A level fits the screen's height, so the camera only rises for a hero who jumps out of it.
    let top = i64::from((hero.feet.y - Subpixels::TILE / 2).pixel()).min(0) - STRIP;
    let right = i64::from(trial.layout().bounds().right.pixel());
    *framing = Framing {
        focus: Place::from(hero.feet).offset(LOOK_AHEAD, 0),
        bounds: Some([Place::pixels(0, top), Place::pixels(right, top + i64::from(CANVAS_HEIGHT))]),
        locked: false,
    };
}
