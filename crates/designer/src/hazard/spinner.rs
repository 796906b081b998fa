use rand::RngExt;
use serde::{Deserialize, Serialize};
use surefoot_difficulty::Dice;
use surefoot_physics::{Point, Rect, Subpixels, TILE_PIXELS};

use super::{Menace, Site, ball, point};
use crate::cycle::UNIT;
use crate::stored::within;
use crate::{Cycle, LAVA_ROW, Signal};

/// Pixels from one orb to the next.
const SPACING: i32 = 9;

/// An arm of orbs that turns about a harmless hub, always in plain sight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spinner {
    /// Its hub, in pixels.
    pub at: [i32; 2],
    /// The orbs on its arm.
    pub orbs: i32,
    /// Which way it turns.
    pub clockwise: bool,
    /// One turn.
    pub cycle: Cycle,
}

impl Spinner {
    /// The distance from the hub to the middle of the last orb.
    pub fn radius(&self) -> Subpixels {
        Subpixels::pixels(self.orbs * SPACING)
    }
}

impl Menace for Spinner {
    #[inline]
    fn parts(&self, tick: u32) -> impl Iterator<Item = Rect> {
        let ([cosine, sine], hub) = (self.cycle.turn(tick), point(self.at));
        let link = |wave: i32| Subpixels::pixels(SPACING) * wave / UNIT;
        let (across, down) = (link(cosine), link(if self.clockwise { sine } else { -sine }));
        (1..=self.orbs).map(move |orb| ball(Point::new(hub.x + across * orb, hub.y + down * orb)))
    }

    fn signal(&self, _tick: u32) -> Signal {
        Signal::Striking
    }

    fn sweep(&self) -> Rect {
        ball(point(self.at)).grown(self.radius(), self.radius())
    }

    fn check(&self) -> Result<(), String> {
        within("orbs", self.orbs, 1..=8)
    }

    fn propose(site: &Site, dice: &mut Dice) -> Option<Self> {
        let orbs = dice.random_range(3..=4 + i32::from(site.number("duty") > 35.0));
        let away = dice.random_range(orbs * SPACING / 2..=orbs * SPACING);
        let y = site.spot.y.pixel() + if dice.random_bool(0.6) { away } else { -away };
        let spinner = Self {
            at: [site.spot.x.pixel(), y],
            orbs,
            clockwise: dice.random_bool(0.5),
            cycle: site.cycle(dice),
        };
        // Arms that cross are unreadable.
        let tangles = site.layout.hazards().iter().any(|other| {
            matches!(other, super::Hazard::Spinner(_)) && other.sweep().overlaps(spinner.sweep())
        });
        (!tangles && (TILE_PIXELS..(LAVA_ROW - 1) * TILE_PIXELS).contains(&y)).then_some(spinner)
    }
}
