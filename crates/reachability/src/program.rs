//! The move table laid out for bitboards.

use std::ops::{Range, Shl, Shr};

use fearless_simd::{Simd, SimdInt, SimdMask};

use crate::moves::{Demand, Move};

pub(crate) const SIDE: usize = 16;

/// The rows that each need has in a [`Board`](crate::Board): sky, the board, and nothing.
pub(crate) const ROWS_A_NEED: usize = 3 * SIDE;
/// The addresses in one of those rows: a margin, which also ends the row before, and the tiles.
pub(crate) const SPAN: usize = 2 * SIDE;

/// A sideways offset, as the two shifts that apply it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shift {
    right: u8,
    left: u8,
}

impl Shift {
    fn of(x: i32) -> Self {
        Self { right: x.max(0) as u8, left: (-x).max(0) as u8 }
    }

    #[inline(always)]
    pub(crate) fn x(self) -> isize {
        isize::from(self.right) - isize::from(self.left)
    }

    /// The columns from which one of `columns` lies at this offset.
    #[inline(always)]
    pub(crate) fn look<V: Shl<u32, Output = V> + Shr<u32, Output = V>>(self, columns: V) -> V {
        columns >> u32::from(self.right % 16) << u32::from(self.left % 16)
    }

    /// The columns that lie at this offset from `columns`.
    #[inline(always)]
    pub(crate) fn go<V: Shl<u32, Output = V> + Shr<u32, Output = V>>(self, columns: V) -> V {
        Self { right: self.left, left: self.right }.look(columns)
    }
}

/// A [`Demand`] as a load and a shift.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    /// The row of the board's `meets` that serves an origin in row 0.
    pub(crate) row: u8,
    pub(crate) shift: Shift,
    /// The row and the shift as one number, for a batch.
    pub(crate) address: u16,
}

impl Probe {
    fn of(demand: &Demand) -> Self {
        let down = i32::from(demand.y).clamp(-(SIDE as i32), SIDE as i32);
        let row = (demand.need as usize * ROWS_A_NEED + SIDE) as i32 + down;
        let address = row * SPAN as i32 + SIDE as i32 + i32::from(demand.x);
        Self { row: row as u8, shift: Shift::of(demand.x.into()), address: address as u16 }
    }
}

/// The moves that end at one offset.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub(crate) shift: Shift,
    pub(crate) down: i8,
    /// Their part of [`Program::branches`].
    pub(crate) branches: Range<usize>,
}

/// A run of probes that some moves share. Branches form a tree, stored depth first.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub(crate) probes: Range<u32>,
    pub(crate) depth: u8,
    /// Whether a move is complete after it.
    pub(crate) is_leaf: bool,
    /// The first branch that does not grow from this one.
    pub(crate) skip: u32,
}

/// Deeper branches than this are not split further.
pub(crate) const DEPTHS: usize = 8;

/// Only the moves that can fit on a board, the short ones first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Program {
    pub(crate) stance: Vec<Probe>,
    pub(crate) groups: Vec<Group>,
    pub(crate) branches: Vec<Branch>,
    probes: Vec<Probe>,
}

impl Program {
    pub(crate) fn of(moves: &[Move], stance: &[Demand]) -> Self {
        let mut program =
            Self { stance: stance.iter().map(Probe::of).collect(), ..Self::default() };
        let mut groups: Vec<_> = moves.chunk_by(|a, b| a.landing() == b.landing()).collect();
        groups.sort_by_key(|group| group[0].landing().x.abs() + group[0].landing().y.abs());
        for group in groups {
            let landing = group[0].landing();
            // Only standing places are tried as landings, so their stance needs no probe.
            let is_implied = |demand: &Demand| {
                let at = demand.from(Default::default());
                stance.iter().any(|own| own.need == demand.need && own.from(landing) == at)
            };
            let fitting = group
                .iter()
                .filter(|each| each.demands.iter().all(|demand| demand.x.abs() < SIDE as i8));
            let lists: Vec<Vec<Demand>> = fitting
                .map(|each| {
                    each.demands.iter().copied().filter(|demand| !is_implied(demand)).collect()
                })
                .collect();
            if !lists.is_empty() && landing.y.abs() < SIDE as i32 {
                let first = program.branches.len();
                program.grow(lists, 0);
                let branches = first..program.branches.len();
                program.groups.push(Group {
                    shift: Shift::of(landing.x),
                    down: landing.y as i8,
                    branches,
                });
            }
        }
        program
    }

    #[inline(always)]
    fn probes(&self, branch: &Branch) -> &[Probe] {
        &self.probes[branch.probes.start as usize..branch.probes.end as usize]
    }

    /// Adds a branch for what all `lists` demand, then splits them by their commonest other demand.
    fn grow(&mut self, mut lists: Vec<Vec<Demand>>, depth: usize) {
        let count = |lists: &[Vec<Demand>], demand: &Demand| {
            lists.iter().filter(|list| list.contains(demand)).count()
        };
        let shared: Vec<Demand> = lists[0]
            .iter()
            .copied()
            .filter(|demand| count(&lists, demand) == lists.len())
            .collect();
        lists.iter_mut().for_each(|list| list.retain(|demand| !shared.contains(demand)));
        let (index, first_probe) = (self.branches.len(), self.probes.len() as u32);
        self.probes.extend(shared.iter().map(Probe::of));
        let is_leaf = lists.iter().any(Vec::is_empty);
        let probes = first_probe..self.probes.len() as u32;
        self.branches.push(Branch { probes, depth: depth as u8, is_leaf, skip: 0 });
        while !is_leaf && !lists.is_empty() {
            let commonest = lists[0].iter().copied().max_by_key(|demand| count(&lists, demand));
            let with: Vec<_> = match commonest.filter(|_| depth + 3 < DEPTHS) {
                Some(demand) => lists.extract_if(.., |list| list.contains(&demand)).collect(),
                None => vec![lists.swap_remove(0)],
            };
            self.grow(with, depth + 1);
        }
        self.branches[index].skip = self.branches.len() as u32;
    }

    /// Those of `origins` from which any move of `group` fits, given those that meet a probe.
    #[inline(always)]
    pub(crate) fn fitting<S: Simd, V: SimdInt<S, Element = u16>, const N: usize>(
        &self,
        simd: S,
        group: &Group,
        origins: [V; N],
        meeting: impl Fn(&Probe) -> [V; N],
    ) -> [V; N] {
        let mut fitting = [V::splat(simd, 0); N];
        let mut alive = [origins; DEPTHS];
        let mut index = group.branches.start;
        // Plain loops throughout: an adapter that is not inlined would lose the vector instructions.
        while index < group.branches.end {
            let branch = &self.branches[index];
            let depth = usize::from(branch.depth);
            let mut left = alive[depth % DEPTHS];
            for part in 0..N {
                left[part] &= !fitting[part];
            }
            for probe in self.probes(branch) {
                let meeting = meeting(probe);
                for part in 0..N {
                    left[part] &= meeting[part];
                }
            }
            if branch.is_leaf {
                for part in 0..N {
                    fitting[part] |= left[part];
                }
                index += 1;
            } else {
                alive[(depth + 1) % DEPTHS] = left;
                index = if is_empty(left) { branch.skip as usize } else { index + 1 };
            }
        }
        fitting
    }
}

#[inline(always)]
pub(crate) fn is_empty<S: Simd, V: SimdInt<S, Element = u16>, const N: usize>(
    parts: [V; N],
) -> bool {
    let mut any = parts[0];
    for &part in &parts[1..] {
        any |= part;
    }
    any.simd_eq(0).all_true()
}
