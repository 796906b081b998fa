use surefoot_physics::{Grid, Tile, TilePos};

use super::places::{Places, SIDE};
use crate::table::{Demand, Need};

/// A set of tiles with a board's height of padding above and below, so that a shift is a load.
#[derive(Clone, Copy, Debug)]
pub(super) struct Padded(pub(super) [u16; 3 * SIDE]);

impl Padded {
    #[inline(always)]
    pub(super) fn new(places: Places, sky: u16) -> Self {
        let mut rows = [0; 3 * SIDE];
        rows[..SIDE].fill(sky);
        rows[SIDE..2 * SIDE].copy_from_slice(&places.0);
        Self(rows)
    }

    /// The tiles from which one of this set lies `x` columns right and `y` rows down.
    #[inline(always)]
    pub(super) fn seen_from(&self, x: i8, y: i8) -> Places {
        let first = (SIDE as i32 + i32::from(y)).clamp(0, 2 * SIDE as i32) as usize;
        let rows = &self.0[first..first + SIDE];
        let (right, left) = (x.max(0) as u32 & 15, (-x).max(0) as u32 & 15);
        Places(std::array::from_fn(|row| rows[row] >> right << left))
    }
}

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
    /// The tiles that meet each [`Need`].
    pub(super) meets: [Padded; 4],
    /// The tiles that a hull could be in, if every cracked block were broken.
    hollow: Places,
}

impl Board {
    /// The board of `grid`, unless it is larger than 16x16.
    pub fn new(grid: &Grid) -> Option<Self> {
        if grid.width().max(grid.height()) as usize > SIDE {
            return None;
        }
        let mut tiles = [[Tile::Spikes; SIDE]; SIDE];
        for (padded, row) in tiles.iter_mut().zip(grid.rows()) {
            padded[..row.len()].copy_from_slice(row);
        }
        let whole_row = u16::MAX >> (SIDE - grid.width() as usize);
        let inside =
            Places(std::array::from_fn(|y| if y < grid.height() as usize { whole_row } else { 0 }));
        let [empty, platform, solid, cracked] =
            [Tile::Empty, Tile::Platform, Tile::Solid, Tile::Cracked]
                .map(|kind| Places(std::array::from_fn(|y| columns_of(&tiles[y], kind))));
        let meets = Need::EACH.map(|need| match need {
            Need::Free => Padded::new(empty | platform, whole_row),
            Need::Open => Padded::new(empty, whole_row),
            Need::Floor => Padded::new(solid | cracked | platform, 0),
            Need::Ceiling => Padded::new(solid | cracked, 0),
        });
        Some(Self { meets, hollow: inside - solid })
    }

    /// The tiles that no solid wall parts from `tiles`: all that any hero could ever get to.
    pub fn open_around(&self, tiles: Places) -> Places {
        let mut region = tiles & self.hollow;
        loop {
            let padded = Padded::new(region, 0);
            let sides = [(1, 0), (-1, 0), (0, 1), (0, -1)];
            let grown = sides.iter().fold(region, |all, &(x, y)| all | padded.seen_from(x, y));
            if grown & self.hollow == region {
                return region;
            }
            region = grown & self.hollow;
        }
    }

    /// The tiles from which `demand` is met.
    #[inline(always)]
    pub(super) fn meeting(&self, demand: Demand) -> Places {
        self.meets[demand.need as usize].seen_from(demand.x, demand.y)
    }

    /// The tiles that hold a hero whose stance is `stance`.
    #[inline(always)]
    pub(super) fn standing(&self, stance: &[Demand]) -> Places {
        let mut places = Places([u16::MAX; SIDE]);
        for &demand in stance {
            places = places & self.meeting(demand);
        }
        places
    }
}

#[inline]
fn columns_of(row: &[Tile; SIDE], kind: Tile) -> u16 {
    // The multiplication gathers the low bit of each of eight bytes into the top byte.
    let gather = |half: usize| {
        let flags = std::array::from_fn(|x| u8::from(row[half + x] == kind));
        (u64::from_le_bytes(flags).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u16
    };
    gather(0) | gather(8) << 8
}

pub(super) fn only(at: TilePos) -> Places {
    [at].into_iter().collect()
}
