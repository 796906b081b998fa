//! Places in whole pixels. Nothing in a graveyard needs a finer unit.

use std::ops::{Add, Sub};

use surefoot_physics::{Point, Subpixels, TILE_PIXELS, TilePos};

/// A place or an offset, with y down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Pixel {
    pub(crate) x: i32,
    pub(crate) y: i32,
}

impl Pixel {
    pub(crate) const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    pub(crate) const fn centre_of(tile: TilePos) -> Self {
        Self::new(tile.x * TILE_PIXELS + TILE_PIXELS / 2, tile.y * TILE_PIXELS + TILE_PIXELS / 2)
    }

    pub(crate) const fn tile(self) -> TilePos {
        TilePos::new(self.x >> TILE_PIXELS.ilog2(), self.y >> TILE_PIXELS.ilog2())
    }

    /// This offset times `numerator / denominator`, rounded toward zero.
    pub(crate) const fn scaled(self, numerator: i32, denominator: i32) -> Self {
        Self::new(self.x * numerator / denominator, self.y * numerator / denominator)
    }

    pub(crate) const fn dot(self, other: Self) -> i32 {
        self.x * other.x + self.y * other.y
    }

    /// Positive when `other` lies clockwise of this offset on the screen.
    pub(crate) const fn cross(self, other: Self) -> i32 {
        self.x * other.y - self.y * other.x
    }

    pub(crate) const fn length(self) -> i32 {
        self.dot(self).isqrt()
    }

    pub(crate) fn is_within(self, distance: i32, other: Self) -> bool {
        (self - other).dot(self - other) <= distance * distance
    }
}

impl Add for Pixel {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Pixel {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl From<Pixel> for Point {
    fn from(pixel: Pixel) -> Self {
        Self::new(Subpixels::pixels(pixel.x), Subpixels::pixels(pixel.y))
    }
}
