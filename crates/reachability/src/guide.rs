//! Routes through one level, from any state and past things that move.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use surefoot_physics::{Point, Subpixels, Terrain, Ticks, TilePos, Tiles};

use crate::envelope::Envelope;
use crate::goal::steps_to_goal;
use crate::map::Map;
use crate::motion::Motion;
use crate::route::{Finding, Route, Trip};
use crate::scout::Scout;
use crate::search::{exact, hops};

/// The states spent on looking for a way out of one place that the table cannot leave.
const BUDGET_A_PLACE: usize = 20_000;

/// A [`Prover`](crate::Prover)'s map of one level: each standing place's distance from the goal.
///
/// Its routes are for [`Motion::step`], which with the built-in physics is running and jumping among
/// plain tiles. A [`Scout`] knows the rest.
///
/// ```
/// use surefoot_reachability::physics::{Rect, Ticks};
/// use surefoot_reachability::{Hero, Level, Prover, TilePos, Trip};
///
/// let level: Level = "######\nS....E\n######".parse()?;
/// let prover = Prover::new(&Hero::default());
/// let guide = prover.guide(&level);
/// let flame = |hull: Rect, tick: Ticks| tick.0 < 90 && hull.overlaps(TilePos::new(3, 1).rect());
/// let route = guide.route(&Trip { danger: Some(&flame), ..guide.trip() }).expect("it can wait");
/// assert!(route.inputs().ticks() > Ticks(90));
/// # Ok::<(), surefoot_reachability::FileError>(())
/// ```
pub struct Guide<'a, M: Motion> {
    pub(crate) map: Map<'a, M>,
    pub(crate) budget: usize,
}

impl<M: Motion> Guide<'_, M> {
    /// The trip from the level's start.
    pub fn trip<'t>(&self) -> Trip<'t, M::State> {
        Trip::from(self.map.motion.spawn(self.map.level.start.feet()))
    }

    /// A route made of the table's moves. Quick to find, and quick to give up.
    pub fn route(&self, trip: &Trip<M::State>) -> Option<Route> {
        hops::search(&self.map, trip, self.map.hop_budget())
    }

    /// A [`route`](Self::route), or else short ones joined up to the goal, or else where they end.
    ///
    /// Each short one has a budget of its own, which gets past dangers that exhaust one long search.
    pub fn route_patiently(&self, trip: &Trip<M::State>) -> Result<Route, TilePos> {
        if let Some(route) = self.route(trip) {
            return Ok(route);
        }
        let mut trip = Trip { state: trip.state.clone(), horizon: Some(Ticks(1)), ..*trip };
        let mut whole = Route::default();
        loop {
            let pose = self.map.motion.pose(&trip.state);
            if self.map.level.is_goal(pose.hull) {
                return Ok(whole);
            }
            let step = self.route(&trip).ok_or(pose.tile())?;
            for buttons in step.inputs().iter() {
                self.map.motion.step(&mut trip.state, buttons, &self.map.level.grid);
                trip.tick += Ticks(1);
            }
            whole.hops.extend(step.hops);
        }
    }

    /// A route made of the table's moves, or else one from the exact search within the prover's budget.
    pub fn search(&self, trip: &Trip<M::State>) -> Option<Route> {
        let by_table = match trip.danger {
            Some(_) => self.route_patiently(trip).ok(),
            None => self.route(trip),
        };
        by_table.or_else(|| exact::search(&self.map, trip, self.budget, false).route())
    }

    /// Roughly how long the table's moves take from the standing place `at` to the goal, if they
    /// lead there.
    pub fn distance(&self, at: TilePos) -> Option<Ticks> {
        self.map.graph.distance(at).map(Ticks)
    }

    /// The standing places inside the envelope that have no proven way to the goal.
    ///
    /// Where the hero and the level are both plain, the ways that it counts need no shot.
    pub fn dead_ends(self) -> Vec<TilePos> {
        let Map { motion, level, .. } = self.map;
        let envelope = Envelope::of_motion(level, motion);
        match motion.as_built_in().filter(|physics| !(physics.is_plain() && level.grid.is_plain()))
        {
            Some(physics) => Scout::new(&physics, level).dead_ends_among(
                envelope.standing_with_keys(),
                &[],
                self.budget,
            ),
            None => self.dead_ends_in(&envelope),
        }
    }

    /// The standing places that moves lead to from `seeds`. Adds what they sweep to `reached`.
    pub(crate) fn spread(
        &self,
        mut seeds: Vec<TilePos>,
        reached: &mut FxHashSet<TilePos>,
    ) -> BTreeSet<TilePos> {
        let mut standing = BTreeSet::new();
        while let Some(from) = seeds.pop() {
            if self.map.graph.index(from).is_some() && standing.insert(from) {
                reached.insert(from);
                let lands = |index: usize| {
                    let landing = self.map.table.moves()[index].landing();
                    seeds.push(from.offset(landing.x, landing.y));
                };
                self.map.table.tree.walk(
                    &self.map.level.grid,
                    from,
                    |at, _| _ = reached.insert(at),
                    lands,
                );
            }
        }
        standing
    }

    pub(crate) fn dead_ends_in(mut self, envelope: &Envelope) -> Vec<TilePos> {
        let mut doubtful: Vec<TilePos> =
            envelope.standing().filter(|&at| self.map.graph.distance(at).is_none()).collect();
        // Nearest first: a way out of one place often serves all those behind it.
        doubtful.sort_by_key(|&at| (steps_to_goal(self.map.level, at), at));
        let mut budget = self.budget;
        let mut dead_ends = BTreeSet::new();
        for &at in &doubtful {
            if self.map.graph.distance(at).is_some() {
                continue;
            }
            let Some(state) = self.stand_at(at) else { continue };
            // The hero can walk to a neighbour, so what was not found from there will not be here.
            let beside_one = [-1, 1].iter().any(|&x| dead_ends.contains(&at.offset(x, 0)));
            let share = if beside_one { 0 } else { BUDGET_A_PLACE.min(budget) };
            match (share > 0).then(|| exact::search(&self.map, &Trip::from(state), share, true)) {
                Some(Finding::Way(route)) => {
                    let known =
                        self.map.graph.index(at).map(|index| (route.inputs().ticks().0, index));
                    self.map.graph.settle(known);
                }
                _ => {
                    budget -= share;
                    dead_ends.insert(at);
                }
            }
        }
        dead_ends.into_iter().filter(|&at| self.map.graph.distance(at).is_none()).collect()
    }

    /// A hero at rest on `at`, shifted aside if it is too wide for the middle; none if it cannot fit.
    fn stand_at(&self, at: TilePos) -> Option<M::State> {
        let overhang = ((self.map.table.gait.width - Subpixels::TILE) / 2).max(Subpixels::ZERO);
        let states = [0, 1, -1].map(|side| {
            self.map.motion.spawn(Point { x: at.feet().x + overhang * side, ..at.feet() })
        });
        states.into_iter().find(|state| {
            let hull = self.map.motion.pose(state).hull;
            !self.map.level.grid.harms(hull)
                && hull.tiles().all(|at| !self.map.level.grid.tile(at).is_solid())
        })
    }
}
