//! The reasons behind a verdict: what is reached, where the way breaks, and the dead ends.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use surefoot_physics::{Buttons, Goal, Inputs, Level, Point, Subpixels, Terrain, TilePos, Tiles};

use crate::search::exact::{self, Finding};
use crate::{Envelope, Guide, Motion, Prover, Trip, Verdict};

/// The states spent on looking for a way out of one place that the table cannot leave.
const BUDGET_A_PLACE: usize = 20_000;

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

impl<M: Motion> Prover<M> {
    /// The verdict with its reasons. Costs a few times as much as [`check`](Self::check).
    pub fn survey(&self, level: &Level) -> Survey {
        let guide = self.guide(level);
        let verdict = guide.verdict();
        let envelope = self.envelope(level);
        let (mut reached, mut standing) = (FxHashSet::default(), Vec::new());
        let mut follow = |inputs: &mut dyn Iterator<Item = Buttons>, until_landed: bool| {
            let mut state = guide.trip().state;
            let mut path = vec![level.start.feet()];
            for buttons in inputs {
                self.motion.step(&mut state, buttons, &level.grid);
                let pose = self.motion.pose(&state);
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
        let places = &guide.graph.places;
        let out_of_reach = sorted(places.iter().copied().filter(|&at| !envelope.can_stand(at)));
        let way_breaks = path.is_none().then(|| find_break(level, &standing, places));
        Survey {
            dead_ends: if path.is_some() { guide.dead_ends_in(&envelope) } else { Vec::new() },
            path: path.unwrap_or_default(),
            reached: sorted(reached.into_iter().filter(|&at| level.grid.contains(at))),
            standing: standing.into_iter().collect(),
            verdict,
            out_of_reach,
            envelope,
            way_breaks,
        }
    }
}

impl<M: Motion> Guide<'_, M> {
    /// The standing places inside the envelope that have no proven way to the goal.
    pub fn dead_ends(self) -> Vec<TilePos> {
        let envelope = self.prover.envelope(self.level);
        self.dead_ends_in(&envelope)
    }

    /// The standing places that moves lead to from `seeds`. Adds what they sweep to `reached`.
    fn spread(
        &self,
        mut seeds: Vec<TilePos>,
        reached: &mut FxHashSet<TilePos>,
    ) -> BTreeSet<TilePos> {
        let mut standing = BTreeSet::new();
        while let Some(from) = seeds.pop() {
            if self.graph.index(from).is_some() && standing.insert(from) {
                reached.insert(from);
                let lands = |index: usize| {
                    let landing = self.table().moves()[index].landing();
                    seeds.push(from.offset(landing.x, landing.y));
                };
                self.table().tree.walk(
                    &self.level.grid,
                    from,
                    |at, _| _ = reached.insert(at),
                    lands,
                );
            }
        }
        standing
    }

    fn dead_ends_in(mut self, envelope: &Envelope) -> Vec<TilePos> {
        let mut doubtful: Vec<TilePos> =
            envelope.standing().filter(|&at| self.graph.distance(at).is_none()).collect();
        // Nearest first: a way out of one place often serves all those behind it.
        doubtful.sort_by_key(|&at| (steps_to_goal(self.level, at), at));
        let mut budget = self.prover.budget;
        let mut dead_ends = BTreeSet::new();
        for &at in &doubtful {
            if self.graph.distance(at).is_some() {
                continue;
            }
            let Some(state) = self.stand_at(at) else { continue };
            // The hero can walk to a neighbour, so what was not found from there will not be here.
            let beside_one = [-1, 1].iter().any(|&x| dead_ends.contains(&at.offset(x, 0)));
            let share = if beside_one { 0 } else { BUDGET_A_PLACE.min(budget) };
            match (share > 0).then(|| exact::search(&self, &Trip::from(state), share, true)) {
                Some(Finding::Way(route)) => {
                    let known = self.graph.index(at).map(|index| (route.inputs().ticks().0, index));
                    self.graph.settle(known);
                }
                _ => {
                    budget -= share;
                    dead_ends.insert(at);
                }
            }
        }
        dead_ends.into_iter().filter(|&at| self.graph.distance(at).is_none()).collect()
    }

    /// A hero at rest on `at`, shifted aside if it is too wide for the middle; none if it cannot fit.
    fn stand_at(&self, at: TilePos) -> Option<M::State> {
        let overhang = ((self.table().gait.width - Subpixels::TILE) / 2).max(Subpixels::ZERO);
        let states = [0, 1, -1].map(|side| {
            self.motion().spawn(Point { x: at.feet().x + overhang * side, ..at.feet() })
        });
        states.into_iter().find(|state| {
            let hull = self.motion().pose(state).hull;
            !self.level.grid.harms(hull)
                && hull.tiles().all(|at| !self.level.grid.tile(at).is_solid())
        })
    }
}

fn sorted(tiles: impl Iterator<Item = TilePos>) -> Vec<TilePos> {
    let mut tiles: Vec<_> = tiles.collect();
    tiles.sort_unstable();
    tiles
}

fn steps(from: TilePos, to: TilePos) -> i32 {
    (from.x - to.x).abs() + (from.y - to.y).abs()
}

fn steps_to_goal(level: &Level, at: TilePos) -> i32 {
    match &level.goal {
        Goal::Tiles(exits) => exits.iter().map(|&exit| steps(at, exit)).min().unwrap_or(0),
        Goal::Right => level.grid.width() - 1 - at.x,
        Goal::Top => at.y,
    }
}

fn find_break(level: &Level, standing: &BTreeSet<TilePos>, places: &[TilePos]) -> Break {
    let left = |at: &TilePos| steps_to_goal(level, *at);
    let from = standing.iter().copied().min_by_key(left).unwrap_or(level.start);
    let beyond = places.iter().copied().filter(|at| left(at) < left(&from));
    Break { from, to: beyond.min_by_key(|&at| steps(from, at)) }
}
