//! Routes for any hero through any level: every feature, lift and move, and shots.
//!
//! A move table is derived in open space, and cannot know what a conveyor or a lift would do to a
//! move. So here each move is played in the level itself.

mod compass;
mod exact;
mod land;
mod node;
mod repertoire;
mod search;
mod stunt;

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use surefoot_physics::{Actor, Goal, Level, Physics, Ticks, TilePos};

use crate::envelope::{Envelope, Grant};
use crate::route::{Finding, Route, Trip};
use crate::verdict::Verdict;
use compass::Compass;
use land::Land;
pub(crate) use land::Place;
use node::Kind;
use search::{Search, Until};
use stunt::is_at_rest;

/// The states spent on looking for a way out of one place that stunts cannot leave.
const BUDGET_A_PLACE: usize = 20_000;

/// Finds routes through one level by [`Physics::act`], with all that the hero and the level have.
///
/// It is what a [`Prover`](crate::Prover) asks when either is not plain, and needs no move table.
///
/// ```
/// use surefoot_reachability::{Hero, Level, Scout};
///
/// let level: Level = "
///     k.....#.
///     ###H..#.
///     ...H..#.
///     S..H..DE
///     ########".parse()?;
/// let scout = Scout::new(&Hero::default().physics(), &level);
/// assert!(scout.route(&scout.trip()).is_some());
/// assert_eq!(scout.dead_ends(), []);
/// # Ok::<(), surefoot_reachability::FileError>(())
/// ```
pub struct Scout<'a> {
    land: Land<'a>,
    compass: Compass,
    /// The ticks that a search by stunts may play.
    patience: usize,
}

impl<'a> Scout<'a> {
    /// A scout for a hero who shoots where that helps.
    pub fn new(physics: &Physics, level: &'a Level) -> Self {
        Self::of(Land::new(physics, level, true))
    }

    /// The same scout, for a hero who never shoots.
    #[must_use]
    pub fn unarmed(self) -> Self {
        Self::of(Land::new(&self.land.physics, self.land.level, false))
    }

    fn of(land: Land<'a>) -> Self {
        let places = land.standing_places().count() << land.keys.0.count_ones().min(2);
        let patience =
            (600_000 + 3000 * places + 200_000 * land.grid.lifts().len()).min(40_000_000);
        Self { compass: Compass::of(&land), land, patience }
    }

    /// The trip from the level's start.
    pub fn trip<'t>(&self) -> Trip<'t, Actor> {
        Trip::from(Actor::at(self.land.level.start))
    }

    /// A route all the way to the goal, whatever the trip's horizon, made of the usual moves.
    pub fn route(&self, trip: &Trip<Actor>) -> Option<Route> {
        let mut search = Search::new(&self.land, &self.compass, trip, Until::Goal);
        search.run(self.patience);
        search.route()
    }

    /// A [`route`](Self::route), or else one from the exact search within a `budget` of states.
    pub fn search(&self, trip: &Trip<Actor>, budget: usize) -> Option<Route> {
        let mut search = Search::new(&self.land, &self.compass, trip, Until::Goal);
        search.run(self.patience);
        search.route().or_else(|| search.exhaust(budget).route())
    }

    /// A route that touches the tile `at`, and goes on from there to the goal.
    pub fn via(&self, trip: &Trip<Actor>, at: TilePos) -> Option<Route> {
        let Land { physics, level, grid, armed, .. } = self.land;
        let detour = Level::new(grid.clone(), level.start, Goal::Tiles(vec![at])).ok()?;
        let mut route = Scout::of(Land::new(&physics, &detour, armed)).route(trip)?;
        let mut onward = Trip { state: trip.state, ..*trip };
        for buttons in route.inputs().iter() {
            if level.is_goal(physics.hull(&onward.state.body)) {
                return None;
            }
            physics.act(&mut onward.state, buttons, grid);
            onward.tick += Ticks(1);
        }
        route.hops.extend(self.route(&onward)?.hops);
        Some(route)
    }

    /// The standing places that the usual moves get to, sorted by column, then row.
    pub fn standing(&self) -> Vec<TilePos> {
        self.explore(&[]).0.into_iter().collect()
    }

    /// The standing places inside the envelope that have no proven way to the goal, with some set of
    /// keys that the hero could have there.
    pub fn dead_ends(&self) -> Vec<TilePos> {
        self.dead_ends_among(self.envelope().standing_with_keys(), &[], 1_000_000)
    }

    pub(crate) fn envelope(&self) -> Envelope {
        let grant = if self.land.armed { Grant::Gun } else { Grant::NoGun };
        Envelope::built_in(self.land.level, &self.land.physics, grant)
    }

    /// The tiers in order of cost: stunts, the envelope, more stunts, the exact search.
    pub(crate) fn verdict(&self, budget: usize) -> Verdict {
        let trip = self.trip();
        let mut search = Search::new(&self.land, &self.compass, &trip, Until::Goal);
        // Enough for most levels that have a way, which then need no envelope.
        if !search.run(self.patience / 8) && !self.envelope().touches_goal() {
            return Verdict::Unbeatable;
        }
        let Land { level, physics, .. } = &self.land;
        let has_weak_blocks = || level.grid.positions().any(|at| self.land.gives_way(at));
        if search.found.is_none() && has_weak_blocks() && Envelope::is_sealed_off(level, physics) {
            return Verdict::Unbeatable;
        }
        search.run(self.patience);
        search.route().map_or_else(|| search.exhaust(budget), Finding::Way).into()
    }

    /// Every place where the hero could stand if it got there.
    pub(crate) fn places(&self) -> Vec<TilePos> {
        self.land.standing_places().collect()
    }

    /// Whether a hero without keys fits in the standing place `at`.
    pub(crate) fn can_stand(&self, at: TilePos) -> bool {
        self.land.stand_at((at, crate::keys::Keys::NONE)).is_some()
    }

    /// The standing places that a hero is on.
    pub(crate) fn places_under(&self, actor: &Actor) -> impl Iterator<Item = Place> {
        self.land.places_under(actor).filter(|_| actor.body.grounded)
    }

    /// The standing places that stunts get to, and the tiles that they pass. The states of a `proof`
    /// give it a start everywhere, so that a short look will do.
    pub(crate) fn explore(&self, proof: &[Actor]) -> (BTreeSet<TilePos>, FxHashSet<TilePos>) {
        let trip = self.trip();
        let mut search = Search::new(&self.land, &self.compass, &trip, Until::Explored);
        // In stretches, for as long as each finds somewhere new.
        proof.iter().filter(|actor| is_at_rest(actor)).for_each(|&actor| search.start_from(actor));
        if proof.is_empty() {
            // Where the way breaks is told from this, so it must get as near the goal as it can.
            let mut eager = Search::new(&self.land, &self.compass, &trip, Until::Goal);
            eager.run(self.patience / 2);
            let rests = eager.nodes.iter().filter(|node| node.kind == Kind::Rest);
            rests.for_each(|node| search.start_from(node.actor));
        }
        for _ in 0..if proof.is_empty() { 64 } else { 3 } {
            let (places, tiles) = (search.visited.len(), search.passed.len());
            search.run(self.patience / 16);
            if search.visited.len() == places && search.passed.len() <= tiles + tiles / 20 {
                break;
            }
        }
        let standing =
            search.visited.iter().filter(|&&(at, keys)| self.land.is_standing_place(at, keys));
        (standing.map(|&(at, _)| at).collect(), search.passed)
    }

    /// Those of `places` from which no way is found to the goal, or to one of `good`.
    pub(crate) fn dead_ends_among(
        &self,
        mut places: Vec<Place>,
        good: &[Place],
        mut budget: usize,
    ) -> Vec<TilePos> {
        // Nearest first: a way out of one place often serves all those behind it.
        places.sort_by_key(|&(at, keys)| (self.compass.read(at, keys), at, keys));
        let mut known: FxHashSet<Place> = good.iter().copied().collect();
        let (mut failed, mut dead_ends) = (FxHashSet::default(), Vec::new());
        let mut patience = 8 * self.patience;
        for place in places {
            let Some(actor) = self.land.stand_at(place).filter(|_| !known.contains(&place)) else {
                continue;
            };
            if self.land.level.is_goal(self.land.physics.hull(&actor.body)) {
                known.insert(place);
                continue;
            } else if failed.contains(&place) {
                dead_ends.push(place);
                continue;
            }
            let trip = Trip::from(actor);
            let mut search = Search::new(&self.land, &self.compass, &trip, Until::Known(&known));
            // Whatever was spent on real dead ends, a short walk to a good place is always tried.
            let share = self.patience.min(patience).max(2000);
            let mut found = search.run(share);
            patience = patience.saturating_sub(share - search.budget);
            if !found {
                let share = BUDGET_A_PLACE.min(budget);
                found = search.exhaust(share).route().is_some();
                budget -= if found { 0 } else { share };
            }
            if found {
                let rests = search
                    .way()
                    .filter(|node| node.kind == Kind::Rest && self.is_settled(&node.actor));
                let on_the_way: Vec<_> =
                    rests.filter_map(|node| self.places_under(&node.actor).next()).collect();
                known.extend(on_the_way.into_iter().chain([place]));
            } else {
                failed.extend(search.visited);
                dead_ends.push(place);
            }
        }
        let left = dead_ends.into_iter().filter(|place| !known.contains(place));
        left.map(|(at, _)| at).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Whether what this hero can do, any hero in its place could: it has no run-up, and owes
    /// nothing to a lift or to a block that is away.
    fn is_settled(&self, actor: &Actor) -> bool {
        let grid = self.land.grid;
        actor.body.velocity.x.0 == 0
            && self.land.lift_under(actor).is_none()
            && actor.kit.broken(grid).next().is_none()
            && actor.kit.crumbled(grid).next().is_none()
    }
}
