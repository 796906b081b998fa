//! Lengths, times and places. The y axis points down.

use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use serde::{Deserialize, Serialize};

/// The simulation's fixed rate.
pub const TICKS_PER_SECOND: u32 = 60;
/// The side of a tile.
pub const TILE_PIXELS: i32 = 16;

macro_rules! unit {
    ($(#[$doc:meta])* $name:ident($inner:ty)) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize)]
        #[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
        pub struct $name(pub $inner);

        impl $name {
            /// None at all.
            pub const ZERO: Self = Self(0);
        }

        unit!(@op $name, Add add +, AddAssign add_assign);
        unit!(@op $name, Sub sub -, SubAssign sub_assign);
        unit!(@scale $name, $inner, Mul mul *);
        unit!(@scale $name, $inner, Div div /);
    };
    (@op $name:ident, $op:ident $method:ident $sign:tt, $assign:ident $assign_method:ident) => {
        impl $op for $name {
            type Output = Self;
            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(self.0 $sign other.0)
            }
        }
        impl $assign for $name {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = *self $sign other;
            }
        }
    };
    (@scale $name:ident, $inner:ty, $op:ident $method:ident $sign:tt) => {
        impl $op<$inner> for $name {
            type Output = Self;
            #[inline]
            fn $method(self, factor: $inner) -> Self {
                Self(self.0 $sign factor)
            }
        }
    };
}

unit! {
    /// A length in 256ths of a pixel; as a speed, that length each tick.
    Subpixels(i32)
}
unit! {
    /// A time in sixtieths of a second.
    Ticks(u32)
}

impl Subpixels {
    /// One pixel.
    pub const PIXEL: Self = Self(256);
    /// One tile.
    pub const TILE: Self = Self(256 * TILE_PIXELS);

    /// A whole number of pixels.
    #[inline]
    pub const fn pixels(count: i32) -> Self {
        Self(count * Self::PIXEL.0)
    }

    /// A whole number of tiles.
    #[inline]
    pub const fn tiles(count: i32) -> Self {
        Self(count * Self::TILE.0)
    }

    /// The pixel that this coordinate lies in.
    #[inline]
    pub const fn pixel(self) -> i32 {
        self.0.div_euclid(Self::PIXEL.0)
    }

    /// The column or row that this coordinate lies in.
    #[inline]
    pub const fn tile(self) -> i32 {
        self.0 >> Self::TILE.0.ilog2()
    }

    /// The size without the sign.
    #[inline]
    pub const fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

impl Neg for Subpixels {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// A position or a velocity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
pub struct Point {
    /// Rightward.
    pub x: Subpixels,
    /// Downward.
    pub y: Subpixels,
}

impl Point {
    /// The point `x` right of and `y` below the origin.
    #[inline]
    pub const fn new(x: Subpixels, y: Subpixels) -> Self {
        Self { x, y }
    }
}

/// A box that includes its left and top edges and leaves out its right and bottom ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[expect(missing_docs, reason = "the four edges name themselves")]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
pub struct Rect {
    pub left: Subpixels,
    pub top: Subpixels,
    pub right: Subpixels,
    pub bottom: Subpixels,
}

impl Rect {
    /// A box whose bottom edge has its middle at `feet`.
    #[inline]
    pub fn on_feet(feet: Point, width: Subpixels, height: Subpixels) -> Self {
        let left = feet.x - width / 2;
        Self { left, top: feet.y - height, right: left + width, bottom: feet.y }
    }

    /// A box around `centre`.
    #[inline]
    pub fn around(centre: Point, width: Subpixels, height: Subpixels) -> Self {
        Self::on_feet(Point::new(centre.x, centre.y + height / 2), width, height)
    }

    /// Whether the boxes share any area; touching edges do not.
    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// The same box moved.
    #[inline]
    #[must_use]
    pub fn shifted(self, x: Subpixels, y: Subpixels) -> Self {
        Self {
            left: self.left + x,
            top: self.top + y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    /// The box with `x` added on the left and the right, and `y` above and below.
    #[inline]
    #[must_use]
    pub fn grown(self, x: Subpixels, y: Subpixels) -> Self {
        Self {
            left: self.left - x,
            top: self.top - y,
            right: self.right + x,
            bottom: self.bottom + y,
        }
    }

    /// The tile columns that the box overlaps.
    #[inline]
    pub fn columns(self) -> std::ops::Range<i32> {
        self.left.tile()..(self.right - Subpixels(1)).tile() + 1
    }

    /// The tile rows that the box overlaps.
    #[inline]
    pub fn rows(self) -> std::ops::Range<i32> {
        self.top.tile()..(self.bottom - Subpixels(1)).tile() + 1
    }

    /// The tiles that the box overlaps, row by row.
    #[inline]
    pub fn tiles(self) -> impl Iterator<Item = TilePos> {
        self.rows().flat_map(move |y| self.columns().map(move |x| TilePos::new(x, y)))
    }
}

/// A tile's column and row, from the top left, from 0. Stored as `[x, y]`.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(from = "[i32; 2]", into = "[i32; 2]")]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
pub struct TilePos {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl TilePos {
    /// Column `x` of row `y`.
    #[inline]
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The tile `x` columns right of and `y` rows below this one.
    #[inline]
    #[must_use]
    pub const fn offset(self, x: i32, y: i32) -> Self {
        Self::new(self.x + x, self.y + y)
    }

    /// The middle of the tile's bottom edge.
    #[inline]
    pub fn feet(self) -> Point {
        Point::new(Subpixels::tiles(self.x) + Subpixels::TILE / 2, Subpixels::tiles(self.y + 1))
    }

    /// The area that the tile covers.
    #[inline]
    pub fn rect(self) -> Rect {
        Rect::on_feet(self.feet(), Subpixels::TILE, Subpixels::TILE)
    }
}

impl From<[i32; 2]> for TilePos {
    fn from([x, y]: [i32; 2]) -> Self {
        Self { x, y }
    }
}

impl From<TilePos> for [i32; 2] {
    fn from(tile: TilePos) -> Self {
        [tile.x, tile.y]
    }
}

impl fmt::Display for TilePos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.x, self.y)
    }
}
