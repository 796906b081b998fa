//! The rule of the arcs with one word a column, so that an arc is tried from all its floors at once.

use std::collections::BinaryHeap;

use surefoot_physics::{Goal, Level};

use super::stride::{FARTHEST, LONGEST_ARC, Stride};
use crate::moves::Need;

/// Columns of wall on either side, so that no arc needs a bounds check of its own.
const WALL: usize = FARTHEST as usize + 1;

/// `Word` is the narrowest that holds a column, which makes reading the grid a few vector operations.
pub(super) fn reaches_goal<Word>(strides: &[Stride], level: &Level) -> bool
where
    Word: Copy + Default + From<bool> + Into<u64>,
    Word: std::ops::Shl<usize, Output = Word> + std::ops::BitOrAssign,
{
    let grid = &level.grid;
    let columns = grid.width() as usize + 2 * WALL;
    let (mut free, mut floors) = (vec![Word::default(); columns], vec![Word::default(); columns]);
    for (y, row) in grid.rows().enumerate() {
        for ((free, floors), &tile) in free[WALL..].iter_mut().zip(&mut floors[WALL..]).zip(row) {
            *free |= Word::from(Need::Free.is_met_by(tile)) << y;
            *floors |= Word::from(tile.is_floor()) << y;
        }
    }
    let above_bottom = u64::MAX >> (64 - grid.height()) >> 1;
    let is_goal = |x: usize, tiles: u64| match &level.goal {
        Goal::Right => x == columns - WALL - 1,
        Goal::Top => tiles & 1 == 1,
        Goal::Tiles(exits) => {
            exits.iter().any(|exit| exit.x as usize + WALL == x && tiles >> exit.y & 1 == 1)
        }
    };

    let start = level.start.x as usize + WALL;
    // For each column: the tiles reached, and those of them not yet moved on from.
    let mut tiles = vec![(0u64, 0u64); columns];
    tiles[start] = (1 << level.start.y, 1 << level.start.y);
    // The rightmost column first, since that is where most goals lie.
    let mut waiting = BinaryHeap::from([start]);
    let mut flying = [0; LONGEST_ARC + 1];
    while let Some(x) = waiting.pop() {
        let floored = floors[x].into() >> 1;
        let mut fresh = std::mem::take(&mut tiles[x].1);
        loop {
            let fallen = (fresh & !floored) << 1 & free[x].into() & !tiles[x].0;
            if fallen == 0 {
                break;
            }
            fresh |= fallen;
            tiles[x].0 |= fallen;
        }
        if is_goal(x, fresh) {
            return true;
        }
        let mut reach = |x: usize, candidates: u64| {
            let entered = candidates & free[x].into();
            let (reached, pending) = &mut tiles[x];
            let new = entered & !*reached;
            if new != 0 && *pending == 0 {
                waiting.push(x);
            }
            *reached |= new;
            *pending |= new;
            entered
        };
        let (standing, falling) = (fresh & floored, fresh & !floored);
        for side in [x - 1, x + 1] {
            reach(side, standing | falling << 1 | falling << 2);
        }
        flying[0] = standing;
        let mut index = 0;
        while let Some(stride) = strides.get(index).filter(|_| standing != 0) {
            let from = flying[stride.depth] & above_bottom;
            let (up, down) = ((-stride.down).max(0), stride.down.max(0));
            let slid = u64::from(from & !(u64::MAX << up) != 0);
            let entered =
                reach(x.wrapping_add_signed(stride.x as isize), from >> up << down | slid);
            flying[stride.depth + 1] = entered;
            index = if entered == 0 { stride.skip } else { index + 1 };
        }
    }
    false
}
