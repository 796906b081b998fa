use rand::seq::IndexedRandom;
use serde::{Deserialize, Serialize};
use surefoot_difficulty::Dice;
use surefoot_physics::{Rect, Subpixels, TilePos};

use super::{Menace, Site, point};
use crate::stored::within;
use crate::{Cycle, Signal};

/// Peeks out of a block, then stabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spikes {
    /// The middle of its base, in pixels.
    pub at: [i32; 2],
    /// Ticks for which it is out as each cycle begins.
    pub active: u32,
    /// Its rhythm.
    pub cycle: Cycle,
}

impl Menace for Spikes {
    #[inline]
    fn parts(&self, tick: u32) -> impl Iterator<Item = Rect> {
        (self.cycle.at(tick) < self.active).then(|| self.sweep()).into_iter()
    }

    fn signal(&self, tick: u32) -> Signal {
        self.cycle.signal(tick, self.active)
    }

    #[inline]
    fn sweep(&self) -> Rect {
        Rect::on_feet(point(self.at), Subpixels::pixels(12), Subpixels::pixels(9))
    }

    fn check(&self) -> Result<(), String> {
        within("active", self.active, 1..=self.cycle.period)
    }

    fn propose(site: &Site, dice: &mut Dice) -> Option<Self> {
        let around = Rect::around(site.spot, Subpixels::tiles(3), Subpixels::TILE);
        let beds: Vec<_> =
            site.layout.blocks_near(around).filter(|(_, block)| block.is_steady()).collect();
        let (_, bed) = beds.choose(dice)?;
        let column = site.spot.x.tile().clamp(bed.at.x, bed.at.x + bed.width - 1);
        let (base, cycle) = (TilePos::new(column, bed.at.y - 1).feet(), site.cycle(dice));
        Some(Self { at: [base.x.pixel(), base.y.pixel()], active: site.active(cycle), cycle })
    }
}
