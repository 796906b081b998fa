use std::hash::Hash;

use surefoot_physics::{Body, Buttons, Physics, Point, Rect, Subpixels, Terrain, TilePos};

/// A step function. Implement it to prove levels with your own physics.
///
/// It must be deterministic and behave alike wherever it is on the grid. The move table is made of
/// left, right and jump; the exact search tries any button. The prover itself asks the terrain what
/// kills.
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

    /// The buttons that [`step`](Self::step) reads, if you can tell, with left and right together
    /// the same as neither.
    ///
    /// Without it the prover finds them by play, and tries all 128 sets before it says that there is
    /// no way.
    fn buttons_read(&self) -> Option<Buttons> {
        None
    }

    /// What of a state matters though its pose does not show it, such as fuel or keys, as a number.
    ///
    /// The quick passes of the exact search keep one of the states that look alike, but never merge
    /// two that differ in this.
    fn never_merged(&self, _state: &Self::State) -> u32 {
        0
    }

    /// Lets a prover use [`Physics::act`] for the built-in physics.
    #[doc(hidden)]
    fn as_built_in(&self) -> Option<Physics> {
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

    fn buttons_read(&self) -> Option<Buttons> {
        Some(Buttons::LEFT | Buttons::RIGHT | Buttons::JUMP)
    }

    fn as_built_in(&self) -> Option<Physics> {
        Some(*self)
    }
}
