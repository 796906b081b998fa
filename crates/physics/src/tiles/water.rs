//! Water. A hero swims while its middle is in it.

use crate::act::Turn;
use crate::feature::Rules;
use crate::step::launch_speed;
use crate::{Buttons, Effect, Physics, Stance, Subpixels, TilePos};

pub(crate) const RULES: Rules = Rules { effect: Effect::Swim, ..Rules::named("water", Some('~')) };

/// Five tiles a second, up or down.
const SWIM_SPEED: Subpixels = Subpixels(341);
const SINK_SPEED: Subpixels = Subpixels(120);
/// The change of vertical speed in a tick.
const RESPONSE: Subpixels = Subpixels(32);

impl Physics {
    /// The upward speed with which a swimmer leaves the water: a jump, or else enough for a bank.
    pub fn breach_speed(&self) -> Subpixels {
        let bank = launch_speed(self.height / 2 + Subpixels::pixels(6), self.gravity);
        self.jump_speed.max(bank).max(SWIM_SPEED + self.gravity)
    }
}

impl Turn<'_> {
    /// Whether the hero's middle would be in water after sinking by `distance`.
    #[inline]
    pub(crate) fn is_submerged(&self, distance: Subpixels) -> bool {
        let middle = self.body.feet.y - self.physics.height / 2 + distance;
        self.scene().effect(TilePos::new(self.body.feet.x.tile(), middle.tile())) == Effect::Swim
    }

    /// Sets the velocity of a hero who is in water, and tells whether it is.
    #[inline]
    pub(crate) fn swim(&mut self) -> bool {
        if !self.is_submerged(Subpixels::ZERO) {
            return false;
        }
        self.feats.splashed = self.kit.stance != Stance::Swimming;
        self.feats.stroked = self.jump_pressed();
        self.kit.stance = Stance::Swimming;
        self.kit.shove = 0;
        self.refresh();
        self.limit_to_a_run();
        let kicks = self.buttons.has(Buttons::JUMP);
        self.body.jump_held = kicks;
        (self.body.jumping, self.body.buffered, self.body.coyote) = (false, 0, 0);

        let Physics { run_speed, acceleration, friction, .. } = *self.physics;
        let sluggish = |rate: Subpixels| (rate / 2).max(Subpixels(1));
        let handling = (sluggish(acceleration), sluggish(friction));
        Physics::steer(self.body, self.buttons.horizontal(), run_speed * 2 / 3, handling);

        let wanted = match if kicks { -1 } else { self.buttons.vertical() } {
            0 => SINK_SPEED,
            vertical => SWIM_SPEED * vertical,
        };
        let speed = self.body.velocity.y.clamp(-SWIM_SPEED, SWIM_SPEED * 2);
        let speed = speed + (wanted - speed).clamp(-RESPONSE, RESPONSE);
        self.body.velocity.y = speed;
        if speed < Subpixels::ZERO && !self.is_submerged(speed) {
            self.surface(kicks);
        }
        true
    }

    /// Leaps out of the water, or stays at its surface.
    fn surface(&mut self, leaps: bool) {
        if leaps {
            self.body.launch(self.physics.breach_speed() - self.physics.gravity);
            self.kit.stance = Stance::Free;
            (self.events.jumped, self.feats.splashed) = (true, true);
        } else {
            self.body.velocity.y = Subpixels::ZERO;
        }
    }
}
