//! The rectangle of tiles that a flood covers.

use surefoot_physics::{Grid, Sides, TilePos};

/// The grid with some rows of sky above it, some of the pit below, and the space by open sides.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    left: i32,
    pub(crate) width: i32,
    top: i32,
    bottom: i32,
    sides: Sides,
}

impl Frame {
    pub(crate) fn round(grid: &Grid, above: i32, below: i32, beside: i32) -> Self {
        let beside = if grid.sides() == Sides::Open { beside } else { 0 };
        let (top, bottom) = (-above, grid.height() + below);
        Self { left: -beside, width: grid.width() + 2 * beside, top, bottom, sides: grid.sides() }
    }

    pub(crate) fn len(self) -> usize {
        self.width as usize * (self.bottom - self.top) as usize
    }

    /// The same place within the frame's columns, if its sides wrap.
    #[inline]
    pub(crate) fn wrapped(self, at: TilePos) -> TilePos {
        match self.sides == Sides::Wrap && !(0..self.width).contains(&at.x) {
            true => TilePos::new(at.x.rem_euclid(self.width), at.y),
            false => at,
        }
    }

    /// The tile that stands for `at`: the top row does for all the sky, and so on by open sides.
    #[inline]
    pub(crate) fn nearest(self, at: TilePos) -> TilePos {
        let x = match self.sides {
            Sides::Open => at.x.clamp(self.left, self.left + self.width - 1),
            _ => at.x,
        };
        TilePos::new(x, at.y.max(self.top))
    }

    #[inline]
    pub(crate) fn index(self, at: TilePos) -> Option<usize> {
        let x = self.wrapped(at).x - self.left;
        ((0..self.width).contains(&x) && (self.top..self.bottom).contains(&at.y))
            .then(|| (at.y - self.top) as usize * self.width as usize + x as usize)
    }

    #[inline]
    pub(crate) fn position(self, index: usize) -> TilePos {
        let width = self.width as usize;
        TilePos::new((index % width) as i32 + self.left, (index / width) as i32 + self.top)
    }

    pub(crate) fn positions(self) -> impl Iterator<Item = TilePos> {
        let columns = move |y| (self.left..self.left + self.width).map(move |x| TilePos::new(x, y));
        (self.top..self.bottom).flat_map(columns)
    }
}
