//! The dash: a straight line in one of eight directions, once between floors.

use crate::act::Turn;
use crate::step::SPEED_LIMIT;
use crate::{Buttons, Physics, Point, Stance, Subpixels};

const SHORTEST_TICKS: i32 = 10;
/// The pause before the next dash, so that dashing does not replace running.
const TICKS_TO_RECOVER: u8 = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Dash {
    /// The ticks left of the dash, or after it of the pause.
    ticks_left: u8,
    direction: (i8, i8),
    held: bool,
    pub(crate) spent: bool,
}

impl Physics {
    /// The ticks that a dash lasts: more for a long one, which must not skip a tile.
    fn dash_ticks(&self) -> i32 {
        SHORTEST_TICKS.max(self.dash_distance.0 / SPEED_LIMIT.0 + 1)
    }

    /// The distance of a straight dash each tick. A slanting one is as fast along its line.
    pub fn dash_speed(&self) -> Subpixels {
        self.dash_distance / self.dash_ticks()
    }
}

impl Turn<'_> {
    /// Sets the velocity of a hero who dashes or begins to, and tells whether it does.
    #[inline]
    pub(crate) fn dash(&mut self) -> bool {
        if self.physics.dash_distance == Subpixels::ZERO {
            return false;
        }
        let held = self.buttons.has(Buttons::DASH);
        let pressed = held && !std::mem::replace(&mut self.kit.dash.held, held);
        self.kit.dash.held = held;
        self.kit.dash.ticks_left = self.kit.dash.ticks_left.saturating_sub(1);
        if self.kit.stance != Stance::Dashing {
            let ready = !self.kit.dash.spent && self.kit.dash.ticks_left == 0;
            if !pressed || !ready || self.is_submerged(Subpixels::ZERO) {
                return false;
            }
            self.begin_dash();
        } else if self.is_submerged(Subpixels::ZERO) {
            self.end_dash();
            return false;
        }
        if self.jump_pressed() {
            self.body.buffered = self.physics.jump_buffer;
        }
        self.body.jump_held = self.buttons.has(Buttons::JUMP);
        let (x, y) = self.kit.dash.direction;
        let speed = self.physics.dash_speed();
        // 181/256 is one over the root of two.
        let speed = if x != 0 && y != 0 { speed * 181 / 256 } else { speed };
        self.body.velocity = Point::new(speed * x.into(), speed * y.into());
        true
    }

    fn begin_dash(&mut self) {
        let direction = match (self.buttons.horizontal(), self.buttons.vertical()) {
            (0, 0) => (self.kit.facing() as i8, 0),
            (x, y) => (x as i8, y as i8),
        };
        let ticks_left = self.physics.dash_ticks() as u8;
        self.kit.dash = Dash { ticks_left, direction, held: true, spent: true };
        (self.kit.stance, self.kit.shove) = (Stance::Dashing, 0);
        (self.body.jumping, self.body.buffered) = (false, 0);
        self.feats.dashed = true;
    }

    /// Ends a dash on its last tick.
    #[inline]
    pub(crate) fn finish_dash(&mut self) {
        if self.kit.stance == Stance::Dashing {
            // A floor that was only brushed gives no jump from beyond it.
            self.body.coyote = 0;
            if self.kit.dash.ticks_left <= 1 {
                self.end_dash();
            }
        }
    }

    /// Leaves a dash with no more speed than the hero could have without one.
    pub(crate) fn end_dash(&mut self) {
        if self.kit.stance == Stance::Dashing {
            self.kit.stance = Stance::Free;
            (self.kit.dash.ticks_left, self.kit.dash.direction) = (TICKS_TO_RECOVER, (0, 0));
            let fall = &mut self.body.velocity.y;
            *fall = (*fall).clamp(Subpixels::ZERO, self.physics.max_fall_speed);
            self.limit_to_a_run();
            self.body.grounded |= self.is_on_a_floor();
        }
    }
}
