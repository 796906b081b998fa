//! Ropes. A short hero hangs with its soles level with the floors beside the rope, and so can walk
//! on to it and off again.

use crate::act::Turn;
use crate::feature::Rules;
use crate::{Effect, Point, Stance, Subpixels, Terrain, TilePos};

pub(crate) const RULES: Rules = Rules { effect: Effect::Hang, ..Rules::named("rope", Some('_')) };

impl Turn<'_> {
    /// How far the hero must sink to hang from a rope, if that is less than `distance`.
    #[inline]
    fn rope_within(&self, distance: Subpixels) -> Option<Subpixels> {
        let hands = self.body.feet.y - self.physics.hanging_height();
        let row = (hands + Subpixels::TILE - Subpixels(1)).tile();
        let gap = Subpixels::tiles(row) - hands;
        let at = TilePos::new(self.body.feet.x.tile(), row);
        (gap < distance && self.scene().effect(at) == Effect::Hang).then_some(gap)
    }

    /// Catches a rope that a fall of `distance` would pass, and tells whether there was one.
    #[inline]
    pub(crate) fn catch_rope(&mut self, distance: Subpixels) -> bool {
        let can = self.physics.climb_speed > Subpixels::ZERO
            && self.buttons.vertical() <= 0
            && matches!(self.kit.stance, Stance::Free | Stance::WallSliding);
        let Some(gap) = can.then(|| self.rope_within(distance)).flatten() else { return false };
        let past = gap + Subpixels(1);
        if self.scene().fall(self.hull(), past) != past {
            return false;
        }
        self.shift(Subpixels::ZERO, gap);
        (self.body.velocity.y, self.body.grounded) = (Subpixels::ZERO, false);
        self.take_hold(Stance::Hanging);
        true
    }

    /// Sets the velocity of a hero who hangs from a rope, and tells whether it does.
    #[inline]
    pub(crate) fn hang(&mut self) -> bool {
        if self.kit.stance != Stance::Hanging || self.leap_off() {
            return false;
        }
        if self.buttons.vertical() > 0 {
            return false;
        }
        if self.rope_within(Subpixels(1)).is_none() {
            self.body.coyote = self.physics.coyote;
            return false;
        }
        self.take_hold(Stance::Hanging);
        let across = self.physics.climb_speed * self.buttons.horizontal();
        self.body.velocity = Point::new(across, Subpixels::ZERO);
        true
    }
}
