use std::hash::Hash;

use surefoot_physics::{Body, Buttons, Physics, Point, Rect, Subpixels, Terrain, TilePos};

/// A step function. Implement it to prove levels with your own physics.
///
/// It must be deterministic, behave alike wherever it is on the grid, and use left, right and jump.
/// The prover itself asks the terrain what kills.
pub trait Motion {
    /// All that one tick hands to the next.
    type State: Clone + Eq + Hash;

    /// A hero at rest with the middle of its soles at `feet`.
    fn spawn(&self, feet: Point) -> Self::State;

    /// Advances by one tick.
    fn step(&self, state: &mut Self::State, buttons: Buttons, terrain: &impl Terrain);

    /// What the prover may know of a state.
    fn pose(&self, state: &Self::State) -> Pose;

    /// A built-in physics of the same size that can do all that this one can, if you know one.
    ///
    /// With it, the envelope rules out gaps too wide and walls too high. Without it, the envelope
    /// rules out only what is walled off, and the rest is left to the exact search.
    fn bounded_by(&self) -> Option<Physics> {
        None
    }
}

/// Where a hero is and how it moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pose {
    /// The box that collides.
    pub hull: Rect,
    /// Distance a tick.
    pub velocity: Point,
    /// Whether it stands on a floor.
    pub grounded: bool,
}

impl Pose {
    /// The middle of the soles.
    #[inline]
    pub fn feet(&self) -> Point {
        Point::new(self.hull.left + (self.hull.right - self.hull.left) / 2, self.hull.bottom)
    }

    /// The tile that holds the middle of the soles.
    #[inline]
    pub fn tile(&self) -> TilePos {
        TilePos::new(self.feet().x.tile(), (self.hull.bottom - Subpixels(1)).tile())
    }
}

impl Motion for Physics {
    type State = Body;

    fn spawn(&self, feet: Point) -> Body {
        Body { feet, ..Body::default() }
    }

    #[inline]
    fn step(&self, body: &mut Body, buttons: Buttons, terrain: &impl Terrain) {
        Physics::step(self, body, buttons, terrain);
    }

    #[inline]
    fn pose(&self, body: &Body) -> Pose {
        Pose { hull: self.hull(body), velocity: body.velocity, grounded: body.grounded }
    }

    fn bounded_by(&self) -> Option<Physics> {
        Some(*self)
    }
}
