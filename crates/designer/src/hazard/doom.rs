use serde::{Deserialize, Serialize};
use surefoot_physics::{Physics, Subpixels};

use crate::Route;
use crate::stored::within;

/// Where its teeth are until it sets off: in sight of the start, but clear of the widest hero.
const LAIR: Subpixels = Subpixels::pixels(14);

/// A wall that follows the hero. It waits until they leave the first block, so a late start is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Doom {
    /// The column in which the hero sets it off.
    pub trigger: i32,
    /// Its way each tick.
    pub speed: Subpixels,
}

impl Doom {
    /// Where its teeth are, `chased` ticks after it set off.
    #[inline]
    pub fn front(self, chased: u32) -> Subpixels {
        Subpixels(LAIR.0.saturating_add(self.speed.0.saturating_mul(chased as i32)))
    }

    /// A wall with `share` of the highest speed that stays `margin` behind all `routes`.
    pub(crate) fn behind(
        routes: &[Route],
        physics: &Physics,
        trigger: i32,
        margin: Subpixels,
        share: f64,
    ) -> Option<Self> {
        let speeds = routes.iter().flat_map(|route| {
            let chase =
                route.moments.iter().skip_while(|moment| moment.body.feet.x.tile() < trigger);
            (1..).zip(chase).map(|(chased, moment)| {
                (physics.hull(&moment.body).left - margin - LAIR).0 / chased
            })
        });
        let speed = Subpixels((f64::from(speeds.min()?) * share) as i32);
        (speed > Subpixels::ZERO).then_some(Self { trigger, speed })
    }

    pub(crate) fn check(self, length: i32) -> Result<(), String> {
        within("trigger", self.trigger, 0..=length)?;
        within("speed", self.speed.0, 1..=Subpixels::TILE.0)
    }
}
