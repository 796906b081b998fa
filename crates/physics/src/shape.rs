//! The shapes that tiles block with.

use crate::quarters::QUARTER;
use crate::{Quarters, Rect, Subpixels, TILE_PIXELS, Tile, TilePos};

/// What part of a tile blocks, and from where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Nothing blocks.
    Open,
    /// All of it blocks.
    Solid,
    /// These cells block.
    Cells(Quarters),
    /// Solid below a straight line.
    Wedge {
        /// The line's height over the tile's bottom at its left edge, in pixels up to 16.
        left: u8,
        /// The same at its right edge.
        right: u8,
    },
    /// A floor, passed from below and from the sides, this many quarters under the tile's top.
    Shelf(u8),
}

impl Shape {
    #[inline]
    pub(crate) const fn of(tile: Tile) -> Self {
        match tile {
            Tile::Solid | Tile::Cracked => Self::Solid,
            Tile::Platform => Self::Shelf(0),
            Tile::Empty | Tile::Spikes => Self::Open,
        }
    }

    /// Visits the solid boxes of the tile `at` as a hull that moves up or down meets them.
    #[inline]
    pub(crate) fn boxes_under(self, at: TilePos, hull: Rect, mut visit: impl FnMut(Rect)) {
        match self {
            Self::Open | Self::Shelf(_) => {}
            Self::Solid => visit(at.rect()),
            Self::Cells(cells) => cells.boxes(at).for_each(visit),
            Self::Wedge { left, right } => {
                visit(Rect { top: wedge_top(left, right, at, hull), ..at.rect() });
            }
        }
    }

    /// Visits the solid boxes of the tile `at` as a hull that moves sideways meets them.
    #[inline]
    pub(crate) fn boxes_beside(self, at: TilePos, hull: Rect, mut visit: impl FnMut(Rect)) {
        let Self::Wedge { left, right } = self else { return self.boxes_under(at, hull, visit) };
        let tile = at.rect();
        let (low, high) = (left.min(right), left.max(right));
        let soles = tile.bottom - hull.bottom;
        let top = tile.bottom - Subpixels::pixels(high.into()).max(Subpixels(1));
        if hull.bottom <= top {
            return;
        }
        // How far in from its low edge the line stays under the soles.
        let clear = match i32::from(high - low) {
            0 => Subpixels::ZERO,
            climb => (soles - Subpixels::pixels(low.into())) * TILE_PIXELS / climb,
        };
        let clear = clear.max(Subpixels::ZERO);
        visit(match left < right {
            true => Rect { left: tile.left + clear, top, ..tile },
            false => Rect { right: tile.right - clear, top, ..tile },
        });
    }

    /// The height of the floor that is passed from below, if this is one.
    #[inline]
    pub(crate) fn shelf(self, at: TilePos) -> Option<Subpixels> {
        let Self::Shelf(quarters) = self else { return None };
        Some(Subpixels::tiles(at.y) + QUARTER * quarters.into())
    }
}

/// The highest point of a wedge between the sides of `hull`.
#[inline]
pub(crate) fn wedge_top(left: u8, right: u8, at: TilePos, hull: Rect) -> Subpixels {
    let tile = at.rect();
    let from_low_edge = if left < right { hull.right - tile.left } else { tile.right - hull.left };
    let along = from_low_edge.0.clamp(0, Subpixels::TILE.0) as u32;
    // Rounded up, so that no hull slips under the thin end.
    let gained = (along * u32::from(left.abs_diff(right))).div_ceil(TILE_PIXELS as u32);
    let height = Subpixels::pixels(left.min(right).into()) + Subpixels(gained as i32);
    tile.bottom - height.max(Subpixels(1))
}
