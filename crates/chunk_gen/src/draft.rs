//! One try at one chunk.

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::{Grid, Tile, TilePos, Tiles};
use surefoot_reachability::{Board, MoveTable, Places};

use crate::passage::{Foothold, Passage};
use crate::{CHUNK_SIDE, Recipe, Rejection, Report};

/// The row of the chunk's ceiling in a draft's grid.
pub(crate) const CEILING: i32 = Report::ROWS_ABOVE;
/// The row of its floor.
pub(crate) const FLOOR: i32 = CEILING + CHUNK_SIDE - 1;
const LAST_COLUMN: i32 = CHUNK_SIDE - 1;
/// No spike or enemy comes within this many tiles of where the hero starts or returns.
pub(crate) const SAFE_RADIUS: i32 = 2;
/// Draws at a place for one block. A crowded chunk ends up with fewer.
const DRAWS_A_BLOCK: usize = 40;

/// A chunk under the start of the next one, so that the test covers the passage between them.
///
/// What is not yet known of the next chunk is spikes, which no move may touch or lean on.
#[derive(Clone)]
pub(crate) struct Draft<'a> {
    pub(crate) grid: Grid,
    passage: &'a Passage,
    entrance: i32,
    exit: i32,
}

impl<'a> Draft<'a> {
    pub(crate) fn lined(passage: &'a Passage, entrance: i32, exit: i32) -> Self {
        let mut grid =
            Grid::new(CHUNK_SIDE as usize, FLOOR as usize + 1).expect("a chunk is small");
        for at in grid.positions() {
            if [0, LAST_COLUMN].contains(&at.x) || [CEILING - 1, CEILING, FLOOR].contains(&at.y) {
                grid.set(at, Tile::Solid);
            } else if at.y < CEILING {
                grid.set(at, Tile::Spikes);
            }
        }
        let mut draft = Self { grid, passage, entrance, exit };
        draft.fill(&draft.start_area(exit, CEILING - 1), Tile::Empty);
        for (opening, y) in [(exit, CEILING - 1), (exit, CEILING), (entrance, FLOOR)] {
            draft.fill(&block(opening, y, passage.width), Tile::Empty);
        }
        draft.place_rungs();
        draft
    }

    /// The standing places on either side of the entrance.
    pub(crate) fn starts(&self) -> [TilePos; 2] {
        self.passage.lips(self.entrance, FLOOR)
    }

    /// Places one block where it overlaps no other, and returns its tiles.
    pub(crate) fn place_block(&mut self, recipe: &Recipe, dice: &mut Dice) -> Vec<TilePos> {
        let tile =
            if dice.random_bool(recipe.platform_share) { Tile::Platform } else { Tile::Solid };
        // A platform lying on the floor would look like a mistake.
        let lowest = if tile == Tile::Platform { FLOOR - 2 } else { FLOOR - 1 };
        for _ in 0..DRAWS_A_BLOCK {
            let width = dice.random_range(recipe.widths.clone());
            let x = dice.random_range(1..=LAST_COLUMN - width);
            let y = dice.random_range(CEILING + 2..=lowest);
            if (x..x + width).all(|x| self.grid.tile(TilePos::new(x, y)) == Tile::Empty) {
                let tiles = block(x, y, width);
                self.fill(&tiles, tile);
                return tiles;
            }
        }
        Vec::new()
    }

    /// Places a template's solid tiles, given as tiles of the chunk, and returns them in this grid.
    pub(crate) fn place_template(&mut self, mut solid: Vec<TilePos>) -> Vec<TilePos> {
        solid.iter_mut().for_each(|at| at.y += CEILING);
        self.fill(&solid, Tile::Solid);
        solid
    }

    /// Clears room at the start and under the exit, and returns those tiles.
    pub(crate) fn clear_ends(&mut self, foothold: &Foothold) -> Vec<TilePos> {
        let mut tiles = self.start_area(self.entrance, FLOOR);
        for y in CEILING + 1..=CEILING + foothold.row {
            tiles.extend(block(self.exit - 1, y, self.passage.width + 2));
        }
        self.fill(&tiles, Tile::Empty);
        self.place_rungs();
        tiles
    }

    pub(crate) fn place_foothold(&mut self, foothold: &Foothold) -> Vec<TilePos> {
        let Foothold { columns, row, tile } = foothold;
        let tiles = block(self.exit + columns.start, CEILING + row, columns.len() as i32);
        self.fill(&tiles, *tile);
        tiles
    }

    /// Cracks some tiles and sets spikes on others, sparing `foothold`. Returns those changed.
    pub(crate) fn roughen(
        &mut self,
        foothold: &[TilePos],
        spikes: usize,
        recipe: &Recipe,
        dice: &mut Dice,
    ) -> Vec<TilePos> {
        let inside =
            (CEILING + 1..FLOOR).flat_map(|y| (1..LAST_COLUMN).map(move |x| TilePos::new(x, y)));
        let is = |at: TilePos, down: i32, tile: Tile| self.grid.tile(at.offset(0, down)) == tile;
        let (mut cracked, mut spike_sites) = (Vec::new(), Vec::new());
        for at in inside.filter(|at| !foothold.contains(at) && !foothold.contains(&at.offset(0, 1)))
        {
            // With air below, nobody can stand in the hole and be walled in as it grows back.
            let hangs = || (1..=self.passage.hero_rows).all(|down| is(at, down, Tile::Empty));
            if is(at, 0, Tile::Solid) && hangs() && dice.random_bool(recipe.cracked_share) {
                cracked.push(at);
            } else if is(at, 0, Tile::Empty) && is(at, 1, Tile::Solid) && is(at, -1, Tile::Empty) {
                spike_sites.push(at);
            }
        }
        let starts = self.starts();
        spike_sites.retain(|&at| {
            !cracked.contains(&at.offset(0, 1)) && !starts.iter().any(|&start| is_near(at, start))
        });
        let spiked: Vec<TilePos> = spike_sites.sample(dice, spikes).copied().collect();
        self.fill(&cracked, Tile::Cracked);
        self.fill(&spiked, Tile::Spikes);
        [cracked, spiked].concat()
    }

    /// Passes a chunk whose every standing place that is not walled off leads to the next chunk.
    pub(crate) fn test(&self, table: &MoveTable) -> Result<(), (Rejection, Places)> {
        let board = self.board();
        let links = table.links(&board);
        let starts: Places = self.starts().into_iter().collect();
        let leading_on = links.leading_to(self.ends());
        if (starts & leading_on).is_empty() {
            return Err((Rejection::ExitOutOfReach, self.ends()));
        }
        let stranded = ((links.standing() & board.open_around(starts)) | starts) - leading_on;
        if stranded.is_empty() { Ok(()) } else { Err((Rejection::DeadEnd, stranded)) }
    }

    /// Whether the hero can stand on some of `places`, and get from each of those to the next chunk.
    pub(crate) fn leads_on_from(
        &self,
        table: &MoveTable,
        places: impl Iterator<Item = TilePos>,
    ) -> bool {
        let board = self.board();
        let links = table.links(&board);
        let standing = places.collect::<Places>() & links.standing();
        !standing.is_empty() && (standing - links.leading_to(self.ends())).is_empty()
    }

    fn board(&self) -> Board {
        Board::new(&self.grid).expect("a draft is 12x16")
    }

    fn ends(&self) -> Places {
        self.passage.lips(self.exit, CEILING - 1).into_iter().collect()
    }

    /// The tiles kept clear over an opening in the floor `floor`, and beside it.
    fn start_area(&self, opening: i32, floor: i32) -> Vec<TilePos> {
        let Passage { width, lip, hero_rows, .. } = *self.passage;
        let rows = floor - (hero_rows + 1).min(CEILING - 1)..floor;
        rows.flat_map(|y| block(opening - lip, y, width + 2 * lip)).collect()
    }

    fn place_rungs(&mut self) {
        for &row in &self.passage.rungs {
            self.grid.set(TilePos::new(self.exit, CEILING + row), Tile::Platform);
            if row < 0 {
                self.grid.set(TilePos::new(self.entrance, FLOOR), Tile::Platform);
            }
        }
    }

    fn fill(&mut self, tiles: &[TilePos], tile: Tile) {
        tiles.iter().for_each(|&at| self.grid.set(at, tile));
    }
}

fn block(left: i32, y: i32, width: i32) -> Vec<TilePos> {
    (left..left + width).map(|x| TilePos::new(x, y)).collect()
}

pub(crate) fn is_near(a: TilePos, b: TilePos) -> bool {
    (a.x - b.x).abs().max((a.y - b.y).abs()) <= SAFE_RADIUS
}
