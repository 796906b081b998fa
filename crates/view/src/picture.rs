//! The frame as a list of stamps from the atlas.

use bevy::prelude::*;
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Layer, Shade};

use crate::shelves::STENCIL;

pub(crate) const CANVAS: IVec2 = IVec2::new(CANVAS_WIDTH as i32, CANVAS_HEIGHT as i32);

/// The view's work in `PostUpdate`, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum DrawSet {
    /// The frame's [`Picture`] is put together.
    Compose,
    /// It is handed to the engine.
    Show,
}

/// A place in the stack. Within one, what is added later is in front.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    Backdrop,
    Tiles(Layer),
    Sprites(Layer),
    Interface,
}

impl Depth {
    /// The engine's z of its back. Each depth has ten units to itself.
    pub(crate) fn z(self) -> f32 {
        match self {
            Self::Backdrop => 0.0,
            Self::Tiles(layer) => 10.0 + 20.0 * f32::from(layer as u8),
            Self::Sprites(layer) => Self::Tiles(layer).z() + 10.0,
            Self::Interface => Self::Sprites(Layer::Front).z() + 10.0,
        }
    }
}

/// A part of the atlas, put on a part of the canvas.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Stamp {
    pub(crate) from: IRect,
    pub(crate) corner: IVec2,
    pub(crate) size: IVec2,
    pub(crate) depth: Depth,
    ink: Shade,
    pub(crate) flip: BVec2,
    /// Below 1, the screen dithers between this and what is behind it.
    pub(crate) opacity: f32,
}

impl Stamp {
    pub(crate) fn new(from: IRect, corner: IVec2, depth: Depth) -> Self {
        let (ink, flip) = (Shade::Lightest, BVec2::FALSE);
        Self { from, corner, size: from.size(), depth, ink, flip, opacity: 1.0 }
    }

    /// Stretched to `size`.
    pub(crate) fn sized(self, size: IVec2) -> Self {
        Self { size, ..self }
    }

    /// A stencil in `ink`.
    pub(crate) fn inked(self, ink: Shade) -> Self {
        Self { ink, ..self }
    }

    pub(crate) fn tint(&self) -> Color {
        let shade = f32::from(self.ink as u8) / f32::from(STENCIL);
        Color::linear_rgba(shade, 0.0, f32::from(self.depth == Depth::Interface), self.opacity)
    }
}

#[derive(Resource, Default)]
pub(crate) struct Picture(pub(crate) Vec<Stamp>);

impl Picture {
    pub(crate) fn add(&mut self, stamp: Stamp) {
        if (stamp.corner + stamp.size).min(CANVAS).cmpgt(stamp.corner.max(IVec2::ZERO)).all() {
            self.0.push(stamp);
        }
    }

    /// Repeats `stamp` rightward and downward over `size`, cutting the last ones short.
    pub(crate) fn repeat(&mut self, stamp: Stamp, size: IVec2) {
        let step = stamp.from.size();
        let first = (-stamp.corner).max(IVec2::ZERO) / step * step;
        let end = size.min(CANVAS - stamp.corner);
        for y in (first.y..end.y).step_by(step.y as usize) {
            for x in (first.x..end.x).step_by(step.x as usize) {
                let offset = IVec2::new(x, y);
                let size = step.min(size - offset);
                let start = IVec2::select(stamp.flip, stamp.from.max - size, stamp.from.min);
                let from = IRect::from_corners(start, start + size);
                self.add(Stamp { from, corner: stamp.corner + offset, size, ..stamp });
            }
        }
    }
}

/// The engine's position of a point of the canvas.
pub(crate) fn translation(point: Vec2, z: f32) -> Vec3 {
    Vec3::new(point.x - CANVAS.x as f32 / 2.0, CANVAS.y as f32 / 2.0 - point.y, z)
}
