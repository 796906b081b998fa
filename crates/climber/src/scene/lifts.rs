//! Lifts, and the dotted lines that they follow.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Kit, Lift, Point, Subpixels, TILE_PIXELS};
use surefoot_scene::{Anchor, Layer, Look, Place};

use super::theme::Theme;

const DOT_SPACING: Subpixels = Subpixels::pixels(8);
/// Bounds the entities of a lift whose path is absurdly long.
const MOST_DOTS: usize = 400;

/// One tile's length of a lift, so many pixels from its left end.
#[derive(Component, Clone, Reflect)]
#[reflect(opaque, Component)]
pub(crate) struct Slab(Lift, i64);

/// Spawns the pictures of `lift`, each with a copy of `tag`.
pub(crate) fn spawn(lift: &Lift, theme: Theme, tag: impl Bundle + Copy, world: &mut World) {
    let width = lift.width().pixel().max(1);
    let count = (width + TILE_PIXELS - 1) / TILE_PIXELS;
    for index in 0..count {
        let frame = u16::from(index + 1 < count) + 2 * u16::from(index > 0);
        let look = Look::new(theme.sprite("lift"), Layer::Props).anchored(Anchor::TopLeft);
        let fill = (width < TILE_PIXELS).then_some([width as u32, TILE_PIXELS as u32]);
        // The last overlaps its neighbour rather than reach past the end.
        let left = (index * TILE_PIXELS).min(width - TILE_PIXELS).max(0);
        world.spawn((Slab(lift.clone(), left.into()), Look { fill, ..look.on_frame(frame) }, tag));
    }
    let dots = lift.path().windows(2).flat_map(|leg| {
        let [across, down] = [leg[1].x - leg[0].x, leg[1].y - leg[0].y].map(|it| i64::from(it.0));
        let steps = (across.abs().max(down.abs()) / i64::from(DOT_SPACING.0)).max(1);
        let from = Place::from(Point::new(leg[0].x + lift.width() / 2, leg[0].y)).offset(0, 3);
        (0..=steps)
            .map(move |i| Place { x: from.x + across * i / steps, y: from.y + down * i / steps })
    });
    for place in dots.take(MOST_DOTS) {
        world.spawn((place, Look::new("lift/dot", Layer::Light).anchored(Anchor::Centre), tag));
    }
}

pub(crate) fn show(kit: Single<&Kit>, mut slabs: Query<(&Slab, &mut Place)>) {
    for (Slab(lift, along), mut place) in &mut slabs {
        let rect = lift.rect(kit.clock());
        *place = Place::from(Point::new(rect.left, rect.top)).offset(*along, 0);
    }
}
