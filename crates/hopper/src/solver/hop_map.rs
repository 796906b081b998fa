//! A pond as a graph of hops, with exact distances for the case that no more dirt sinks.

use std::collections::VecDeque;

use crate::progress::crossed;
use crate::{Direction, Ground, Pond, Progress};

/// A bit for each star that is wanted.
pub(super) type Stars = usize;

/// A hop that the frog survives. Tiles are named by [`Pond::index`].
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub(super) direction: Direction,
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) takes: Stars,
}

pub(super) struct HopMap {
    pub(super) start: usize,
    pub(super) all_stars: Stars,
    pub(super) edges: Vec<[Option<Edge>; 4]>,
    /// By [`state`](Self::state).
    distances: Vec<u16>,
}

const NO_WAY: u16 = u16::MAX;

impl HopMap {
    /// The map of all that is within reach, unless the stone is not.
    pub(super) fn new(pond: &Pond, progress: &Progress) -> Option<Self> {
        let reach = progress.within_reach(pond);
        let stone = reach.iter().find(|&at| pond.ground(at) == Ground::Stone)?;
        let mut star_bits = [0; Pond::TILES];
        for (bit, star) in progress.stars_left().filter_map(Pond::index).enumerate() {
            star_bits[star] = 1 << bit;
        }
        let edge = |from, direction| {
            let to = crossed(pond, from, direction).last().filter(|&to| reach.contains(to))?;
            let touched = crossed(pond, from, direction).filter_map(Pond::index);
            let takes = touched.fold(0, |stars, tile| stars | star_bits[tile]);
            let (from, to) = (Pond::index(from)?, Pond::index(to)?);
            Some(Edge { direction, from, to, takes })
        };
        let edges_from = |at| match reach.contains(at) && at != stone {
            true => Direction::EACH.map(|direction| edge(at, direction)),
            false => [None; 4],
        };
        let mut map = Self {
            start: Pond::index(progress.at)?,
            all_stars: star_bits.iter().sum(),
            edges: Pond::tiles().map(edges_from).collect(),
            distances: Vec::new(),
        };
        map.measure_from(Pond::index(stone)?);
        Some(map)
    }

    /// The number of a tile together with the stars left.
    pub(super) fn state(tile: usize, left: Stars) -> usize {
        left * Pond::TILES + tile
    }

    pub(super) fn states(&self) -> usize {
        Self::state(0, self.all_stars + 1)
    }

    /// The fewest hops from `tile` by way of the stars `left` to the stone, if dirt were grass.
    pub(super) fn distance(&self, tile: usize, left: Stars) -> Option<u16> {
        Some(self.distances[Self::state(tile, left)]).filter(|&distance| distance != NO_WAY)
    }

    /// A breadth-first search backwards from the stone.
    fn measure_from(&mut self, stone: usize) {
        let mut arriving = vec![Vec::new(); Pond::TILES];
        self.edges.iter().flatten().flatten().for_each(|edge| arriving[edge.to].push(*edge));
        self.distances = vec![NO_WAY; self.states()];
        self.distances[Self::state(stone, 0)] = 0;
        let mut open = VecDeque::from([(stone, 0, 0)]);
        while let Some((tile, left, distance)) = open.pop_front() {
            for edge in arriving[tile].iter().filter(|edge| edge.takes & left == 0) {
                // Before the hop, any of the stars on its way may still have been there.
                let next_subset = |&some: &Stars| some.checked_sub(1).map(|less| less & edge.takes);
                for taken in std::iter::successors(Some(edge.takes), next_subset) {
                    let known = &mut self.distances[Self::state(edge.from, left | taken)];
                    if *known == NO_WAY {
                        *known = distance + 1;
                        open.push_back((edge.from, left | taken, distance + 1));
                    }
                }
            }
        }
    }
}
