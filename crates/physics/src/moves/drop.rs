//! Dropping through a platform, with down and jump.

use crate::act::Turn;
use crate::scene::Heed;
use crate::{Subpixels, Terrain};

impl Turn<'_> {
    /// Takes the hero under the platform that it stands on, if asked, and tells whether it did.
    #[inline]
    pub(crate) fn drop_through(&mut self) -> bool {
        let asked = self.buttons.vertical() > 0 && self.jump_pressed();
        if !(self.physics.drop_through && self.body.grounded && asked) {
            return false;
        }
        let sunk = self.scene().heeding(Heed::Solids).fall(self.hull(), Subpixels::pixels(2));
        if sunk == Subpixels::ZERO {
            return false;
        }
        self.shift(Subpixels::ZERO, sunk);
        (self.body.grounded, self.body.jump_held) = (false, true);
        (self.body.coyote, self.body.buffered) = (0, 0);
        true
    }
}
