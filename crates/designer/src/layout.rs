//! A level, indexed by column.

use surefoot_difficulty::Rating;
use surefoot_physics::{Grid, Physics, Rect, Subpixels, Tile, TilePos, Tiles};

use crate::{Block, Doom, Hazard};

/// The row that the lava fills. It is a level's last.
pub const LAVA_ROW: i32 = 12;

/// A Gauntlet level.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub(crate) rating: Rating,
    pub(crate) start: TilePos,
    pub(crate) exit: TilePos,
    pub(crate) doom: Option<Doom>,
    pub(crate) masonry: Masonry,
    blocks: Vec<Block>,
    hazards: Vec<Hazard>,
    columns: Vec<Column>,
}

/// What ever comes into one column.
#[derive(Clone, Debug, Default, PartialEq)]
struct Column {
    blocks: Vec<u16>,
    hazards: Vec<(Rect, u16)>,
}

/// The fixed blocks as tiles. Row 0 goes on upward for ever.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Masonry(pub(crate) Grid);

impl Tiles for Masonry {
    #[inline]
    fn tile(&self, at: TilePos) -> Tile {
        self.0.tile(TilePos::new(at.x, at.y.max(0)))
    }

    fn pit_row(&self) -> i32 {
        LAVA_ROW
    }
}

impl Layout {
    pub(crate) fn empty(length: i32, rating: Rating, start: TilePos, exit: TilePos) -> Self {
        let grid = Grid::new(length as usize, LAVA_ROW as usize + 1);
        Self {
            rating,
            start,
            exit,
            doom: None,
            masonry: Masonry(grid.expect("the length has been checked")),
            blocks: Vec::new(),
            hazards: Vec::new(),
            columns: vec![Column::default(); length as usize],
        }
    }

    /// Its length in tiles.
    pub fn length(&self) -> i32 {
        self.columns.len() as i32
    }

    /// The rating that it was designed for.
    pub fn rating(&self) -> Rating {
        self.rating
    }

    /// The tile of the door.
    pub fn exit(&self) -> TilePos {
        self.exit
    }

    /// Its blocks.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// Its hazards, but for the wall of doom.
    pub fn hazards(&self) -> &[Hazard] {
        &self.hazards
    }

    /// Its wall of doom.
    pub fn doom(&self) -> Option<Doom> {
        self.doom
    }

    /// Whether a fixed block fills `at`.
    pub fn is_stone(&self, at: TilePos) -> bool {
        self.masonry.tile(at).is_solid()
    }

    /// Adds a block and returns its number.
    pub(crate) fn push_block(&mut self, block: Block) -> usize {
        let (index, span) = (self.blocks.len(), self.span(block.sweep()));
        self.columns[span].iter_mut().for_each(|column| column.blocks.push(index as u16));
        self.fill(&block, Tile::Solid);
        self.blocks.push(block);
        index
    }

    /// Takes back the newest blocks, which must overlap no others, until `count` are left.
    pub(crate) fn keep_blocks(&mut self, count: usize) {
        for block in self.blocks.split_off(count) {
            let span = self.span(block.sweep());
            self.columns[span].iter_mut().for_each(|column| _ = column.blocks.pop());
            self.fill(&block, Tile::Empty);
        }
    }

    /// The level with nothing touching its moving blocks. The other blocks keep their numbers.
    pub(crate) fn without_moving_blocks(&self) -> Self {
        let mut still = self.clone();
        for column in &mut still.columns {
            column.blocks.retain(|&index| !self.blocks[usize::from(index)].moves());
        }
        still
    }

    pub(crate) fn push_hazard(&mut self, hazard: Hazard) {
        let entry = (hazard.sweep(), self.hazards.len() as u16);
        let span = self.span(entry.0);
        self.columns[span].iter_mut().for_each(|column| column.hazards.push(entry));
        self.hazards.push(hazard);
    }

    /// The blocks that ever enter the columns of `area`, some of them more than once.
    #[inline]
    pub(crate) fn blocks_near(&self, area: Rect) -> impl Iterator<Item = (usize, &Block)> {
        let indices = self.columns[self.span(area)].iter().flat_map(|column| &column.blocks);
        indices.map(|&index| (index.into(), &self.blocks[usize::from(index)]))
    }

    /// Whether a hazard touches `hull` at `tick`.
    #[inline]
    pub(crate) fn strikes(&self, hull: Rect, tick: u32) -> bool {
        self.columns[self.span(hull)].iter().flat_map(|column| &column.hazards).any(
            |&(sweep, index)| {
                sweep.overlaps(hull) && self.hazards[usize::from(index)].strikes(hull, tick)
            },
        )
    }

    /// The ticks that a hero would take over its length at full speed.
    pub(crate) fn running_time(&self, physics: &Physics) -> u32 {
        (Subpixels::tiles(self.length()).0 / physics.run_speed.0) as u32
    }

    /// Whether the door stands on `block`.
    pub(crate) fn holds_exit(&self, block: &Block) -> bool {
        block.at.y == self.exit.y + 1 && block.rest().columns().contains(&self.exit.x)
    }

    /// The underside of the ceiling over `x`, or the top of the level.
    pub(crate) fn roof(&self, x: Subpixels) -> Subpixels {
        let stone = |&row: &i32| self.is_stone(TilePos::new(x.tile(), row));
        Subpixels::tiles((0..LAVA_ROW).take_while(stone).count() as i32)
    }

    #[inline]
    fn span(&self, area: Rect) -> std::ops::Range<usize> {
        let (columns, length) = (area.columns(), self.length());
        columns.start.clamp(0, length) as usize..columns.end.clamp(0, length) as usize
    }

    fn fill(&mut self, block: &Block, tile: Tile) {
        if block.is_solid() {
            block.rest().tiles().for_each(|at| self.masonry.0.set(at, tile));
        }
    }
}
