//! A level's standing places, the moves between them, and each one's distance from the goal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use surefoot_physics::{Level, Terrain, TilePos};

use crate::goal::is_goal_tile;
use crate::motion::Motion;
use crate::table::MoveTable;

/// More standing places than this get no distances, and are left to the exact search.
const MOST_PLACES: usize = 400_000;
const NOWHERE: u32 = u32::MAX;

pub(crate) struct Graph {
    width: i32,
    /// For each tile, and for the row above the level, its index in `places`.
    indices: Vec<u32>,
    pub(crate) places: Vec<TilePos>,
    /// For each place, the places with a move to it, and that move's ticks.
    arrivals: Vec<Vec<(u32, u32)>>,
    /// For each place, a move that touches the goal on its way.
    finishes: Vec<Option<u32>>,
    /// For each place, the ticks that moves take from it to the goal.
    distances: Vec<u32>,
}

impl Graph {
    pub(crate) fn of<M: Motion>(motion: &M, table: &MoveTable, level: &Level) -> Self {
        let grid = &level.grid;
        let sky = (0..grid.width()).map(|x| TilePos::new(x, -1));
        let standing = sky.chain(grid.positions()).filter(|&at| table.can_stand(grid, at));
        let mut places: Vec<TilePos> = standing.take(MOST_PLACES + 1).collect();
        if places.len() > MOST_PLACES {
            places.clear();
        }
        let mut graph = Self {
            width: grid.width(),
            indices: vec![NOWHERE; (grid.width() * (grid.height() + 1)) as usize],
            arrivals: vec![Vec::new(); places.len()],
            finishes: vec![None; places.len()],
            distances: vec![NOWHERE; places.len()],
            places,
        };
        for (index, at) in graph.places.iter().enumerate() {
            graph.indices[((at.y + 1) * graph.width + at.x) as usize] = index as u32;
        }
        let finishers: Vec<_> = (0..graph.places.len())
            .filter_map(|from| graph.link(motion, table, level, from))
            .collect();
        graph.settle(finishers);
        graph
    }

    /// Adds the moves from one place, and returns it with its ticks to the goal if one gets there.
    fn link<M: Motion>(
        &mut self,
        motion: &M,
        table: &MoveTable,
        level: &Level,
        from: usize,
    ) -> Option<(u32, usize)> {
        let at = self.places[from];
        if level.is_goal(motion.pose(&motion.spawn(at.feet())).hull) {
            return Some((0, from));
        }
        let mut touching = Vec::new();
        let note_touch = |tile: TilePos, example: usize| {
            if is_goal_tile(level, tile) {
                touching.push(example);
            }
        };
        table.tree.walk(&level.grid, at, note_touch, |index| {
            let each = &table.moves()[index];
            let Some(to) = self.index(at.offset(each.landing().x, each.landing().y)) else {
                return;
            };
            match self.arrivals[to].last_mut() {
                Some((last, ticks)) if *last == from as u32 => *ticks = each.ticks().min(*ticks),
                _ => self.arrivals[to].push((from as u32, each.ticks())),
            }
        });
        // A sweep includes a margin, so whether the goal is really touched is settled by replay.
        let (ticks, index) = touching.into_iter().find_map(|index| {
            let mut state = motion.spawn(at.feet());
            let script =
                [Default::default()].into_iter().chain(table.moves()[index].script().iter());
            let hulls = script.map(|buttons| {
                motion.step(&mut state, buttons, &level.grid);
                motion.pose(&state).hull
            });
            let ticks = hulls
                .take_while(|&hull| !level.grid.harms(hull))
                .position(|hull| level.is_goal(hull))?;
            Some((ticks as u32, index as u32))
        })?;
        self.finishes[from] = Some(index);
        Some((ticks, from))
    }

    /// Spreads distances backward from places whose distance is known.
    pub(crate) fn settle(&mut self, known: impl IntoIterator<Item = (u32, usize)>) {
        let mut open: BinaryHeap<_> = known.into_iter().map(Reverse).collect();
        for &Reverse((distance, place)) in &open {
            self.distances[place] = distance.min(self.distances[place]);
        }
        while let Some(Reverse((distance, to))) = open.pop() {
            if distance > self.distances[to] {
                continue;
            }
            for &(from, ticks) in &self.arrivals[to] {
                if distance + ticks < self.distances[from as usize] {
                    self.distances[from as usize] = distance + ticks;
                    open.push(Reverse((distance + ticks, from as usize)));
                }
            }
        }
    }

    #[inline]
    pub(crate) fn index(&self, at: TilePos) -> Option<usize> {
        if at.y < -1 || !(0..self.width).contains(&at.x) {
            return None;
        }
        let index = *self.indices.get((at.y + 1) as usize * self.width as usize + at.x as usize)?;
        (index != NOWHERE).then_some(index as usize)
    }

    /// The ticks from `at` to the goal, if it is a standing place from which a way is known.
    #[inline]
    pub(crate) fn distance(&self, at: TilePos) -> Option<u32> {
        Some(self.distances[self.index(at)?]).filter(|&distance| distance != NOWHERE)
    }

    pub(crate) fn finish(&self, at: TilePos) -> Option<usize> {
        self.finishes[self.index(at)?].map(|index| index as usize)
    }
}
