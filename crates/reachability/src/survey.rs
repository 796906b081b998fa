//! The reasons behind a verdict: what is reached, where the way breaks, and the dead ends.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use surefoot_physics::{Actor, Buttons, Inputs, Level, Physics, Point, Terrain, Tile, TilePos};

use crate::envelope::Envelope;
use crate::goal::{steps, steps_to_goal};
use crate::guide::Guide;
use crate::keys::Keys;
use crate::map::Map;
use crate::motion::Motion;
use crate::scout::Scout;
use crate::verdict::Verdict;

/// All that the prover can tell about a level. Lists are sorted by column, then row.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Survey {
    /// Whether it can be finished.
    pub verdict: Verdict,
    /// The hero's feet on each tick of the proof, if there is one.
    pub path: Vec<Point>,
    /// Tiles that the table's moves or the proof pass through.
    pub reached: Vec<TilePos>,
    /// Standing places that the table's moves or the proof get to.
    pub standing: Vec<TilePos>,
    /// Standing places outside the envelope, which no input gets to.
    pub out_of_reach: Vec<TilePos>,
    /// In a beatable level, standing places inside the envelope with no proven way to the goal.
    pub dead_ends: Vec<TilePos>,
    /// The generous bound on all that any input could reach.
    pub envelope: Envelope,
    /// Where the way breaks, if no proof was found.
    pub way_breaks: Option<Break>,
}

/// Where the way to the goal breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Break {
    /// The standing place nearest the goal that the hero gets to; the start, if there is none.
    pub from: TilePos,
    /// The closest standing place beyond it that the hero was not seen to get to.
    pub to: Option<TilePos>,
}

/// What the hero was seen to get to.
#[derive(Default)]
struct Seen {
    path: Vec<Point>,
    reached: FxHashSet<TilePos>,
    standing: BTreeSet<TilePos>,
}

impl Survey {
    /// The reasons for a verdict that the move table's tiers came to.
    pub(crate) fn by_table<M: Motion>(guide: Guide<M>, verdict: Verdict) -> Self {
        let Map { motion, level, .. } = guide.map;
        let (mut reached, mut standing) = (FxHashSet::default(), Vec::new());
        let mut follow = |inputs: &mut dyn Iterator<Item = Buttons>, until_landed: bool| {
            let mut state = guide.trip().state;
            let mut path = vec![level.start.feet()];
            for buttons in inputs {
                motion.step(&mut state, buttons, &level.grid);
                let pose = motion.pose(&state);
                if level.grid.harms(pose.hull) {
                    break;
                }
                path.push(pose.feet());
                reached.extend(pose.hull.tiles());
                if pose.grounded {
                    standing.extend(pose.hull.columns().map(|x| TilePos::new(x, pose.tile().y)));
                    if until_landed {
                        break;
                    }
                }
            }
            path
        };
        for direction in -1..=1 {
            follow(&mut std::iter::repeat_n(Buttons::toward(direction), 100_000), true);
        }
        let path = verdict.proof().map(Inputs::iter).map(|mut proof| follow(&mut proof, false));
        let standing = guide.spread(standing, &mut reached);
        let seen = Seen { path: path.unwrap_or_default(), reached, standing };
        let envelope = Envelope::of_motion(level, motion);
        let mut survey = Self::of(level, verdict, envelope, seen, &guide.map.graph.places);
        if survey.verdict.proof().is_some() {
            let budget = guide.budget;
            survey.dead_ends = guide.dead_ends_in(&survey.envelope);
            let physics = motion.as_built_in().filter(|_| !survey.dead_ends.is_empty());
            if let Some(physics) =
                physics.filter(|_| level.grid.as_slice().contains(&Tile::Cracked))
            {
                survey.shoot_out_of_dead_ends(&Scout::new(&physics, level), budget);
            }
        }
        survey
    }

    /// Keeps only the dead ends that no shot gets the hero out of.
    fn shoot_out_of_dead_ends(&mut self, scout: &Scout, budget: usize) {
        let standing = self.envelope.standing().filter(|&at| scout.can_stand(at));
        let (doubtful, good): (Vec<_>, Vec<_>) = standing
            .map(|at| (at, Keys::NONE))
            .partition(|(at, _)| self.dead_ends.binary_search(at).is_ok());
        let freed: FxHashSet<_> = doubtful.iter().map(|&(at, _)| at).collect();
        let left = scout.dead_ends_among(doubtful, &good, budget);
        self.dead_ends.retain(|at| !freed.contains(at) || left.binary_search(at).is_ok());
    }

    /// The reasons for a verdict that a scout came to.
    pub(crate) fn by_scout(
        scout: &Scout,
        physics: &Physics,
        level: &Level,
        verdict: Verdict,
        budget: usize,
    ) -> Self {
        let mut states = Vec::new();
        if let Some(proof) = verdict.proof() {
            let mut actor = Actor::at(level.start);
            states.push(actor);
            states.extend(proof.iter().map(|buttons| {
                physics.act(&mut actor, buttons, &level.grid);
                actor
            }));
        }
        let (standing, reached) = scout.explore(&states);
        let mut seen = Seen { path: Vec::new(), reached, standing };
        for actor in &states {
            seen.path.push(actor.body.feet);
            seen.reached.extend(physics.hull(&actor.body).tiles());
            seen.standing.extend(scout.places_under(actor).map(|(at, _)| at));
        }
        seen.reached.extend(&seen.standing);
        let mut survey = Self::of(level, verdict, scout.envelope(), seen, &scout.places());
        if survey.verdict.proof().is_some() {
            survey.dead_ends =
                scout.dead_ends_among(survey.envelope.standing_with_keys(), &[], budget);
        }
        survey
    }

    /// All but the dead ends. `places` are where the hero could stand if it got there.
    fn of(
        level: &Level,
        verdict: Verdict,
        envelope: Envelope,
        seen: Seen,
        places: &[TilePos],
    ) -> Self {
        Self {
            way_breaks: verdict
                .proof()
                .is_none()
                .then(|| find_break(level, &seen.standing, places)),
            path: seen.path,
            reached: sorted(seen.reached.into_iter().filter(|&at| level.grid.contains(at))),
            standing: seen.standing.into_iter().collect(),
            out_of_reach: sorted(places.iter().copied().filter(|&at| !envelope.can_stand(at))),
            dead_ends: Vec::new(),
            verdict,
            envelope,
        }
    }
}

fn sorted(tiles: impl Iterator<Item = TilePos>) -> Vec<TilePos> {
    let mut tiles: Vec<_> = tiles.collect();
    tiles.sort_unstable();
    tiles
}

fn find_break(level: &Level, standing: &BTreeSet<TilePos>, places: &[TilePos]) -> Break {
    let left = |at: &TilePos| steps_to_goal(level, *at);
    let from = standing.iter().copied().min_by_key(left).unwrap_or(level.start);
    let beyond = places.iter().copied().filter(|at| left(at) < left(&from));
    Break { from, to: beyond.min_by_key(|&at| steps(from, at)) }
}
