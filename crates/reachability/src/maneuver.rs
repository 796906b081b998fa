//! A way to leave a tile, as a rule for the buttons rather than a list of them.
//!
//! Run in open space it yields a move's script. Run in a level from a true state, with whatever
//! momentum, it yields a hop that needs no stop first.

use surefoot_physics::{Buttons, Subpixels};

use crate::Pose;
use crate::gait::Gait;

/// Lengths count from the middle of the starting tile, in the maneuver's direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Maneuver {
    /// -1 or 1.
    pub(crate) direction: i32,
    /// How far to run before taking off.
    pub(crate) run_up: Subpixels,
    /// Bit n holds jump on tick n after take-off.
    pub(crate) presses: u128,
    /// Whether to hold jump on the way down.
    pub(crate) glide: bool,
    /// Ticks after take-off before steering begins.
    pub(crate) delay: u16,
    /// Where to steer to.
    pub(crate) aim: Subpixels,
    /// A tick after take-off from which to steer somewhere else.
    pub(crate) turn: Option<(u16, Subpixels)>,
}

/// A maneuver under way.
pub(crate) struct Flight<'a> {
    maneuver: &'a Maneuver,
    gait: &'a Gait,
    origin: Subpixels,
    since_take_off: Option<u16>,
}

impl<'a> Flight<'a> {
    pub(crate) fn new(maneuver: &'a Maneuver, gait: &'a Gait, origin: Subpixels) -> Self {
        Self { maneuver, gait, origin, since_take_off: None }
    }

    #[inline]
    pub(crate) fn buttons(&mut self, pose: &Pose) -> Buttons {
        let Maneuver { direction, run_up, presses, glide, delay, aim, turn } = *self.maneuver;
        let tick = match self.since_take_off {
            Some(last) => last.saturating_add(1),
            None if run_up > Subpixels::ZERO
                && (pose.feet().x - self.origin) * direction < run_up =>
            {
                return Buttons::toward(direction);
            }
            None => 0,
        };
        self.since_take_off = Some(tick);
        let aim = match turn {
            Some((from, second)) if tick >= from => second,
            _ if tick < delay => Subpixels::ZERO,
            _ => aim,
        };
        let remaining = presses.checked_shr(tick.into()).unwrap_or(0);
        let gliding = glide && remaining == 0 && pose.velocity.y > Subpixels::ZERO;
        let steering = self.gait.steer(pose, self.origin + aim * direction);
        steering.with(Buttons::JUMP, remaining & 1 == 1 || gliding)
    }
}
