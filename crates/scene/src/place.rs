use bevy_ecs::prelude::*;
use surefoot_physics::{Point, Subpixels};
use surefoot_tick::InStage;

const PIXEL: i64 = Subpixels::PIXEL.0 as i64;

/// Where something is shown, in subpixels with y down. Wide enough for an endless track.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[require(InStage)]
pub struct Place {
    /// Rightward.
    pub x: i64,
    /// Downward.
    pub y: i64,
}

impl Place {
    /// A place in whole pixels.
    pub const fn pixels(x: i64, y: i64) -> Self {
        Self { x: x * PIXEL, y: y * PIXEL }
    }

    /// The place moved by whole pixels.
    #[must_use]
    pub const fn offset(self, x: i64, y: i64) -> Self {
        Self { x: self.x + x * PIXEL, y: self.y + y * PIXEL }
    }

    /// The place in pixels, with fractions.
    pub fn to_pixels(self) -> [f64; 2] {
        [self.x, self.y].map(|length| length as f64 / PIXEL as f64)
    }
}

impl From<Point> for Place {
    fn from(point: Point) -> Self {
        Self { x: point.x.0.into(), y: point.y.0.into() }
    }
}
