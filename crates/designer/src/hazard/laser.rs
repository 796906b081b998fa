use serde::{Deserialize, Serialize};
use surefoot_difficulty::Dice;
use surefoot_physics::{Rect, Subpixels, TILE_PIXELS, TilePos};

use super::{DEPTH, Menace, Site, point};
use crate::stored::within;
use crate::{Cycle, LAVA_ROW, Signal};

/// Draws a dotted line, then burns along it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Laser {
    /// The top of its beam, in pixels.
    pub at: [i32; 2],
    /// The beam's length downward, in pixels.
    pub length: i32,
    /// Ticks for which it burns as each cycle begins.
    pub active: u32,
    /// Its rhythm.
    pub cycle: Cycle,
}

impl Menace for Laser {
    #[inline]
    fn parts(&self, tick: u32) -> impl Iterator<Item = Rect> {
        (self.cycle.at(tick) < self.active).then(|| self.sweep()).into_iter()
    }

    fn signal(&self, tick: u32) -> Signal {
        self.cycle.signal(tick, self.active)
    }

    #[inline]
    fn sweep(&self) -> Rect {
        let foot = point([self.at[0], self.at[1] + self.length]);
        Rect::on_feet(foot, Subpixels::pixels(4), Subpixels::pixels(self.length))
    }

    fn check(&self) -> Result<(), String> {
        within("length", self.length, 1..=DEPTH)?;
        within("active", self.active, 1..=self.cycle.period)
    }

    fn propose(site: &Site, dice: &mut Dice) -> Option<Self> {
        let (column, top) = (site.spot.x.tile(), site.layout.roof(site.spot.x).tile());
        let open = |&row: &i32| !site.layout.is_stone(TilePos::new(column, row));
        let rows = (top..LAVA_ROW).take_while(open).count() as i32;
        let cycle = site.cycle(dice);
        (top + rows > site.spot.y.tile()).then(|| Self {
            at: [column * TILE_PIXELS + TILE_PIXELS / 2, top * TILE_PIXELS],
            length: rows * TILE_PIXELS,
            active: site.active(cycle),
            cycle,
        })
    }
}
