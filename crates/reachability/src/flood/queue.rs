//! The classic flood: the readable reference that the tuned ones must equal.

use surefoot_physics::{Grid, TilePos};

use crate::table::MoveTable;

impl MoveTable {
    /// The standing places that moves lead to from `start`, itself included, in the order found.
    ///
    /// After each place has been tried, `on_step` hears of it and of the places that it added.
    pub fn flood_by_queue(
        &self,
        grid: &Grid,
        start: TilePos,
        mut on_step: impl FnMut(TilePos, &[TilePos]),
    ) -> Vec<TilePos> {
        let index = |at: TilePos| (at.y * grid.width() + at.x) as usize;
        let mut unvisited: Vec<bool> =
            grid.positions().map(|at| self.can_stand(grid, at)).collect();
        let mut queue = Vec::new();
        if grid.contains(start) && std::mem::take(&mut unvisited[index(start)]) {
            queue.push(start);
        }
        let mut next = 0;
        while let Some(&from) = queue.get(next) {
            let known = queue.len();
            for each in self.moves() {
                let to = from.offset(each.landing().x, each.landing().y);
                if grid.contains(to)
                    && unvisited[index(to)]
                    && each.demands.iter().all(|demand| demand.is_met(grid, from))
                {
                    unvisited[index(to)] = false;
                    queue.push(to);
                }
            }
            on_step(from, &queue[known..]);
            next += 1;
        }
        queue
    }
}
