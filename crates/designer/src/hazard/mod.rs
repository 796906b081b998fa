//! What kills. Each hazard is a pure function of the tick, and proposes its own placing.

mod doom;
mod fireball;
mod laser;
mod spikes;
mod spinner;

use rand::RngExt;
use serde::{Deserialize, Serialize};
use surefoot_difficulty::Dice;
use surefoot_physics::{Point, Rect, Subpixels, TILE_PIXELS};

pub use doom::Doom;
pub use fireball::Emitter;
pub use laser::Laser;
pub use spikes::Spikes;
pub use spinner::Spinner;

use crate::recipe::Recipe;
use crate::stored::within;
use crate::{Cycle, LAVA_ROW, Layout, PERIOD, Signal};

/// What each kind of hazard provides.
trait Menace: Sized {
    /// The boxes that kill at `tick`.
    fn parts(&self, tick: u32) -> impl Iterator<Item = Rect>;
    fn signal(&self, tick: u32) -> Signal;
    /// A box around all that it ever strikes.
    fn sweep(&self) -> Rect;
    /// Checks its own numbers, once its place and its cycle are known to be sound.
    fn check(&self) -> Result<(), String>;
    /// One that crosses the site's spot, at whatever time.
    fn propose(site: &Site, dice: &mut Dice) -> Option<Self>;
}

/// Proposes a hazard of one kind.
pub(crate) type Proposer = fn(&Site, &mut Dice) -> Option<Hazard>;

/// Where a hazard is wanted.
pub(crate) struct Site<'a> {
    pub(crate) layout: &'a Layout,
    pub(crate) recipe: &'a Recipe,
    /// A place that the hero's middle passes.
    pub(crate) spot: Point,
}

impl Site<'_> {
    fn number(&self, key: &str) -> f64 {
        self.recipe.along(key, self.spot.x.tile())
    }

    /// A slow or a quick cycle, at any phase.
    fn cycle(&self, dice: &mut Dice) -> Cycle {
        let period =
            if dice.random_bool(self.number("tempo") / 100.0) { PERIOD / 2 } else { PERIOD };
        Cycle { period, phase: dice.random_range(0..period) }
    }

    /// For how many ticks of `cycle` a hazard that comes and goes is deadly.
    fn active(&self, cycle: Cycle) -> u32 {
        (f64::from(cycle.period) * self.number("duty") / 100.0) as u32
    }
}

macro_rules! hazards {
    ($($(#[$doc:meta])* $kind:ident, $weight:literal, $name:literal;)*) => {
        /// Something that kills on a rhythm.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(tag = "kind", rename_all = "snake_case")]
        pub enum Hazard {
            $($(#[$doc])* $kind($kind),)*
        }

        impl Hazard {
            /// Each kind: the parameter that weighs it, and how to propose one.
            pub(crate) const KINDS: &[(&str, Proposer)] =
                &[$(($weight, |site, dice| $kind::propose(site, dice).map(Self::$kind))),*];

            /// Whether it touches `hull` at `tick`.
            #[inline]
            pub fn strikes(&self, hull: Rect, tick: u32) -> bool {
                match self { $(Self::$kind(it) => it.parts(tick).any(|part| part.overlaps(hull)),)* }
            }

            /// The boxes that kill at `tick`.
            pub fn parts(&self, tick: u32) -> Vec<Rect> {
                match self { $(Self::$kind(it) => it.parts(tick).collect(),)* }
            }

            /// What it shows at `tick`.
            pub fn signal(&self, tick: u32) -> Signal {
                match self { $(Self::$kind(it) => it.signal(tick),)* }
            }

            /// Where its housing is.
            pub fn anchor(&self) -> Point {
                match self { $(Self::$kind(it) => point(it.at),)* }
            }

            /// Its rhythm.
            pub fn cycle(&self) -> Cycle {
                match self { $(Self::$kind(it) => it.cycle,)* }
            }

            /// Its kind, in a word or two.
            pub fn name(&self) -> &'static str {
                match self { $(Self::$kind(_) => $name,)* }
            }

            /// A box around all that it ever strikes.
            pub fn sweep(&self) -> Rect {
                match self { $(Self::$kind(it) => it.sweep(),)* }
            }

            pub(crate) fn check(&self, length: i32) -> Result<(), String> {
                self.cycle().check()?;
                match self { $(Self::$kind(it) => check_place(it.at, length).and_then(|()| it.check()),)* }
            }
        }
    };
}

hazards! {
    /// Shoots fireballs.
    Emitter, "fireballs", "an emitter";
    /// Shines a beam down.
    Laser, "lasers", "a laser";
    /// Swings an arm of orbs.
    Spinner, "spinners", "a spinner";
    /// Stabs up from a block.
    Spikes, "spikes", "spikes";
}

impl Hazard {
    /// Whether it touches `area` at any time.
    pub(crate) fn ever_strikes(&self, area: Rect) -> bool {
        self.sweep().overlaps(area) && (0..self.cycle().period).any(|tick| self.strikes(area, tick))
    }
}

/// The level's height in pixels.
const DEPTH: i32 = (LAVA_ROW + 1) * TILE_PIXELS;

fn check_place([x, y]: [i32; 2], length: i32) -> Result<(), String> {
    within("x", x, 0..=length * TILE_PIXELS)?;
    within("y", y, 0..=DEPTH)
}

#[inline]
fn point([x, y]: [i32; 2]) -> Point {
    Point::new(Subpixels::pixels(x), Subpixels::pixels(y))
}

/// The box of a fireball or an orb: smaller than its picture, so that a graze is forgiven.
#[inline]
fn ball(centre: Point) -> Rect {
    Rect::around(centre, Subpixels::pixels(6), Subpixels::pixels(6))
}
