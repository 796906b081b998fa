//! The bitboard flood of one board: a row to each lane of a vector.

use fearless_simd::{Level, Simd, SimdBase, dispatch, u16x16};
use surefoot_physics::TilePos;

use super::board::{PADDED_ROWS, only};
use super::{Board, Places};
use crate::program::{Probe, Program, SIDE, is_empty};
use crate::table::MoveTable;

/// The groups for which a flood remembers what it has tried. Any beyond are simply tried again.
const REMEMBERED: usize = 256;

/// A move table on a board, ready to flood either way without allocating.
pub struct Links<'a> {
    program: &'a Program,
    meets: [u16; PADDED_ROWS],
    vectors: Level,
}

impl MoveTable {
    /// The standing places that moves lead to from `start`, itself included.
    pub fn flood(&self, board: &Board, start: TilePos) -> Places {
        self.links(board).reached_from(only(start))
    }

    /// This table on `board`.
    pub fn links(&self, board: &Board) -> Links<'_> {
        Links { program: &self.program, meets: board.padded(), vectors: self.vectors }
    }
}

/// A set of tiles between two empty boards, so that a vertical offset is only an address.
struct Scroll([u16; 4 * SIDE]);

impl Scroll {
    #[inline(always)]
    fn set<S: Simd>(&mut self, places: u16x16<S>) {
        places.store_slice(&mut self.0[SIDE..2 * SIDE]);
    }

    #[inline(always)]
    fn get<S: Simd>(&self, simd: S, down: i8) -> u16x16<S> {
        u16x16::from_slice(simd, &self.0[(SIDE as i8 + down) as usize % (2 * SIDE)..][..SIDE])
    }
}

impl Links<'_> {
    /// Every standing place.
    pub fn standing(&self) -> Places {
        dispatch!(self.vectors, simd => Places(self.standing_places(simd).to_array()))
    }

    /// The standing places that moves lead to from `starts`, those included.
    pub fn reached_from(&self, starts: Places) -> Places {
        dispatch!(self.vectors, simd => self.spread::<_, true>(simd, starts))
    }

    /// The standing places from which moves lead to one of `goals`, those included.
    pub fn leading_to(&self, goals: Places) -> Places {
        dispatch!(self.vectors, simd => self.spread::<_, false>(simd, goals))
    }

    #[inline(always)]
    fn meeting<S: Simd>(&self, simd: S, probe: &Probe) -> u16x16<S> {
        probe.shift.look(u16x16::from_slice(simd, &self.meets[probe.row.into()..][..SIDE]))
    }

    #[inline(always)]
    fn standing_places<S: Simd>(&self, simd: S) -> u16x16<S> {
        let mut standing = u16x16::splat(simd, u16::MAX);
        for probe in &self.program.stance {
            standing &= self.meeting(simd, probe);
        }
        standing
    }

    /// Tries the groups in turn, short moves first, and starts again whenever one finds a new place:
    /// by the time that the long and costly ones come up, few places are left for them to find.
    #[inline(always)]
    fn spread<S: Simd, const FORWARD: bool>(&self, simd: S, seeds: Places) -> Places {
        let standing = self.standing_places(simd);
        let mut known = u16x16::load_array(simd, seeds.0) & standing;
        let (mut ends, mut scratch) = (Scroll([0; 4 * SIDE]), Scroll([0; 4 * SIDE]));
        // For each group, the places that it has been tried from.
        let mut tried = [u16x16::splat(simd, 0); REMEMBERED];
        'restart: while !is_empty([standing & !known]) {
            ends.set(if FORWARD { standing & !known } else { known });
            let starts = if FORWARD { known } else { standing & !known };
            for (index, group) in self.program.groups.iter().enumerate() {
                let mut forgotten = u16x16::splat(simd, 0);
                let tried = tried.get_mut(index).unwrap_or(&mut forgotten);
                let origins = starts & !*tried & group.shift.look(ends.get(simd, group.down));
                if is_empty([origins]) {
                    continue;
                }
                *tried |= origins;
                let [origins] = self.program.fitting(
                    simd,
                    group,
                    [origins],
                    #[inline(always)]
                    |probe| [self.meeting(simd, probe)],
                );
                if !is_empty([origins]) {
                    scratch.set(origins);
                    known |= if FORWARD {
                        group.shift.go(scratch.get(simd, -group.down))
                    } else {
                        origins
                    };
                    continue 'restart;
                }
            }
            break;
        }
        Places(known.to_array())
    }
}
