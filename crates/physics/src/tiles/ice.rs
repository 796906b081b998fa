//! Ice.

use crate::act::Turn;
use crate::feature::Rules;
use crate::{Effect, Shape, Subpixels};

pub(crate) const RULES: Rules =
    Rules { shape: Shape::Solid, effect: Effect::Slip, ..Rules::named("ice", Some('I')) };

impl Turn<'_> {
    /// The speed that steering gains and that letting go loses, on what the hero stands on.
    #[inline]
    pub(crate) fn traction(&self) -> (Subpixels, Subpixels) {
        let (push, drag) = self.physics.handling(self.body);
        match self.floor {
            Effect::Slip => ((push / 4).max(Subpixels(1)), (drag / 10).max(Subpixels(1))),
            _ => (push, drag),
        }
    }
}
