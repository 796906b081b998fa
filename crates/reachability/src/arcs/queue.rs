//! The rule of the arcs, tile by tile: the reference, and the source of paths.

use surefoot_physics::{Grid, Level, TilePos, Tiles};

use super::stride::{LONGEST_ARC, Stride};
use crate::goal::is_goal_tile;
use crate::moves::Need;

/// What [`Arcs::survey`](crate::Arcs::survey) found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ArcSurvey {
    /// Every tile reached, sorted by column, then row.
    pub reached: Vec<TilePos>,
    /// The tiles at which the hero changes course on a way to the goal, if there is one.
    pub path: Option<Vec<TilePos>>,
    /// If there is a way: the tiles reached that have a floor and no way on to the goal.
    pub dead_ends: Vec<TilePos>,
}

fn successors(strides: &[Stride], grid: &Grid, from: TilePos, mut visit: impl FnMut(TilePos)) {
    let is_free = |at: TilePos| grid.contains(at) && Need::Free.is_met_by(grid.tile(at));
    let bottom = grid.height() - 1;
    if from.y == bottom {
        return;
    }
    let has_floor = grid.tile(from.offset(0, 1)).is_floor();
    let steps: &[_] =
        if has_floor { &[(1, 0), (-1, 0)] } else { &[(0, 1), (1, 1), (-1, 1), (1, 2), (-1, 2)] };
    steps.iter().map(|&(x, y)| from.offset(x, y)).filter(|&to| is_free(to)).for_each(&mut visit);

    let mut rows = [from.y; LONGEST_ARC + 1];
    let mut index = 0;
    while let Some(stride) = strides.get(index).filter(|_| has_floor) {
        let to = TilePos::new(from.x + stride.x, (rows[stride.depth] + stride.down).max(0));
        if rows[stride.depth] < bottom && is_free(to) {
            visit(to);
            rows[stride.depth + 1] = to.y;
            index += 1;
        } else {
            index = stride.skip;
        }
    }
}

pub(super) fn survey(strides: &[Stride], level: &Level, find_dead_ends: bool) -> ArcSurvey {
    const UNSEEN: u32 = u32::MAX;
    let grid = &level.grid;
    let slot = |at: TilePos| (at.y * grid.width() + at.x) as usize;
    let mut orders = vec![UNSEEN; (grid.width() * grid.height()) as usize];
    // Each tile in the order found, with the order of the one that it was found from.
    let mut found = vec![(level.start, 0)];
    orders[slot(level.start)] = 0;
    let mut next = 0;
    while let Some(&(from, _)) = found.get(next) {
        successors(strides, grid, from, |to| {
            if orders[slot(to)] == UNSEEN {
                orders[slot(to)] = found.len() as u32;
                found.push((to, next));
            }
        });
        next += 1;
    }
    let mut leads_on: Vec<bool> = found.iter().map(|&(at, _)| is_goal_tile(level, at)).collect();
    let path = leads_on.iter().position(|&is_goal| is_goal).map(|last| {
        let back = std::iter::successors(Some(last), |&order| (order > 0).then(|| found[order].1));
        let mut path: Vec<_> = back.map(|order| found[order].0).collect();
        path.reverse();
        path
    });
    let mut dead_ends = Vec::new();
    if find_dead_ends && path.is_some() {
        let mut arrivals = vec![Vec::new(); found.len()];
        for (order, &(from, _)) in found.iter().enumerate() {
            successors(strides, grid, from, |to| {
                arrivals[orders[slot(to)] as usize].push(order as u32)
            });
        }
        let mut stack: Vec<usize> = (0..found.len()).filter(|&order| leads_on[order]).collect();
        while let Some(to) = stack.pop() {
            let new = arrivals[to].iter().map(|&from| from as usize);
            stack.extend(new.filter(|&from| !std::mem::replace(&mut leads_on[from], true)));
        }
        let stuck = found.iter().zip(leads_on).filter(|(_, leads)| !leads).map(|(&(at, _), _)| at);
        dead_ends.extend(stuck.filter(|at| grid.tile(at.offset(0, 1)).is_floor()));
        dead_ends.sort_unstable();
    }
    let mut reached: Vec<_> = found.into_iter().map(|(at, _)| at).collect();
    reached.sort_unstable();
    ArcSurvey { reached, path, dead_ends }
}
