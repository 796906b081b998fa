//! The way from one chunk into the next, shaped by what the hero can climb.

use std::ops::{Range, RangeInclusive};

use surefoot_physics::{Physics, Subpixels, Tile, TilePos};
use surefoot_reachability::MoveTable;

use crate::CHUNK_SIDE;
use crate::draft::Draft;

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
    /// The plainest passage that the hero can climb: narrow before wide, and without rungs if it can.
    pub(crate) fn for_hero(physics: &Physics, table: &MoveTable) -> Option<Self> {
        let tiles = |length: Subpixels| (length + Subpixels::TILE - Subpixels(1)).tile();
        let (hero_columns, hero_rows) = (tiles(physics.width), tiles(physics.height));
        let ladders: [&[i32]; 4] = [&[], &[0], &[0, -1], &[1, 0, -1]];
        let shapes = ladders.into_iter().flat_map(|rungs| [1, 2].map(|spare| (rungs, spare)));
        shapes.into_iter().find_map(|(rungs, spare)| {
            let width = hero_columns + spare;
            let lip = hero_columns.min(2);
            let mut passage =
                Self { width, rungs: rungs.into(), footholds: Vec::new(), lip, hero_rows };
            let exit = *passage.openings().start();
            let leads_through = |foothold: &Foothold| {
                let mut draft = Draft::lined(&passage, exit, exit);
                let tiles = draft.place_foothold(foothold);
                draft.leads_on_from(table, tiles.iter().map(|at| at.offset(0, -1)))
            };
            let footholds: Vec<_> = passage.candidates().filter(leads_through).collect();
            passage.footholds = footholds;
            (!passage.footholds.is_empty() && !passage.openings().is_empty()).then_some(passage)
        })
    }

    /// The columns at which an opening can begin, with room for its lips.
    pub(crate) fn openings(&self) -> RangeInclusive<i32> {
        1 + self.lip..=CHUNK_SIDE - 1 - self.lip - self.width
    }

    /// The two standing places beside an opening, in the row above the floor `floor`.
    pub(crate) fn lips(&self, opening: i32, floor: i32) -> [TilePos; 2] {
        [opening - 1, opening + self.width].map(|x| TilePos::new(x, floor - 1))
    }

    /// Footholds that lie at least partly under the opening.
    fn candidates(&self) -> impl Iterator<Item = Foothold> + use<> {
        let (width, highest) = (self.width, self.hero_rows + 1);
        let spans = [-1..1, 0..width, width - 1..width + 1, -1..width, 0..width + 1];
        spans.into_iter().flat_map(move |columns| {
            let kinds =
                (highest..=highest + 1).flat_map(|row| [(row, Tile::Solid), (row, Tile::Platform)]);
            kinds.map(move |(row, tile)| Foothold { columns: columns.clone(), row, tile })
        })
    }
}
