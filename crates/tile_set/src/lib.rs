//! Sets of tiles as one machine word a row, so that a flood moves all its tiles at once.
//!
//! ```
//! use surefoot_physics::TilePos;
//!
//! let corner = surefoot_tile_set::TileSet::<3, 2>::of(TilePos::new(2, 1));
//! assert_eq!((corner.spread().len(), corner.padded().len()), (3, 4));
//! ```

use std::array::from_fn;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use surefoot_physics::TilePos;

/// Up, right, down and left.
pub const SIDES: [[i32; 2]; 4] = [[0, -1], [1, 0], [0, 1], [-1, 0]];

/// Some tiles of a grid of `W` columns, 64 at the most, and `H` rows. No other is ever in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TileSet<const W: i32, const H: usize>([u64; H]);

impl<const W: i32, const H: usize> TileSet<W, H> {
    /// No tiles.
    pub const EMPTY: Self = Self([0; H]);
    const WHOLE_ROW: u64 = u64::MAX >> (64 - W);

    /// Just `tile`.
    pub fn of(tile: TilePos) -> Self {
        [tile].into_iter().collect()
    }

    fn fits(tile: TilePos) -> bool {
        (0..W).contains(&tile.x) && (0..H as i32).contains(&tile.y)
    }

    /// Whether `tile` is in it.
    pub fn contains(&self, tile: TilePos) -> bool {
        Self::fits(tile) && self.0[tile.y as usize] >> tile.x & 1 == 1
    }

    /// Tells whether `tile` is new to the set.
    pub fn insert(&mut self, tile: TilePos) -> bool {
        let new = Self::fits(tile) && !self.contains(tile);
        if new {
            self.0[tile.y as usize] |= 1 << tile.x;
        }
        new
    }

    /// Tells whether `tile` was in the set.
    pub fn remove(&mut self, tile: TilePos) -> bool {
        let present = self.contains(tile);
        if present {
            self.0[tile.y as usize] &= !(1 << tile.x);
        }
        present
    }

    /// The tiles that occur in `path` exactly once.
    pub fn visited_once(path: &[TilePos]) -> Self {
        let (mut seen, mut once) = (Self::EMPTY, Self::EMPTY);
        for &at in path {
            if seen.insert(at) {
                once.insert(at);
            } else {
                once.remove(at);
            }
        }
        once
    }

    /// The number of tiles.
    pub fn len(&self) -> u32 {
        self.0.iter().map(|row| row.count_ones()).sum()
    }

    /// Whether it has no tiles.
    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// The tiles, row by row.
    pub fn iter(self) -> impl Iterator<Item = TilePos> {
        (0..).zip(self.0).filter(|&(_, row)| row != 0).flat_map(|(y, row)| {
            (0..W).filter(move |x| row >> x & 1 == 1).map(move |x| TilePos::new(x, y))
        })
    }

    /// Every tile moved by one of the [`SIDES`], or not at all.
    pub fn shifted(mut self, step: [i32; 2]) -> Self {
        let last = self.0.len() - 1;
        match step {
            [1, _] => self.0.iter_mut().for_each(|row| *row = *row << 1 & Self::WHOLE_ROW),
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
    pub fn spread(self) -> Self {
        SIDES.into_iter().fold(self, |all, side| all | self.shifted(side))
    }

    /// The set and all that touches it, at a corner too.
    pub fn padded(self) -> Self {
        let wide = self | self.shifted([1, 0]) | self.shifted([-1, 0]);
        wide | wide.shifted([0, 1]) | wide.shifted([0, -1])
    }

    /// All that can be walked to from the set in `steps` steps over `open`.
    pub fn within(self, steps: i32, open: Self) -> Self {
        (0..steps).fold(self, |reached, _| reached.spread() & open)
    }

    /// All that can be walked to from the set over `open`.
    pub fn flooded(mut self, open: Self) -> Self {
        loop {
            let next = self | (self.spread() & open);
            if next == self {
                return self;
            }
            self = next;
        }
    }
}

impl<const W: i32, const H: usize> FromIterator<TilePos> for TileSet<W, H> {
    fn from_iter<I: IntoIterator<Item = TilePos>>(tiles: I) -> Self {
        let mut set = Self::EMPTY;
        tiles.into_iter().for_each(|tile| _ = set.insert(tile));
        set
    }
}

impl<const W: i32, const H: usize> BitOrAssign<&Self> for TileSet<W, H> {
    fn bitor_assign(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(row, more)| *row |= more);
    }
}

impl<const W: i32, const H: usize> BitOr for TileSet<W, H> {
    type Output = Self;
    fn bitor(mut self, other: Self) -> Self {
        self |= &other;
        self
    }
}

impl<const W: i32, const H: usize> BitAnd for TileSet<W, H> {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(from_fn(|y| self.0[y] & other.0[y]))
    }
}

impl<const W: i32, const H: usize> Sub for TileSet<W, H> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(from_fn(|y| self.0[y] & !other.0[y]))
    }
}
