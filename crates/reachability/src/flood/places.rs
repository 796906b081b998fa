use std::ops::{BitAnd, BitOr, Sub};

use surefoot_physics::TilePos;

use crate::program::SIDE;

/// A set of tiles on a [`Board`](crate::Board): one bit a column, one word a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(32))]
pub struct Places(pub(super) [u16; SIDE]);

impl Places {
    /// Whether `at` is in the set.
    #[inline]
    pub fn contains(&self, at: TilePos) -> bool {
        on_board(at) && self.0[at.y as usize] >> at.x & 1 == 1
    }

    /// Whether the set has no tiles.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, row| any | row) == 0
    }

    /// The tiles, row by row.
    pub fn iter(self) -> impl Iterator<Item = TilePos> {
        let side = 0..SIDE as i32;
        let rows = side.clone().filter(move |&y| self.0[y as usize] != 0);
        rows.flat_map(move |y| side.clone().map(move |x| TilePos::new(x, y)))
            .filter(move |&at| self.contains(at))
    }

    #[inline(always)]
    fn zip(self, other: Self, join: impl Fn(u16, u16) -> u16) -> Self {
        Self(std::array::from_fn(|y| join(self.0[y], other.0[y])))
    }
}

fn on_board(at: TilePos) -> bool {
    (at.x as usize) < SIDE && (at.y as usize) < SIDE
}

/// Tiles off the board are left out.
impl FromIterator<TilePos> for Places {
    #[inline]
    fn from_iter<I: IntoIterator<Item = TilePos>>(tiles: I) -> Self {
        let mut places = Self::default();
        for at in tiles.into_iter().filter(|&at| on_board(at)) {
            places.0[at.y as usize] |= 1 << at.x;
        }
        places
    }
}

impl BitAnd for Places {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }
}

impl BitOr for Places {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }
}

impl Sub for Places {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }
}
