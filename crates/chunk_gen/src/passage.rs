//! The way from one chunk into the next, shaped by what the hero can climb.

use std::ops::{Range, RangeInclusive};

use surefoot_physics::{Tile, TilePos};

use crate::CHUNK_SIDE;

#[derive(Clone, Debug)]
pub(crate) struct Passage {
    pub(crate) width: i32,
    /// The rows that hold a rung in the opening's first column: 0 is the ceiling, -1 the next floor.
    pub(crate) rungs: Vec<i32>,
    /// The footholds that were seen to lead through.
    pub(crate) footholds: Vec<Foothold>,
    /// The columns kept clear on each side of an entrance.
    pub(crate) lip: i32,
    /// The rows that the hero needs to stand.
    pub(crate) hero_rows: i32,
}

#[derive(Clone, Debug)]
pub(crate) struct Foothold {
    /// Counted from the opening's first column.
    pub(crate) columns: Range<i32>,
    pub(crate) row: i32,
    pub(crate) tile: Tile,
}

impl Passage {
    /// The columns at which an opening can begin, with room for its lips.
    pub(crate) fn openings(&self) -> RangeInclusive<i32> {
        1 + self.lip..=CHUNK_SIDE - 1 - self.lip - self.width
    }

    /// The two standing places beside an opening, in the row above the floor `floor`.
    pub(crate) fn lips(&self, opening: i32, floor: i32) -> [TilePos; 2] {
        [opening - 1, opening + self.width].map(|x| TilePos::new(x, floor - 1))
    }

    /// Footholds that lie at least partly under the opening.
    pub(crate) fn candidates(&self) -> impl Iterator<Item = Foothold> + use<> {
        let (width, highest) = (self.width, self.hero_rows + 1);
        let spans = [-1..1, 0..width, width - 1..width + 1, -1..width, 0..width + 1];
        spans.into_iter().flat_map(move |columns| {
            let kinds =
                (highest..=highest + 1).flat_map(|row| [(row, Tile::Solid), (row, Tile::Platform)]);
            kinds.map(move |(row, tile)| Foothold { columns: columns.clone(), row, tile })
        })
    }
}
