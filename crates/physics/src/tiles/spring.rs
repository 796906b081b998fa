//! Springs. A throw ends at one height over the spring, wherever the hero touched it.

use crate::act::Turn;
use crate::feature::Rules;
use crate::quarters::QUARTER;
use crate::step::launch_speed;
use crate::{Effect, Rect, Stance, Subpixels, TilePos};

#[inline]
pub(crate) fn rules(quarters: u8) -> Rules {
    let height = (quarters > 0).then_some(QUARTER * quarters.into());
    Rules {
        effect: Effect::Throw(height),
        ..Rules::named("spring", (quarters == 0).then_some('J'))
    }
}

impl Turn<'_> {
    /// Notes the throw of a spring in the tile `at`, if the hull is in its lower half.
    pub(crate) fn touch_spring(&mut self, at: TilePos, hull: Rect, height: Option<Subpixels>) {
        let tile = at.rect();
        if hull.overlaps(Rect { top: tile.top + Subpixels::TILE / 2, ..tile }) {
            let apex = tile.bottom - height.unwrap_or(self.physics.spring_height);
            self.thrown_to = Some(self.thrown_to.map_or(apex, |other| other.min(apex)));
        }
    }

    #[inline]
    pub(crate) fn spring(&mut self) {
        let Some(height) = self.thrown_to.map(|apex| self.body.feet.y - apex) else { return };
        self.end_dash();
        let rising = (-self.body.velocity.y).max(Subpixels::ZERO);
        // A throw under way is left alone, and so is a faster rise.
        if height > self.physics.rise(rising) {
            self.body.launch(launch_speed(height, self.physics.gravity));
            self.kit.stance = Stance::Free;
            self.feats.sprang = true;
            self.refresh();
        } else if height > Subpixels::ZERO {
            self.body.jumping = false;
        }
    }
}
