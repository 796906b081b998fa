//! Grows a network, one segment at a time, from a priority queue.
//!
//! Each turn of a [`Growth`] pops the earliest proposed segment. The local [`Constraints`] accept it,
//! adjust it or refuse it. If it is accepted, the global [`Goals`] propose further segments, each
//! with a delay. A segment is any type: a road, a root, a corridor.
//!
//! ```
//! use std::ops::Range;
//! use surefoot_growth::{Constraints, Goals, Growth, Proposals};
//!
//! struct Onward;
//! impl Goals<Range<u32>> for Onward {
//!     fn propose(&mut self, last: &Range<u32>, _: &[Range<u32>], next: &mut Proposals<Range<u32>>) {
//!         next.after(1, last.end..last.end + 4);
//!     }
//! }
//!
//! struct Shore(u32);
//! impl Constraints<Range<u32>> for Shore {
//!     type Refusal = &'static str;
//!     fn review(&mut self, road: &Range<u32>, _: &[Range<u32>]) -> Result<Range<u32>, &'static str> {
//!         if road.start < self.0 { Ok(road.start..road.end.min(self.0)) } else { Err("in the sea") }
//!     }
//! }
//!
//! assert_eq!(Growth::new([0..4], Onward, Shore(10)).finish(), [0..4, 4..8, 8..10]);
//! ```

use std::collections::BTreeMap;

/// The local rules: what may be built, given what is there.
pub trait Constraints<S> {
    /// Why a segment may not be built.
    type Refusal;

    /// The segment to build for `proposed`, changed or not. An `Ok` always joins the `network`, so
    /// an implementation may record it in an index of its own.
    fn review(&mut self, proposed: &S, network: &[S]) -> Result<S, Self::Refusal>;
}

/// The global aims: where the network should go next.
pub trait Goals<S> {
    /// Proposes what follows from `accepted`, which is already the last segment of `network`.
    fn propose(&mut self, accepted: &S, network: &[S], proposals: &mut Proposals<S>);
}

/// The segments that wait for their turn.
#[derive(Clone, Debug)]
pub struct Proposals<S> {
    /// Keyed by time and then by order of proposal, so that ties never depend on the segments.
    queue: BTreeMap<(u64, u64), S>,
    now: u64,
    count: u64,
}

impl<S> Proposals<S> {
    /// Proposes `segment` for `delay` after the present. Of two that are due together, the one
    /// proposed first goes first.
    pub fn after(&mut self, delay: u32, segment: S) {
        self.queue.insert((self.now.saturating_add(delay.into()), self.count), segment);
        self.count += 1;
    }

    fn pop(&mut self) -> Option<S> {
        let ((due, _), segment) = self.queue.pop_first()?;
        self.now = due;
        Some(segment)
    }
}

/// What became of one proposal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Turn<S, R> {
    /// When it was due.
    pub time: u64,
    /// The segment as it was proposed.
    pub proposed: S,
    /// The segment as it was built, or why it was not.
    pub outcome: Result<S, R>,
}

/// A network as it grows: an iterator over [`Turn`]s, which ends when nothing more is proposed.
///
/// Use [`Iterator::take`] to bound rules that might never stop.
#[derive(Clone, Debug)]
pub struct Growth<S, G, C> {
    goals: G,
    constraints: C,
    proposals: Proposals<S>,
    network: Vec<S>,
}

impl<S: Clone, G: Goals<S>, C: Constraints<S>> Growth<S, G, C> {
    /// Proposes `seeds` at time 0. They are reviewed like any other segment.
    pub fn new(seeds: impl IntoIterator<Item = S>, goals: G, constraints: C) -> Self {
        let mut proposals = Proposals { queue: BTreeMap::new(), now: 0, count: 0 };
        seeds.into_iter().for_each(|seed| proposals.after(0, seed));
        Self { goals, constraints, proposals, network: Vec::new() }
    }

    /// The segments accepted so far, in order.
    pub fn network(&self) -> &[S] {
        &self.network
    }

    /// The segments that wait, earliest first.
    pub fn pending(&self) -> impl Iterator<Item = &S> {
        self.proposals.queue.values()
    }

    /// The constraints, with whatever they have recorded.
    pub fn constraints(&self) -> &C {
        &self.constraints
    }

    /// Grows until nothing more is proposed, and returns the network.
    pub fn finish(mut self) -> Vec<S> {
        self.by_ref().for_each(drop);
        self.network
    }
}

impl<S: Clone, G: Goals<S>, C: Constraints<S>> Iterator for Growth<S, G, C> {
    type Item = Turn<S, C::Refusal>;

    fn next(&mut self) -> Option<Self::Item> {
        let proposed = self.proposals.pop()?;
        let outcome = self.constraints.review(&proposed, &self.network);
        if let Ok(accepted) = &outcome {
            self.network.push(accepted.clone());
            self.goals.propose(accepted, &self.network, &mut self.proposals);
        }
        Some(Turn { time: self.proposals.now, proposed, outcome })
    }
}
