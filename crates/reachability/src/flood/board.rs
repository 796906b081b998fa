use fearless_simd::{Level, Simd, SimdBase, SimdMask, dispatch, u8x16};
use surefoot_physics::{Grid, Tile, TilePos};

use super::places::Places;
use crate::moves::Need;
use crate::program::{ROWS_A_NEED, SIDE};

/// A grid of at most 16x16 tiles as bitboards, on which one operation tries a move from every tile.
///
/// ```
/// use surefoot_reachability::{Board, Hero, Level, MoveTable, TilePos};
///
/// let level: Level = "...E\nS..#\n##.#".parse()?;
/// let table = MoveTable::derive(&Hero::default().physics());
/// let board = Board::new(&level.grid).expect("the level is small");
/// assert!(table.flood(&board, level.start).contains(TilePos::new(3, 0)));
/// # Ok::<(), surefoot_reachability::FileError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Board {
    /// For each [`Need`], the tiles that meet it.
    pub(super) meets: [Places; 4],
    /// A row with all the grid's columns.
    pub(super) whole_row: u16,
    /// The tiles that a hull could be in, if every cracked block were broken.
    hollow: Places,
}

/// Room for any row that a byte can name, and a board's height after it.
pub(super) const PADDED_ROWS: usize = 256 + SIDE;

impl Board {
    /// The board of `grid`, unless it is larger than 16x16.
    pub fn new(grid: &Grid) -> Option<Self> {
        let fits = grid.width().max(grid.height()) as usize <= SIDE;
        fits.then(|| dispatch!(Level::new(), simd => Self::read(simd, grid)))
    }

    #[inline(always)]
    fn read<S: Simd>(simd: S, grid: &Grid) -> Self {
        let whole_row = u16::MAX >> (SIDE - grid.width() as usize);
        // One byte a tile, with slack so that the last row too can be loaded 16 wide.
        let mut bytes = [0u8; SIDE * SIDE + SIDE];
        bytes.iter_mut().zip(grid.as_slice()).for_each(|(byte, &tile)| *byte = tile as u8);
        let mut board = Self { meets: Default::default(), whole_row, hollow: Places::default() };
        for y in 0..(grid.height() as usize).min(SIDE) {
            let row = u8x16::from_slice(simd, &bytes[y * grid.width() as usize..][..SIDE]);
            let mut meets = [0; 4];
            for tile in Tile::EACH {
                let columns = row.simd_eq(tile as u8).to_bitmask() as u16 & whole_row;
                for need in Need::EACH {
                    meets[need as usize] |= if need.is_met_by(tile) { columns } else { 0 };
                }
                board.hollow.0[y] |= if tile == Tile::Solid { 0 } else { columns };
            }
            board.meets.iter_mut().zip(meets).for_each(|(places, columns)| places.0[y] = columns);
        }
        board
    }

    /// The tiles that no solid wall parts from `tiles`: all that any hero could ever get to.
    pub fn open_around(&self, tiles: Places) -> Places {
        let mut region = tiles & self.hollow;
        loop {
            let row = |y: usize| region.0.get(y).copied().unwrap_or(0);
            let beside = |y: usize| row(y) << 1 | row(y) >> 1 | row(y + 1) | row(y.wrapping_sub(1));
            let grown = region | (Places(std::array::from_fn(beside)) & self.hollow);
            if grown == region {
                return region;
            }
            region = grown;
        }
    }

    /// The needs' rows between sky and nothing, so that a vertical offset is only an address.
    #[inline(always)]
    pub(super) fn padded(&self) -> [u16; PADDED_ROWS] {
        let mut rows = [0; PADDED_ROWS];
        for need in Need::EACH {
            let rows = &mut rows[need as usize * ROWS_A_NEED..];
            rows[..SIDE].fill(if need.is_met_by(Tile::Empty) { self.whole_row } else { 0 });
            rows[SIDE..2 * SIDE].copy_from_slice(&self.meets[need as usize].0);
        }
        rows
    }
}

pub(super) fn only(at: TilePos) -> Places {
    [at].into_iter().collect()
}
