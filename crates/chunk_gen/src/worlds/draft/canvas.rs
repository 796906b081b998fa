//! One chunk under the start of the next, and the air that its way needs.

use std::ops::RangeInclusive;

use surefoot_physics::{Feature, Grid, Quarters, Tile, TilePos, Tiles};

use crate::{CHUNK_SIDE, Report};

/// The chunk's highest row.
pub(crate) const TOP: i32 = Report::ROWS_ABOVE;
pub(crate) const FLOOR: i32 = TOP + CHUNK_SIDE - 1;
/// The floor of the next chunk.
pub(crate) const NEXT_FLOOR: i32 = TOP - 1;
pub(crate) const COLUMNS: RangeInclusive<i32> = 1..=CHUNK_SIDE - 2;
pub(crate) const HATCH_WIDTH: i32 = 2;

/// What can be put in a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Tile(Tile),
    Feature(Feature),
}

impl Piece {
    pub(crate) const SOLID: Self = Self::Tile(Tile::Solid);
    pub(crate) const PLATFORM: Self = Self::Tile(Tile::Platform);

    pub(crate) fn at(grid: &Grid, at: TilePos) -> Self {
        grid.feature(at).map_or(Self::Tile(grid.tile(at)), Self::Feature)
    }

    pub(crate) fn put(self, grid: &mut Grid, at: TilePos) {
        match self {
            Self::Tile(tile) => grid.set(at, tile),
            Self::Feature(feature) => grid.set_feature(at, feature),
        }
    }

    pub(crate) fn is_air(self) -> bool {
        self == Self::Tile(Tile::Empty)
    }

    /// Whether it is in the way from any side.
    pub(crate) fn blocks(self) -> bool {
        match self {
            Self::Tile(tile) => tile.is_solid(),
            Self::Feature(feature) => {
                feature.tile().is_solid() || matches!(feature, Feature::Slope { .. })
            }
        }
    }
}

/// A run of floor tiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ledge {
    pub(crate) left: i32,
    pub(crate) right: i32,
    pub(crate) y: i32,
}

impl Ledge {
    pub(crate) fn between(one: i32, other: i32, y: i32) -> Self {
        Self { left: one.min(other), right: one.max(other), y }
    }

    /// Its last column on the `side` of -1 or 1.
    pub(crate) fn end(self, side: i32) -> i32 {
        if side < 0 { self.left } else { self.right }
    }

    pub(crate) fn tiles(self) -> impl Iterator<Item = TilePos> {
        (self.left..=self.right).map(move |x| TilePos::new(x, self.y))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Canvas {
    pub(crate) grid: Grid,
    /// A bit for each tile that nothing solid may fill, row by row.
    airways: [u16; FLOOR as usize + 1],
}

impl Canvas {
    /// A lined chunk whose hatch begins at the column `entrance`.
    pub(crate) fn lined(entrance: i32, is_top: bool) -> Self {
        let mut grid =
            Grid::new(CHUNK_SIDE as usize, FLOOR as usize + 1).expect("a chunk is small");
        for at in grid.positions() {
            if !COLUMNS.contains(&at.x)
                || [NEXT_FLOOR, FLOOR].contains(&at.y)
                || (is_top && at.y <= TOP)
            {
                grid.set(at, Tile::Solid);
            } else if at.y < NEXT_FLOOR {
                // What is not yet known of the next chunk may be neither touched nor leant on.
                grid.set_feature(at, Feature::Hazard(Quarters::FULL));
            }
        }
        let mut canvas = Self { grid, airways: Default::default() };
        let hatch = Ledge { left: entrance, right: entrance + HATCH_WIDTH - 1, y: FLOOR };
        canvas.open_hatch(hatch);
        canvas
    }

    /// Makes `hatch` one-way, with two rows of air over it and a column to each side.
    pub(crate) fn open_hatch(&mut self, hatch: Ledge) {
        hatch.tiles().for_each(|at| self.grid.set(at, Tile::Platform));
        for y in hatch.y - 2..hatch.y {
            for x in (hatch.left - 1..=hatch.right + 1).filter(|x| COLUMNS.contains(x)) {
                self.grid.set(TilePos::new(x, y), Tile::Empty);
                self.airways[y as usize] |= 1 << x;
            }
        }
    }

    pub(crate) fn piece(&self, at: TilePos) -> Piece {
        Piece::at(&self.grid, at)
    }

    pub(crate) fn is_inside(at: TilePos) -> bool {
        COLUMNS.contains(&at.x) && (TOP..FLOOR).contains(&at.y)
    }

    /// Whether `piece` would fit at `at` without spoiling the way or the air over the hatch.
    pub(crate) fn takes(&self, at: TilePos, piece: Piece) -> bool {
        Self::is_inside(at)
            && self.piece(at).is_air()
            && !(piece.blocks() && self.airways[at.y as usize] >> at.x & 1 == 1)
            && !self.is_over_the_hatch(at)
    }

    pub(crate) fn lay(&mut self, at: TilePos, piece: Piece) -> Option<()> {
        self.takes(at, piece).then(|| piece.put(&mut self.grid, at))
    }

    /// Lays a whole ledge with air above it, or nothing.
    pub(crate) fn lay_ledge(&mut self, ledge: Ledge, piece: Piece) -> Option<Ledge> {
        let rows = [ledge.y - 2, ledge.y - 1];
        (ledge.tiles().all(|at| self.takes(at, piece))).then_some(())?;
        self.keep_clear([ledge.left, ledge.right], rows)?;
        ledge.tiles().for_each(|at| piece.put(&mut self.grid, at));
        Some(ledge)
    }

    /// Keeps all that is solid out of the box between these columns and rows, unless some is in it.
    pub(crate) fn keep_clear(&mut self, columns: [i32; 2], rows: [i32; 2]) -> Option<()> {
        let span = |[one, other]: [i32; 2]| one.min(other)..=one.max(other);
        let tiles = span(rows).flat_map(|y| span(columns).map(move |x| TilePos::new(x, y)));
        let tiles = tiles.filter(|&at| Self::is_inside(at));
        let is_roof = |at: TilePos| at.y == TOP && self.piece(at) == Piece::SOLID;
        tiles.clone().all(|at| is_roof(at) || !self.piece(at).blocks()).then_some(())?;
        tiles.for_each(|at| self.airways[at.y as usize] |= 1 << at.x);
        Some(())
    }

    fn is_over_the_hatch(&self, at: TilePos) -> bool {
        at.y >= FLOOR - 2
            && (at.x - 1..=at.x + 1)
                .any(|x| self.grid.tile(TilePos::new(x, FLOOR)) == Tile::Platform)
    }
}
