//! What a search is asked, and what it answers.

use surefoot_physics::{Inputs, Rect, Ticks};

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

/// How an exact search ended.
pub(crate) enum Finding {
    Way(Route),
    /// Every state that the hero can be in has been tried.
    NoWay,
    OutOfBudget,
}

impl Finding {
    pub(crate) fn route(self) -> Option<Route> {
        if let Self::Way(route) = self { Some(route) } else { None }
    }
}
