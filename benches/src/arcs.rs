use pathfinding::prelude::bfs;
use surefoot_physics::{Level, TilePos, Tiles};

/// Five jumps, from straight up to long and flat: four tiles high, and up to eight across.
pub fn jump_arcs() -> Vec<Vec<TilePos>> {
    let arcs: [&[[i32; 2]]; 5] = [
        &[[0, -1], [0, -2], [0, -3], [0, -4], [1, -4]],
        &[[0, -1], [1, -2], [1, -3], [2, -4], [3, -4]],
        &[[1, -1], [1, -2], [2, -3], [2, -4], [3, -4]],
        &[[1, -1], [2, -2], [2, -3], [3, -3], [3, -4], [4, -4], [5, -4], [6, -3], [7, -2], [8, -1]],
        &[
            [1, -1],
            [2, -1],
            [2, -2],
            [3, -2],
            [4, -2],
            [4, -3],
            [5, -3],
            [6, -2],
            [7, -2],
            [7, -1],
            [8, -1],
        ],
    ];
    arcs.iter().map(|arc| arc.iter().copied().map(TilePos::from).collect()).collect()
}

/// The rule of the arcs on the `pathfinding` crate's breadth-first search, for a goal on the right.
///
/// Its nodes are tiles, not stages of a jump, which is the quicker of the two ways to write it.
pub fn arcs_by_bfs(jumps: &[Vec<TilePos>], level: &Level) -> bool {
    let grid = &level.grid;
    let bottom = grid.height() - 1;
    let is_free = |at: TilePos| grid.contains(at) && !grid.tile(at).is_solid();
    let successors = |&from: &TilePos| {
        let mut next = Vec::with_capacity(64);
        if from.y == bottom {
            return next;
        }
        let has_floor = grid.tile(from.offset(0, 1)).is_solid();
        let steps: &[_] = if has_floor {
            &[(1, 0), (-1, 0)]
        } else {
            &[(0, 1), (1, 1), (-1, 1), (1, 2), (-1, 2)]
        };
        next.extend(steps.iter().map(|&(x, y)| from.offset(x, y)).filter(|&to| is_free(to)));
        for (arc, side) in jumps.iter().filter(|_| has_floor).flat_map(|arc| [(arc, 1), (arc, -1)])
        {
            let (mut y, mut risen) = (from.y, 0);
            for offset in arc {
                let to = TilePos::new(from.x + offset.x * side, (y + offset.y - risen).max(0));
                if y == bottom || !is_free(to) {
                    break;
                }
                next.push(to);
                (y, risen) = (to.y, offset.y);
            }
        }
        next
    };
    bfs(&level.start, successors, |at| at.x == grid.width() - 1).is_some()
}
