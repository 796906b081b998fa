//! Ladders.

use crate::act::Turn;
use crate::feature::Rules;
use crate::{Buttons, Effect, Point, Stance, Subpixels, TilePos};

pub(crate) const RULES: Rules =
    Rules { effect: Effect::Climb, ..Rules::named("ladder", Some('H')) };

/// The ticks after a leap in which a held direction does not take hold again.
const TICKS_TO_REGRAB: u8 = 12;

impl Turn<'_> {
    /// The column of a ladder in `rows` that the hero's hands get to.
    #[inline]
    fn ladder_in(&self, rows: std::ops::Range<i32>) -> Option<i32> {
        let reach = ((self.physics.width - Subpixels::TILE) / 2).max(Subpixels::ZERO);
        let x = self.body.feet.x;
        let columns = [x.tile()].into_iter().chain((x - reach).tile()..=(x + reach).tile());
        let is_rung = |x, y| self.scene().effect(TilePos::new(x, y)) == Effect::Climb;
        columns.into_iter().find(|&x| rows.clone().any(|y| is_rung(x, y)))
    }

    /// Sets the velocity of a hero who is on a ladder or takes hold of one, and tells whether so.
    #[inline]
    pub(crate) fn climb(&mut self) -> bool {
        let (speed, vertical) = (self.physics.climb_speed, self.buttons.vertical());
        let holds = self.kit.stance == Stance::Climbing;
        self.kit.regrab = self.kit.regrab.saturating_sub(1);
        if speed == Subpixels::ZERO || !(holds || (vertical != 0 && self.kit.regrab == 0)) {
            return false;
        }
        let feet = self.body.feet;
        let from_top = self.body.grounded && vertical > 0;
        let rows = if from_top { feet.y.tile()..feet.y.tile() + 1 } else { self.hull().rows() };
        let Some(column) = self.ladder_in(rows) else { return false };
        if self.leap_off() {
            return false;
        }
        self.take_hold(Stance::Climbing);
        // Whichever way the hero goes, it lines up the other way, so as to fit a hole of one tile.
        let ease = |gap: Subpixels| gap.clamp(-speed, speed);
        let row_line = Subpixels::tiles((feet.y + Subpixels::TILE / 2).tile());
        let mut velocity = match (vertical, self.buttons.horizontal()) {
            (0, 0) => Point::default(),
            (0, side) => Point::new(speed * side, ease(row_line - feet.y)),
            _ => Point::new(ease(TilePos::new(column, 0).feet().x - feet.x), speed * vertical),
        };
        let rung = TilePos::new(column, self.body.tile().y);
        if self.scene().is_top_rung(rung) && feet.y + velocity.y <= rung.rect().top {
            velocity.y = rung.rect().top - feet.y;
        }
        self.body.velocity = velocity;
        true
    }

    /// Ends a climb that has come to a floor, to the top rung, or off the ladder.
    #[inline]
    pub(crate) fn finish_climb(&mut self) {
        if self.kit.stance != Stance::Climbing {
            return;
        }
        if self.body.grounded || self.ladder_in(self.hull().rows()).is_none() {
            self.kit.stance = Stance::Free;
            self.limit_to_a_run();
            // The top rung is a floor at once, or the hero would be seen to fall for a tick.
            self.body.grounded |= self.is_on_a_floor();
            if self.buttons.vertical() > 0 && !self.body.grounded {
                self.body.velocity.y = self.body.velocity.y.min(self.physics.max_fall_speed);
            } else {
                (self.body.velocity.y, self.body.coyote) = (Subpixels::ZERO, self.physics.coyote);
            }
        }
    }

    /// Takes hold of a ladder or a rope, which counts as a floor for air jumps and the dash.
    pub(crate) fn take_hold(&mut self, stance: Stance) {
        self.feats.grabbed |= self.kit.stance != stance;
        self.kit.stance = stance;
        self.body.jump_held = self.buttons.has(Buttons::JUMP);
        (self.body.jumping, self.body.buffered, self.body.coyote) = (false, 0, 0);
        self.kit.shove = 0;
        self.refresh();
    }

    /// Lets go if jump was pressed, so that the stage for jumps makes one; with down, just lets go.
    pub(crate) fn leap_off(&mut self) -> bool {
        let holds = matches!(self.kit.stance, Stance::Climbing | Stance::Hanging);
        if !self.jump_pressed() || !(holds || self.body.grounded) {
            return false;
        }
        self.kit.regrab = TICKS_TO_REGRAB;
        if holds {
            self.kit.stance = Stance::Free;
            self.body.velocity.y = Subpixels::ZERO;
            self.limit_to_a_run();
            let drops = self.buttons.vertical() > 0;
            self.body.coyote = u8::from(!drops);
            self.body.jump_held = drops;
        }
        true
    }
}
