use serde::{Deserialize, Serialize};

use crate::{Rect, Subpixels, TilePos};

/// A quarter of a tile's side.
pub(crate) const QUARTER: Subpixels = Subpixels(Subpixels::TILE.0 / 4);

/// Some of the 4x4 cells of a tile: bit `4 * row + column`, from the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Quarters(pub u16);

impl Quarters {
    /// No cell.
    pub const NONE: Self = Self(0);
    /// The whole tile.
    pub const FULL: Self = Self(u16::MAX);

    /// The cells for whose column and row `has` is true.
    pub fn from_fn(mut has: impl FnMut(i32, i32) -> bool) -> Self {
        Self((0..16).filter(|bit| has(bit % 4, bit / 4)).fold(0, |cells, bit| cells | 1 << bit))
    }

    /// Whether the cell in `column` and `row`, each from 0 to 3, is one of these.
    #[inline]
    pub const fn has(self, column: i32, row: i32) -> bool {
        (column | row) & !3 == 0 && self.0 >> (4 * row + column) & 1 == 1
    }

    /// The box of each cell, in the tile `at`.
    #[inline]
    pub(crate) fn boxes(self, at: TilePos) -> impl Iterator<Item = Rect> {
        let Rect { left, top, .. } = at.rect();
        let first = Rect { left, top, right: left + QUARTER, bottom: top + QUARTER };
        (0..16)
            .filter(move |bit| self.0 >> bit & 1 == 1)
            .map(move |bit| first.shifted(QUARTER * (bit % 4), QUARTER * (bit / 4)))
    }
}
