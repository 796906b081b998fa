//! Sliding down walls and jumping off them.
//!
//! A hero who steers back in time can climb a single wall. Ice, slopes and the level's own edges
//! give no hold.

use crate::act::Turn;
use crate::scene::Heed;
use crate::{Buttons, Stance, Subpixels, Terrain};

/// How near a wall must be for a jump off it.
const REACH: Subpixels = Subpixels::pixels(3);
/// The ticks for which a wall jump steers, so that one made while pushing at the wall still leaves it.
const TICKS_SHOVED: i8 = 8;

impl Turn<'_> {
    #[inline]
    fn has_wall(&self, side: i32, reach: Subpixels) -> bool {
        self.scene().heeding(Heed::Holds).slide(self.hull(), reach * side) != reach * side
    }

    /// The way the hero steers: its own, unless a wall jump still has it.
    #[inline]
    pub(crate) fn steering(&mut self) -> i32 {
        if self.kit.shove == 0 || self.body.grounded {
            self.kit.shove = 0;
            return self.buttons.horizontal();
        }
        let away = self.kit.shove.signum();
        self.kit.shove -= away;
        away.into()
    }

    /// Jumps off a wall, if asked and no floor would serve, and tells whether it did.
    #[inline]
    pub(crate) fn wall_jump(&mut self) -> bool {
        let (speed, body) = (self.physics.wall_jump_speed, &*self.body);
        let asked = self.jump_pressed() || body.buffered > 0;
        if speed == Subpixels::ZERO || !asked || body.grounded || body.coyote > 0 {
            return false;
        }
        let facing = self.kit.facing();
        let Some(side) = [facing, -facing].into_iter().find(|&side| self.has_wall(side, REACH))
        else {
            return false;
        };
        self.body.launch(speed);
        self.body.velocity.x = self.physics.run_speed * -side;
        (self.body.jumping, self.body.buffered) = (true, 0);
        self.body.jump_held = self.buttons.has(Buttons::JUMP);
        self.kit.shove = TICKS_SHOVED * -side as i8;
        (self.events.jumped, self.feats.wall_jumped) = (true, true);
        true
    }

    /// Slows the fall of a hero who pushes against a wall.
    #[inline]
    pub(crate) fn wall_slide(&mut self, side: i32) {
        if let Some(speed) = self.physics.wall_slide_speed
            && side != 0
            && !self.body.grounded
            && self.body.velocity.y > Subpixels::ZERO
            && self.has_wall(side, Subpixels(1))
        {
            self.body.velocity.y = self.body.velocity.y.min(speed);
            self.kit.stance = Stance::WallSliding;
        }
    }
}
