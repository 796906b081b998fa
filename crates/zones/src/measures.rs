//! The track's lengths.

use surefoot_physics::Subpixels;

/// Pixels in a metre.
pub const METRE: i64 = 20;
/// Pixels from the ceiling to the floor.
pub const CORRIDOR_HEIGHT: i32 = 100;
/// Pixels of track on screen ahead of the hero's feet.
pub const SIGHT: i64 = 344;

pub(crate) const FLOOR: Subpixels = Subpixels::pixels(CORRIDOR_HEIGHT);
pub(crate) const PIXEL: i64 = Subpixels::PIXEL.0 as i64;

/// A length in pixels, in metres.
pub fn metres(pixels: i64) -> f64 {
    pixels as f64 / METRE as f64
}

/// A length in metres, to the nearest pixel.
pub(crate) fn pixels(metres: f64) -> i64 {
    (metres * METRE as f64).round() as i64
}
