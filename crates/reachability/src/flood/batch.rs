//! Floods 512 boards at once: a vector for each tile, and in it a bit for each board.
//!
//! Laid out so, a move's demand is a single AND with no shift, and branches are paid once for all.

use fearless_simd::{Select, Simd, SimdBase, SimdMask, dispatch, mask16x32, u16x32};
use surefoot_physics::{Tile, TilePos};

use super::board::only;
use super::{Board, Places};
use crate::moves::Need;
use crate::program::{Probe, Program, ROWS_A_NEED, SIDE, SPAN, is_empty};
use crate::table::MoveTable;

const BOARDS: usize = 512;
/// Fewer boards than this are quicker one by one.
const WORTHWHILE: usize = 256;
/// Room for these is taken at once, since growing into it copies a lot.
const USUAL_EDGES: usize = 8192;
/// The groups of the first stage. They reach most places, which the rest then need not try for.
const SHORT_GROUPS: usize = 32;
/// The tiles side by side that are tried together, to share the walk through the moves.
const ABREAST: usize = 5;

/// A row of slices starts with empty ones, for tiles abreast that hang over either side.
const MARGIN: usize = ABREAST - 1;
const STRIDE: usize = MARGIN + SIDE;
/// After the needs' rows come one of sky and one of no board at all.
const SKY: usize = Need::EACH.len() * SIDE;
const NOWHERE: usize = SKY + 1;

/// Where the slices for each [`Probe::address`] start. A look-up is cheaper than four range checks.
static SLICE_AT: [u16; 256 * SPAN] = {
    let mut slices = [(NOWHERE * STRIDE) as u16; 256 * SPAN];
    let mut slice = 0;
    while slice < SKY * STRIDE {
        let (row, column) = (slice / STRIDE, slice % STRIDE);
        let in_the_sky = (row / SIDE * ROWS_A_NEED + row % SIDE) * SPAN + SIDE - MARGIN + column;
        if Need::EACH[row / SIDE].is_met_by(Tile::Empty) {
            slices[in_the_sky] = (SKY * STRIDE + column) as u16;
        }
        slices[in_the_sky + SIDE * SPAN] = slice as u16;
        slice += 1;
    }
    slices
};

/// One bit for each board.
type Slice<S> = u16x32<S>;
type Row<S> = [Slice<S>; STRIDE];
/// A slice for each tile, and a spare row for the overhang of the last.
type Sheet<S> = [Row<S>; SIDE + 1];

/// The slices of the tiles side by side from number `first`.
#[inline(always)]
fn abreast<S: Simd>(rows: &[Row<S>], first: usize) -> [Slice<S>; ABREAST] {
    *rows.as_flattened()[first..].first_chunk().expect("a spare row follows")
}

/// Pairs of tiles, and the boards on which some move leads from the one to the other. They are
/// kept apart because together each would be padded to two vectors.
struct Edges<S: Simd> {
    tiles: Vec<[u16; 2]>,
    boards: Vec<Slice<S>>,
}

impl MoveTable {
    /// [`flood`](Self::flood) for each board with its start. From some hundreds up it is faster.
    pub fn flood_batch(&self, boards: &[(Board, TilePos)]) -> Vec<Places> {
        let few = Some(boards.len() % BOARDS).filter(|&few| few < WORTHWHILE).unwrap_or(0);
        let (many, few) = boards.split_at(boards.len() - few);
        let mut floods = match many {
            [] => Vec::new(),
            _ => dispatch!(self.vectors, simd => flood_all(simd, &self.program, many)),
        };
        floods.extend(few.iter().map(|(board, start)| self.flood(board, *start)));
        floods
    }
}

#[inline(always)]
fn flood_all<S: Simd>(simd: S, program: &Program, boards: &[(Board, TilePos)]) -> Vec<Places> {
    let nothing = [Slice::splat(simd, 0); STRIDE];
    let mut edges =
        Edges { tiles: Vec::with_capacity(USUAL_EDGES), boards: Vec::with_capacity(USUAL_EDGES) };
    let mut floods = vec![Places::default(); boards.len()];
    for (boards, floods) in boards.chunks(BOARDS).zip(floods.chunks_mut(BOARDS)) {
        let (mut reached, mut meets) = ([nothing; SIDE + 1], [nothing; NOWHERE + 1]);
        slice(simd, boards, &mut reached, |(_, start)| only(*start));
        slice(simd, boards, &mut meets[SKY..NOWHERE], |(board, _)| Places([board.whole_row; SIDE]));
        for (need, rows) in meets.chunks_exact_mut(SIDE).enumerate() {
            slice(simd, boards, rows, |(board, _)| board.meets[need]);
        }
        flood(simd, program, &meets, &mut reached, &mut edges);
        unslice(simd, &reached, floods);
    }
    floods
}

/// Turns one set of tiles of each board into one set of boards for each tile.
#[inline(always)]
fn slice<S: Simd, T>(simd: S, boards: &[T], rows: &mut [Row<S>], places_of: impl Fn(&T) -> Places) {
    for (part, boards) in (0..BOARDS / 32).zip(boards.chunks(32)) {
        let mut lanes = [[0; 32]; SIDE];
        for (lane, board) in (0..32).zip(boards) {
            lanes.iter_mut().zip(places_of(board).0).for_each(|(row, columns)| row[lane] = columns);
        }
        for (row, lanes) in rows.iter_mut().zip(lanes) {
            let lanes = Slice::load_array(simd, lanes);
            for (x, tile) in row[MARGIN..].iter_mut().enumerate() {
                let bits = (lanes & (1 << x)).simd_eq(1 << x).to_bitmask();
                (tile[2 * part], tile[2 * part + 1]) = (bits as u16, (bits >> 16) as u16);
            }
        }
    }
}

#[inline(always)]
fn unslice<S: Simd>(simd: S, rows: &Sheet<S>, floods: &mut [Places]) {
    for (part, floods) in floods.chunks_mut(32).enumerate() {
        for (y, row) in rows[..SIDE].iter().enumerate() {
            let mut lanes = Slice::splat(simd, 0);
            for (x, tile) in row[MARGIN..].iter().enumerate() {
                let bits = u64::from(tile[2 * part]) | u64::from(tile[2 * part + 1]) << 16;
                lanes = mask16x32::from_bitmask(simd, bits).select(lanes | (1 << x), lanes);
            }
            floods
                .iter_mut()
                .zip(lanes.to_array())
                .for_each(|(flood, columns)| flood.0[y] = columns);
        }
    }
}

#[inline(always)]
fn flood<S: Simd>(
    simd: S,
    program: &Program,
    meets: &[Row<S>; NOWHERE + 1],
    reached: &mut Sheet<S>,
    edges: &mut Edges<S>,
) {
    let number = |x: usize, y: usize| y * STRIDE + MARGIN + x;
    let mut standing: Sheet<S> = [[Slice::splat(simd, 0); STRIDE]; SIDE + 1];
    // For each row, the columns in which any board has a standing place.
    let mut occupied = [0u16; SIDE];
    for (x, y) in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y))) {
        let mut boards = Slice::splat(simd, u16::MAX);
        for probe in &program.stance {
            boards &= meeting(meets, probe, x, y)[0];
        }
        standing[y][MARGIN + x] = boards;
        reached[y][MARGIN + x] &= boards;
        occupied[y] |= u16::from(!is_empty([boards])) << x;
    }
    edges.tiles.clear();
    edges.boards.clear();
    let (short, long) = program.groups.split_at(SHORT_GROUPS.min(program.groups.len()));
    for stage in [short, long] {
        for group in stage {
            // From the bottom up, as most floods go.
            for y in (0..SIDE).rev() {
                let to_y = y.wrapping_add_signed(group.down.into());
                let landings = occupied.get(to_y).map_or(0, |&row| group.shift.look(row));
                let mut origins = u32::from(occupied[y] & landings);
                while origins != 0 {
                    let x = origins.trailing_zeros() as usize;
                    origins &= u32::MAX << (x + ABREAST);
                    let from = number(x, y);
                    let to = number(x.wrapping_add_signed(group.shift.x()), to_y);
                    let (mut boards, ends) = (abreast(&standing, from), abreast(&standing, to));
                    let known = abreast(reached, to);
                    for tile in 0..ABREAST {
                        boards[tile] &= ends[tile] & !known[tile];
                    }
                    if is_empty(boards) {
                        continue;
                    }
                    let fitting = program.fitting(
                        simd,
                        group,
                        boards,
                        #[inline(always)]
                        |probe| meeting(meets, probe, x, y),
                    );
                    for (tile, boards) in fitting.into_iter().enumerate() {
                        let tiles = [from, to].map(|first| (first + tile) as u16);
                        follow(tiles, boards, reached);
                        if !is_empty([boards & !reached.as_flattened()[to + tile]]) {
                            edges.tiles.push(tiles);
                            edges.boards.push(boards);
                        }
                    }
                }
            }
        }
        spread(simd, edges, reached);
    }
}

/// The boards that meet `probe` from the tiles side by side that start at `x`, `y`.
#[inline(always)]
fn meeting<S: Simd>(meets: &[Row<S>], probe: &Probe, x: usize, y: usize) -> [Slice<S>; ABREAST] {
    let address = usize::from(probe.address) + y * SPAN + x;
    abreast(meets, SLICE_AT[address % SLICE_AT.len()].into())
}

/// Returns the boards on which that reaches a new tile.
#[inline(always)]
fn follow<S: Simd>([from, to]: [u16; 2], boards: Slice<S>, reached: &mut Sheet<S>) -> Slice<S> {
    let reached = reached.as_flattened_mut();
    let new = reached[usize::from(from)] & boards & !reached[usize::from(to)];
    reached[usize::from(to)] |= new;
    new
}

#[inline(always)]
fn spread<S: Simd>(simd: S, edges: &Edges<S>, reached: &mut Sheet<S>) {
    loop {
        let mut found = Slice::splat(simd, 0);
        for (&tiles, &boards) in edges.tiles.iter().zip(&edges.boards) {
            found |= follow(tiles, boards, reached);
        }
        if is_empty([found]) {
            return;
        }
    }
}
