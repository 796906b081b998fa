//! One level as the move table sees it, which is all that the searches over it need.

use surefoot_physics::{Level, Physics, Rect, Terrain, Ticks, TilePos};

use crate::graph::Graph;
use crate::motion::{Motion, Pose};
use crate::route::Trip;
use crate::table::MoveTable;

pub(crate) struct Map<'a, M: Motion> {
    pub(crate) motion: &'a M,
    pub(crate) table: &'a MoveTable,
    pub(crate) bound: Option<Physics>,
    pub(crate) level: &'a Level,
    pub(crate) graph: Graph,
}

impl<M: Motion> Map<'_, M> {
    pub(crate) fn hop_budget(&self) -> usize {
        4000 + 40 * self.graph.places.len()
    }

    /// How many presses in the air can matter.
    pub(crate) fn most_presses(&self) -> u8 {
        self.bound.map_or(3, |physics| physics.air_jumps + u8::from(physics.air_jumps > 0))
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
