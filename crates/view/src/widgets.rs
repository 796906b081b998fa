//! Draws the `Interface` over the world.

use bevy::prelude::*;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_scene::{Interface, Widget};

use crate::atlas::Atlas;
use crate::font::Lettering;
use crate::picture::{Depth, Picture, Stamp};

pub(crate) fn draw(
    interface: Res<Interface>,
    atlas: Res<Atlas>,
    time: Res<Time<Real>>,
    mut picture: ResMut<Picture>,
) {
    let depth = Depth::Interface;
    // Menus stay alive while the game is paused.
    let age = (time.elapsed_secs_f64() * f64::from(TICKS_PER_SECOND)) as u64;
    for widget in &interface.0 {
        match *widget {
            Widget::Panel(corner, size) => {
                if let Some(reel) = atlas.reel("ui/panel") {
                    nine_slice(&mut picture, reel.play(0, age).plain, corner.into(), size.into());
                }
            }
            Widget::Fill(corner, size, shade) => {
                let dot = Stamp::new(atlas.dot, corner.into(), depth);
                picture.add(dot.sized(size.into()).inked(shade));
            }
            Widget::Veil(shade) => {
                picture.add(Stamp::new(atlas.checkers, IVec2::ZERO, depth).inked(shade));
            }
            Widget::Text { at, ref text, align, shade, outline, scale } => {
                let style = Lettering { align, shade, outline, scale: scale.into(), depth };
                atlas.font.write(&mut picture, text, at.into(), &style);
            }
            Widget::Sprite { at, ref sprite, frame } => {
                if let Some(reel) = atlas.reel(sprite) {
                    let from = reel.pick(frame, age).plain;
                    picture.add(Stamp::new(from, IVec2::from(at) - from.size() / 2, depth));
                }
            }
        }
    }
}

/// Stretches `from` over `size`, but for its corners, each a third of it.
fn nine_slice(picture: &mut Picture, from: IRect, corner: IVec2, size: IVec2) {
    let rim = (from.size() / 3).min(size / 2).max(IVec2::ZERO);
    let cuts = |low: IVec2, high: IVec2| [low, low + rim, high - rim, high];
    let cell = |cuts: [IVec2; 4], column: usize, row: usize| IRect {
        min: IVec2::new(cuts[column].x, cuts[row].y),
        max: IVec2::new(cuts[column + 1].x, cuts[row + 1].y),
    };
    for (column, row) in (0..9).map(|slice| (slice % 3, slice / 3)) {
        let source = cell(cuts(from.min, from.max), column, row);
        let target = cell(cuts(corner, corner + size), column, row);
        picture.add(Stamp::new(source, target.min, Depth::Interface).sized(target.size()));
    }
}
