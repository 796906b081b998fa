//! Drops every move that fits only where another to the same tile fits too.

use crate::moves::{Demand, Move, Need};

/// A set of demands. Distinct ones may share a bit, so a match is confirmed on the demands.
#[derive(Clone, Copy, Default)]
struct Signature([u128; 2]);

impl Signature {
    fn of(demands: &[Demand]) -> Self {
        let mut signature = Self::default();
        for demand in demands {
            let bit = (i32::from(demand.y) * 19 + i32::from(demand.x)).rem_euclid(128);
            signature.0[usize::from(demand.need > Need::Open)] |= 1 << bit;
        }
        signature
    }

    fn is_within(self, other: Self) -> bool {
        self.0[0] & !other.0[0] == 0 && self.0[1] & !other.0[1] == 0
    }
}

fn implies(strong: Demand, weak: Demand) -> bool {
    (strong.x, strong.y) == (weak.x, weak.y)
        && (strong.need == weak.need || (strong.need, weak.need) == (Need::Open, Need::Free))
}

/// The kept moves, grouped by landing.
pub(super) fn prune(mut moves: Vec<Move>) -> Vec<Move> {
    for each in &mut moves {
        let all = each.demands.clone();
        each.demands
            .retain(|&weak| !all.iter().any(|&other| other != weak && implies(other, weak)));
    }
    // In this order a move can be dominated only by one before it, and the quicker twin stays.
    moves.sort_by_cached_key(|each| {
        let strict = each.demands.iter().filter(|demand| demand.need == Need::Open).count();
        (each.landing, each.demands.len(), strict, each.ticks())
    });
    let mut kept: Vec<(Move, Signature)> = Vec::new();
    for each in moves {
        let signature = Signature::of(&each.demands);
        let mut rivals = kept.iter().rev().take_while(|(rival, _)| rival.landing == each.landing);
        let dominated = rivals.any(|(rival, rival_signature)| {
            rival_signature.is_within(signature)
                && (rival.demands.iter())
                    .all(|&weak| each.demands.iter().any(|&strong| implies(strong, weak)))
        });
        if !dominated {
            kept.push((each, signature));
        }
    }
    kept.into_iter().map(|(each, _)| each).collect()
}
