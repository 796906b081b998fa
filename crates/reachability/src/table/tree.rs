//! Moves with their common beginnings shared, so that one blocked tile rules out many at once.

use surefoot_physics::{TilePos, Tiles};

use crate::moves::{Demand, Move, Need};

#[derive(Clone, Copy, Debug)]
struct Node {
    demand: Demand,
    /// Whether `example` has no demands left.
    ends: bool,
    /// The first node that is not below this one.
    skip: u32,
    /// A move that passes through this node.
    example: u32,
}

/// The nodes in depth-first order.
#[derive(Clone, Debug)]
pub(crate) struct Tree(Vec<Node>);

impl Tree {
    pub(super) fn of(moves: &[Move]) -> Self {
        let mut order: Vec<usize> = (0..moves.len()).collect();
        order.sort_by_key(|&index| &moves[index].demands);
        let mut nodes: Vec<Node> = Vec::new();
        let mut branch: Vec<usize> = Vec::new();
        for index in order {
            let demands = &moves[index].demands;
            // A move's last node is its own, so that two moves never end in the same one.
            let shareable = &demands[..demands.len() - 1];
            let shared = branch
                .iter()
                .zip(shareable)
                .take_while(|(at, new)| nodes[**at].demand == **new)
                .count();
            branch.truncate(shared);
            for (depth, &demand) in demands.iter().enumerate().skip(shared) {
                branch.push(nodes.len());
                let ends = depth + 1 == demands.len();
                nodes.push(Node { demand, ends, skip: 0, example: index as u32 });
            }
            let end = nodes.len() as u32;
            branch.iter().for_each(|&at| nodes[at].skip = end);
        }
        Self(nodes)
    }

    /// Reports each tile passed through from `from`, with a move that gets there, and each move that
    /// fits whole.
    #[inline]
    pub(crate) fn walk(
        &self,
        tiles: &impl Tiles,
        from: TilePos,
        mut passes: impl FnMut(TilePos, usize),
        mut fits: impl FnMut(usize),
    ) {
        let mut index = 0;
        while let Some(node) = self.0.get(index) {
            if !node.demand.is_met(tiles, from) {
                index = node.skip as usize;
                continue;
            }
            if node.demand.need <= Need::Open {
                passes(node.demand.from(from), node.example as usize);
            }
            if node.ends {
                fits(node.example as usize);
            }
            index += 1;
        }
    }
}
