//! A* over the frog's tile, the stars left, and which of the watched dirt has sunk.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::hop_map::{HopMap, Stars};
use super::solved::Solved;
use crate::{Direction, Pond};

/// A bit for each watched tile.
type Sunk = u128;
pub(super) const MOST_WATCHED: usize = Sunk::BITS as usize;

#[derive(Clone, Copy)]
struct Node {
    tile: usize,
    left: Stars,
    sunk: Sunk,
    hops: u16,
    came: Option<(usize, Direction)>,
}

/// The shortest solution if only the `watched` tiles sink. Each node expanded comes off `budget`.
pub(super) fn shortest(map: &HopMap, watched: &[usize], budget: &mut u32) -> Solved {
    let mut sinks: [Sunk; Pond::TILES] = [0; Pond::TILES];
    watched.iter().enumerate().for_each(|(bit, &tile)| sinks[tile] = 1 << bit);
    let Some(estimate) = map.distance(map.start, map.all_stars) else { return Solved::Impossible };
    let mut nodes =
        vec![Node { tile: map.start, left: map.all_stars, sunk: 0, hops: 0, came: None }];
    // Among equal estimates the deepest goes first, which walks straight down an open path.
    let mut open = BinaryHeap::from([(Reverse(estimate), 0, Reverse(0))]);
    let mut expanded = Expanded::new(map.states());
    while let Some((_, _, Reverse(index))) = open.pop() {
        let node: Node = nodes[index];
        if map.distance(node.tile, node.left) == Some(0) {
            return Solved::Perfect(hops_to(&nodes, index));
        }
        if !expanded.admit(HopMap::state(node.tile, node.left), node.sunk) {
            continue;
        }
        let Some(rest) = budget.checked_sub(1) else { return Solved::Undecided };
        *budget = rest;
        let (sunk, hops) = (node.sunk | sinks[node.tile], node.hops + 1);
        for edge in map.edges[node.tile].iter().flatten().filter(|edge| sinks[edge.to] & sunk == 0)
        {
            let left = node.left & !edge.takes;
            if let Some(distance) = map.distance(edge.to, left) {
                open.push((Reverse(hops + distance), hops, Reverse(nodes.len())));
                let came = Some((index, edge.direction));
                nodes.push(Node { tile: edge.to, left, sunk, hops, came });
            }
        }
    }
    Solved::Impossible
}

fn hops_to(nodes: &[Node], last: usize) -> Vec<Direction> {
    let back = std::iter::successors(nodes[last].came, |&(earlier, _)| nodes[earlier].came);
    let mut hops: Vec<_> = back.map(|(_, direction)| direction).collect();
    hops.reverse();
    hops
}

/// For each state of the map, a linked list of the sunk sets that it was expanded with.
struct Expanded {
    /// Links count from 1, so that 0 ends a list.
    heads: Vec<u32>,
    entries: Vec<(Sunk, u32)>,
}

impl Expanded {
    fn new(states: usize) -> Self {
        Self { heads: vec![0; states], entries: Vec::new() }
    }

    /// Notes a node, unless an earlier one, which took no more hops, had sunk only part of `sunk`.
    fn admit(&mut self, state: usize, sunk: Sunk) -> bool {
        let mut link = self.heads[state];
        while link != 0 {
            let (earlier, next) = self.entries[link as usize - 1];
            if earlier & !sunk == 0 {
                return false;
            }
            link = next;
        }
        self.entries.push((sunk, self.heads[state]));
        self.heads[state] = self.entries.len() as u32;
        true
    }
}
