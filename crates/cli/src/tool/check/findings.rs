//! What is found out about one level.

use serde::Serialize;
use surefoot_levels::Unknown;
use surefoot_physics::{Inputs, Point, TilePos};
use surefoot_reachability::Verdict;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Answer {
    Beatable,
    Unbeatable,
    #[default]
    Undecided,
}

/// Lists are sorted by column, then row.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) verdict: Answer,
    pub(super) proof: Option<Inputs>,
    /// Whether more than the verdict was looked for.
    pub(super) is_surveyed: bool,
    pub(super) path: Vec<Point>,
    pub(super) reached: Vec<TilePos>,
    pub(super) standing: Vec<TilePos>,
    pub(super) out_of_reach: Vec<TilePos>,
    pub(super) dead_ends: Vec<TilePos>,
    /// Without a way to the goal: the standing place nearest to it that the hero gets to.
    pub(super) furthest: Option<TilePos>,
    /// The nearest standing place beyond that.
    pub(super) unreached: Option<TilePos>,
    /// The unknown things that keep it undecided.
    pub(super) held_by: Vec<Unknown>,
    /// The abilities of which any one would make it beatable.
    pub(super) would_help: Vec<Help>,
    /// Where all of some things are the goal: those with no proven way to them.
    pub(super) uncollected: Vec<TilePos>,
}

#[derive(Serialize)]
pub(super) struct Help {
    pub(super) ability: String,
    /// The hero's key or the flag that gives it.
    pub(super) setting: String,
}

impl Findings {
    pub(super) fn of(verdict: Verdict) -> Self {
        let (verdict, proof) = match verdict {
            Verdict::Beatable(proof) => (Answer::Beatable, Some(proof)),
            Verdict::Unbeatable => (Answer::Unbeatable, None),
            Verdict::Undecided => (Answer::Undecided, None),
        };
        Self { verdict, proof, ..Self::default() }
    }

    pub(super) fn of_arcs(is_beatable: bool) -> Self {
        let verdict = if is_beatable { Answer::Beatable } else { Answer::Unbeatable };
        Self { verdict, ..Self::default() }
    }
}

pub(super) fn steps(from: TilePos, to: TilePos) -> i32 {
    (from.x - to.x).abs() + (from.y - to.y).abs()
}
