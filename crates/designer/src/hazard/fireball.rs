use rand::RngExt;
use serde::{Deserialize, Serialize};
use surefoot_difficulty::Dice;
use surefoot_physics::{Point, Rect, Subpixels, TICKS_PER_SECOND, TILE_PIXELS};

use super::{DEPTH, Menace, Site, ball, point};
use crate::stored::within;
use crate::{Cycle, LAVA_ROW, PERIOD, Signal};

/// Glows, then shoots a fireball in a straight line. Blocks do not stop it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Emitter {
    /// Its middle, in pixels.
    pub at: [i32; 2],
    /// A fireball's way each tick.
    pub velocity: [Subpixels; 2],
    /// Ticks for which a fireball flies.
    pub flight: u32,
    /// It fires as each cycle begins.
    pub cycle: Cycle,
}

impl Emitter {
    /// The middle of a fireball `age` ticks after its shot.
    #[inline]
    pub fn place(&self, age: u32) -> Point {
        let (from, [across, down]) = (point(self.at), self.velocity);
        Point::new(from.x + across * age as i32, from.y + down * age as i32)
    }
}

impl Menace for Emitter {
    #[inline]
    fn parts(&self, tick: u32) -> impl Iterator<Item = Rect> {
        let ages =
            std::iter::successors(Some(self.cycle.at(tick)), |age| Some(age + self.cycle.period));
        ages.take_while(|&age| age < self.flight).map(|age| ball(self.place(age)))
    }

    fn signal(&self, tick: u32) -> Signal {
        self.cycle.signal(tick, 6)
    }

    fn sweep(&self) -> Rect {
        let (first, last) = (ball(self.place(0)), ball(self.place(self.flight)));
        Rect {
            left: first.left.min(last.left),
            top: first.top.min(last.top),
            right: first.right.max(last.right),
            bottom: first.bottom.max(last.bottom),
        }
    }

    fn check(&self) -> Result<(), String> {
        self.velocity.iter().try_for_each(|speed| within("velocity", speed.0, -1536..=1536))?;
        within("flight", self.flight, 1..=600)
    }

    fn propose(site: &Site, dice: &mut Dice) -> Option<Self> {
        // A slant is the way across for each pixel up or down; at most 1 keeps the emitter in view.
        let (rising, slant) = match site.recipe.choice("aim") {
            "one" => site.recipe.heading,
            "several" => (dice.random_bool(0.5), f64::from(dice.random_range(-1..=1)) * 0.6),
            _ => (dice.random_bool(0.5), dice.random_range(-1.0..1.0)),
        };
        let half = TILE_PIXELS / 2;
        let y = if rising {
            LAVA_ROW * TILE_PIXELS - 2
        } else {
            site.layout.roof(site.spot.x).pixel() + half
        };
        let x = site.spot.x.pixel() - (slant * f64::from((site.spot.y.pixel() - y).abs())) as i32;
        let at = point([x, y]);
        let housing = Rect::around(at, Subpixels::TILE, Subpixels::TILE);
        let hangs = rising || site.layout.roof(at.x) == housing.top;
        if !hangs || housing.tiles().any(|tile| site.layout.is_stone(tile)) {
            return None;
        }
        let speed = site.number("fireball_speed") * f64::from(Subpixels::TILE.0)
            / f64::from(TICKS_PER_SECOND);
        let upright = speed / (1.0 + slant * slant).sqrt();
        let (sign, way) = if rising { (-1.0, y + 2 * TILE_PIXELS) } else { (1.0, DEPTH - y) };
        let cycle = match site.recipe.choice("volley") {
            "together" => Cycle { period: PERIOD / 2, phase: site.recipe.beat },
            _ => site.cycle(dice),
        };
        Some(Self {
            at: [x, y],
            velocity: [upright * slant, upright * sign].map(|speed| Subpixels(speed as i32)),
            flight: (f64::from(Subpixels::pixels(way).0) / upright) as u32,
            cycle,
        })
    }
}
