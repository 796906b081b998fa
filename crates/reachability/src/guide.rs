//! Routes through one level, from any state and past things that move.

use surefoot_physics::{Inputs, Level, Rect, Terrain, Ticks, TilePos};

use crate::graph::Graph;
use crate::search::exact::{self, Finding};
use crate::search::hops;
use crate::{Motion, MoveTable, Pose, Prover};

/// Where and when a route starts, and what it must avoid.
pub struct Trip<'a, S> {
    /// The hero's state.
    pub state: S,
    /// The ticks played so far. The route's first step is the next.
    pub tick: Ticks,
    /// Whether a hull is hurt on a given tick, by more than the tiles.
    pub danger: Option<&'a dyn Fn(Rect, Ticks) -> bool>,
    /// Come to rest once about this much nearer the goal, rather than go all the way.
    pub horizon: Option<Ticks>,
}

impl<S> Trip<'_, S> {
    /// From `state` all the way to the goal, with nothing moving.
    pub fn from(state: S) -> Self {
        Self { state, tick: Ticks::ZERO, danger: None, horizon: None }
    }
}

/// Inputs that have been played through the step function, cut where the hero is on a floor.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    /// The pieces, in order.
    pub hops: Vec<Inputs>,
}

impl Route {
    /// All of it as one list.
    pub fn inputs(&self) -> Inputs {
        self.hops.iter().flat_map(Inputs::iter).collect()
    }
}

/// A [`Prover`]'s map of one level: each standing place's distance from the goal.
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
    pub(crate) prover: &'a Prover<M>,
    pub(crate) level: &'a Level,
    pub(crate) graph: Graph,
}

impl<'a, M: Motion> Guide<'a, M> {
    /// The trip from the level's start.
    pub fn trip<'t>(&self) -> Trip<'t, M::State> {
        Trip::from(self.motion().spawn(self.level.start.feet()))
    }

    /// A route made of the table's moves. Quick to find, and quick to give up.
    pub fn route(&self, trip: &Trip<M::State>) -> Option<Route> {
        hops::search(self, trip, self.hop_budget())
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
            let pose = self.motion().pose(&trip.state);
            if self.level.is_goal(pose.hull) {
                return Ok(whole);
            }
            let step = self.route(&trip).ok_or(pose.tile())?;
            for buttons in step.inputs().iter() {
                self.motion().step(&mut trip.state, buttons, &self.level.grid);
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
        by_table.or_else(|| match exact::search(self, trip, self.prover.budget, false) {
            Finding::Way(route) => Some(route),
            Finding::NoWay | Finding::OutOfBudget => None,
        })
    }

    /// Roughly how long the table's moves take from the standing place `at` to the goal, if they
    /// lead there.
    pub fn distance(&self, at: TilePos) -> Option<Ticks> {
        self.graph.distance(at).map(Ticks)
    }

    pub(crate) fn motion(&self) -> &'a M {
        &self.prover.motion
    }

    pub(crate) fn table(&self) -> &'a MoveTable {
        self.prover.table()
    }

    pub(crate) fn hop_budget(&self) -> usize {
        4000 + 40 * self.graph.places.len()
    }

    /// How many presses in the air can matter.
    pub(crate) fn most_presses(&self) -> u8 {
        self.prover.bound.map_or(3, |physics| physics.air_jumps + u8::from(physics.air_jumps > 0))
    }

    /// The place that a grounded hero is on, with its distance, if a way on from it is known.
    #[inline]
    pub(crate) fn footing(&self, pose: &Pose) -> Option<(TilePos, u32)> {
        let middle = pose.tile();
        let under = [middle.x].into_iter().chain(pose.hull.columns());
        let mut places = under.filter(|_| pose.grounded).map(|x| TilePos::new(x, middle.y));
        places.find_map(|at| Some((at, self.graph.distance(at)?)))
    }

    #[inline]
    pub(crate) fn is_fatal(&self, trip: &Trip<M::State>, hull: Rect, tick: Ticks) -> bool {
        self.level.grid.harms(hull) || trip.danger.is_some_and(|danger| danger(hull, tick))
    }
}
