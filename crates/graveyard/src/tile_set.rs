//! Sets of tiles as one machine word a row, so that a flood moves all its tiles at once.

use std::array::from_fn;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use surefoot_physics::TilePos;

/// The most columns, and the most rows, of a graveyard.
pub(crate) const MAX_SIDE: i32 = u64::BITS as i32;

/// Up, right, down and left.
pub(crate) const SIDES: [[i32; 2]; 4] = [[0, -1], [1, 0], [0, 1], [-1, 0]];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TileSet([u64; MAX_SIDE as usize]);

impl TileSet {
    pub(crate) const EMPTY: Self = Self([0; _]);

    pub(crate) fn of(tile: TilePos) -> Self {
        [tile].into_iter().collect()
    }

    fn fits(tile: TilePos) -> bool {
        (0..MAX_SIDE).contains(&tile.x) && (0..MAX_SIDE).contains(&tile.y)
    }

    pub(crate) fn contains(&self, tile: TilePos) -> bool {
        Self::fits(tile) && self.0[tile.y as usize] >> tile.x & 1 == 1
    }

    pub(crate) fn insert(&mut self, tile: TilePos) {
        if Self::fits(tile) {
            self.0[tile.y as usize] |= 1 << tile.x;
        }
    }

    pub(crate) fn len(&self) -> u32 {
        self.0.iter().map(|row| row.count_ones()).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// The tiles, row by row.
    pub(crate) fn iter(self) -> impl Iterator<Item = TilePos> {
        (0..).zip(self.0).filter(|&(_, row)| row != 0).flat_map(|(y, row)| {
            (0..MAX_SIDE).filter(move |x| row >> x & 1 == 1).map(move |x| TilePos::new(x, y))
        })
    }

    /// Every tile moved by one of the [`SIDES`], or not at all.
    pub(crate) fn shifted(mut self, step: [i32; 2]) -> Self {
        let last = self.0.len() - 1;
        match step {
            [1, _] => self.0.iter_mut().for_each(|row| *row <<= 1),
            [-1, _] => self.0.iter_mut().for_each(|row| *row >>= 1),
            [_, 1] => {
                self.0.copy_within(..last, 1);
                self.0[0] = 0;
            }
            [_, -1] => {
                self.0.copy_within(1.., 0);
                self.0[last] = 0;
            }
            _ => {}
        }
        self
    }

    /// The set and all that is one step from it.
    pub(crate) fn spread(self) -> Self {
        SIDES.into_iter().fold(self, |all, side| all | self.shifted(side))
    }

    /// The set and all that touches it, at a corner too.
    pub(crate) fn padded(self) -> Self {
        let wide = self | self.shifted([1, 0]) | self.shifted([-1, 0]);
        wide | wide.shifted([0, 1]) | wide.shifted([0, -1])
    }

    /// All that can be walked to from the set in `steps` steps over `open`.
    pub(crate) fn within(self, steps: i32, open: Self) -> Self {
        (0..steps).fold(self, |reached, _| reached.spread() & open)
    }

    /// All that can be walked to from the set over `open`.
    pub(crate) fn flooded(mut self, open: Self) -> Self {
        loop {
            let next = self | (self.spread() & open);
            if next == self {
                return self;
            }
            self = next;
        }
    }
}

impl FromIterator<TilePos> for TileSet {
    fn from_iter<I: IntoIterator<Item = TilePos>>(tiles: I) -> Self {
        let mut set = Self::EMPTY;
        tiles.into_iter().for_each(|tile| set.insert(tile));
        set
    }
}

impl BitOrAssign<&Self> for TileSet {
    fn bitor_assign(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(row, more)| *row |= more);
    }
}

impl BitOr for TileSet {
    type Output = Self;
    fn bitor(mut self, other: Self) -> Self {
        self |= &other;
        self
    }
}

impl BitAnd for TileSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(from_fn(|y| self.0[y] & other.0[y]))
    }
}

impl Sub for TileSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(from_fn(|y| self.0[y] & !other.0[y]))
    }
}
