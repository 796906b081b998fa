use surefoot_physics::TilePos;

use crate::Pond;

/// Some of a pond's tiles, a word to a row. Tiles outside the pond are never in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct TileSet([u32; Pond::HEIGHT as usize]);

impl TileSet {
    pub(crate) fn contains(&self, at: TilePos) -> bool {
        Pond::index(at).is_some() && self.0[at.y as usize] >> at.x & 1 == 1
    }

    /// Tells whether `at` is new to the set.
    pub(crate) fn insert(&mut self, at: TilePos) -> bool {
        let new = Pond::index(at).is_some() && !self.contains(at);
        if new {
            self.0[at.y as usize] |= 1 << at.x;
        }
        new
    }

    /// Tells whether `at` was in the set.
    pub(crate) fn remove(&mut self, at: TilePos) -> bool {
        let present = self.contains(at);
        if present {
            self.0[at.y as usize] &= !(1 << at.x);
        }
        present
    }

    /// The tiles, row by row.
    pub(crate) fn iter(self) -> impl Iterator<Item = TilePos> {
        Pond::tiles().filter(move |&at| self.contains(at))
    }

    /// The tiles that occur in `path` exactly once.
    pub(crate) fn visited_once(path: &[TilePos]) -> Self {
        let (mut seen, mut once) = (Self::default(), Self::default());
        for &at in path {
            if seen.insert(at) {
                once.insert(at);
            } else {
                once.remove(at);
            }
        }
        once
    }
}

impl FromIterator<TilePos> for TileSet {
    fn from_iter<I: IntoIterator<Item = TilePos>>(tiles: I) -> Self {
        let mut set = Self::default();
        for at in tiles {
            set.insert(at);
        }
        set
    }
}
