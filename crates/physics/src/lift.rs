//! Lifts: floors whose place is a function of the tick.

use serde::{Deserialize, Serialize};

use crate::act::Turn;
use crate::scene::Heed;
use crate::{
    FileError, MAX_SIDE, Point, Rect, Stance, Subpixels, TICKS_PER_SECOND, Terrain, Ticks,
};

const THICKNESS: Subpixels = Subpixels::pixels(6);
/// Half a tile a tick.
const TOP_SPEED: i64 = Subpixels::TILE.0 as i64 / 2;
const LONGEST_PERIOD: Ticks = Ticks(10 * 60 * TICKS_PER_SECOND);
/// Of each way of a trip there and back, one part in this many is a rest at its start.
const PARTS: i64 = 10;

/// A platform that follows a path at an even speed and carries whoever stands on it.
///
/// It is passed from below and from the sides. A wall or a ceiling takes its rider off it, so it
/// never crushes. In a text level it is a run of `L`, with a chain of `:` for its track.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "Stored", into = "Stored")]
pub struct Lift {
    width: Subpixels,
    path: Vec<Point>,
    period: Ticks,
    looped: bool,
    ahead: Ticks,
    /// The length of the path up to each point, and last round to the first again.
    lengths: Vec<i64>,
    sweep: Rect,
}

impl Lift {
    /// A lift whose top left corner goes along `path` and back once in each `period`, with a short
    /// rest at each end.
    ///
    /// An error if the path is empty, or the lift is faster than 30 tiles a second or takes over ten
    /// minutes.
    pub fn new(width: Subpixels, path: Vec<Point>, period: Ticks) -> Result<Self, FileError> {
        let farthest = Subpixels::tiles(MAX_SIDE as i32);
        let is_near = |at: Subpixels| (-farthest..=farthest).contains(&at);
        let Some(&first) = path.first() else { return Err(FileError::new("a lift has no path")) };
        if !(Subpixels::PIXEL..=Subpixels::tiles(1000)).contains(&width) {
            return Err(FileError::new("a lift must be from a pixel to 1000 tiles wide"));
        } else if !path.iter().all(|point| is_near(point.x) && is_near(point.y)) {
            return Err(FileError::new("a lift's path leaves the largest level"));
        } else if !(Ticks(1)..=LONGEST_PERIOD).contains(&period) {
            return Err(FileError::new("a lift's period must be from a tick to ten minutes"));
        }
        let lengths = lengths(&path);
        if 2 * lengths[path.len() - 1] * PARTS > TOP_SPEED * i64::from(period.0) * (PARTS - 1) {
            return Err(FileError::new("a lift is faster than the limit of 30 tiles a second"));
        }
        let sweep = path.iter().fold(deck(first, width), |sweep, &point| {
            let here = deck(point, width);
            let (left, top) = (sweep.left.min(here.left), sweep.top.min(here.top));
            Rect {
                left,
                top,
                right: sweep.right.max(here.right),
                bottom: sweep.bottom.max(here.bottom),
            }
        });
        Ok(Self { width, path, period, looped: false, ahead: Ticks::ZERO, lengths, sweep })
    }

    /// A lift as from [`new`](Self::new), whose period is the whole seconds nearest to that speed.
    pub fn at_speed(
        width: Subpixels,
        path: Vec<Point>,
        tiles_a_second: f64,
    ) -> Result<Self, FileError> {
        let length = lengths(&path).into_iter().rev().nth(1).unwrap_or(0);
        let tiles = 2.0 * length as f64 / f64::from(Subpixels::TILE.0);
        let seconds = (tiles / tiles_a_second * PARTS as f64 / (PARTS - 1) as f64).round().max(1.0);
        Self::new(width, path, Ticks((seconds as u32).saturating_mul(TICKS_PER_SECOND)))
    }

    /// The same lift going on from its last point to its first, without a rest.
    #[must_use]
    pub fn looped(self) -> Self {
        Self { looped: true, ..self }
    }

    /// The same lift starting where it would be after `ticks`.
    #[must_use]
    pub fn ahead_by(self, ticks: Ticks) -> Self {
        Self { ahead: Ticks((self.ahead.0 + ticks.0 % self.period.0) % self.period.0), ..self }
    }

    /// Its width.
    pub fn width(&self) -> Subpixels {
        self.width
    }

    /// The points that its top left corner passes.
    pub fn path(&self) -> &[Point] {
        &self.path
    }

    /// The ticks after which it does the same again.
    pub fn period(&self) -> Ticks {
        self.period
    }

    /// How far into its period it starts.
    pub fn ahead(&self) -> Ticks {
        self.ahead
    }

    /// Whether it goes round, not there and back.
    pub fn is_looped(&self) -> bool {
        self.looped
    }

    /// A box round all the places that it comes to.
    #[inline]
    pub fn sweep(&self) -> Rect {
        self.sweep
    }

    /// Where it is on `tick`. Its top edge is the floor.
    #[inline]
    pub fn rect(&self, tick: Ticks) -> Rect {
        let period = i64::from(self.period.0);
        let phase = (i64::from(tick.0) + i64::from(self.ahead.0)) % period;
        let along = if self.looped {
            self.lengths[self.path.len()] * phase / period
        } else {
            let length = self.lengths[self.path.len() - 1];
            let moving = (2 * phase % period * PARTS - period).max(0);
            let gone = length * moving / (period * (PARTS - 1));
            if 2 * phase < period { gone } else { length - gone }
        };
        let leg = self.lengths.partition_point(|&length| length <= along).min(self.path.len()) - 1;
        let (from, to) = (self.path[leg], self.path[(leg + 1) % self.path.len()]);
        let (done, whole) = (along - self.lengths[leg], self.lengths[leg + 1] - self.lengths[leg]);
        let between = |from: Subpixels, to: Subpixels| {
            from + Subpixels((i64::from((to - from).0) * done / whole.max(1)) as i32)
        };
        deck(Point::new(between(from.x, to.x), between(from.y, to.y)), self.width)
    }
}

fn deck(corner: Point, width: Subpixels) -> Rect {
    Rect { left: corner.x, top: corner.y, right: corner.x + width, bottom: corner.y + THICKNESS }
}

fn lengths(path: &[Point]) -> Vec<i64> {
    let legs = path.iter().zip(path.iter().cycle().skip(1)).map(|(from, to)| {
        let apart = |a: Subpixels, b: Subpixels| i128::from(a.0.abs_diff(b.0));
        (apart(from.x, to.x).pow(2) + apart(from.y, to.y).pow(2)).isqrt() as i64
    });
    let totals = legs.scan(0, |total, leg| {
        *total += leg;
        Some(*total)
    });
    [0].into_iter().chain(totals).collect()
}

/// The form in a replay.
#[derive(Serialize, Deserialize)]
struct Stored {
    width: Subpixels,
    path: Vec<Point>,
    period: Ticks,
    #[serde(default)]
    looped: bool,
    #[serde(default)]
    ahead: Ticks,
}

impl From<Lift> for Stored {
    fn from(Lift { width, path, period, looped, ahead, .. }: Lift) -> Self {
        Self { width, path, period, looped, ahead }
    }
}

impl TryFrom<Stored> for Lift {
    type Error = String;

    fn try_from(Stored { width, path, period, looped, ahead }: Stored) -> Result<Self, String> {
        let lift = Self::new(width, path, period).map_err(|error| error.cause().to_owned())?;
        Ok(Self { looped, ..lift.ahead_by(ahead) })
    }
}

impl Turn<'_> {
    /// Moves the lifts on by a tick, with a hero who stands on one or whom one comes up under.
    #[inline]
    pub(crate) fn ride_lifts(&mut self) {
        let (grid, before) = (self.grid, self.kit.clock);
        if grid.lifts().is_empty() {
            return;
        }
        self.kit.clock = Ticks(((u64::from(before.0) + 1) % grid.cycle()) as u32);
        if self.kit.stance == Stance::Climbing {
            return;
        }
        let mut carried = false;
        let hull = self.hull();
        let soles = Rect { top: hull.bottom, bottom: hull.bottom + Subpixels(1), ..hull };
        for (lift, beside) in grid.lifts_near(soles) {
            let [was, is] = [before, self.kit.clock]
                .map(|tick| lift.rect(tick).shifted(beside, Subpixels::ZERO));
            if !carried && self.body.grounded && was.top == hull.bottom && was.overlaps(soles) {
                carried = true;
                self.carry(is.left - was.left, is.top - was.top);
            } else if (is.top + Subpixels(1)..=was.top).contains(&self.body.feet.y) {
                self.scoop(is);
            }
        }
    }

    fn carry(&mut self, across: Subpixels, down: Subpixels) {
        let top = self.body.feet.y + down;
        self.go_across(across);
        let sunk = self.scene().heeding(Heed::Tiles).fall(self.hull(), top - self.body.feet.y);
        self.shift(Subpixels::ZERO, sunk);
    }

    /// Puts the hero on a deck that has risen past its soles, unless it is rising faster itself.
    fn scoop(&mut self, deck: Rect) {
        let hull = self.hull();
        let push = deck.top - hull.bottom;
        let outruns = self.body.velocity.y + self.physics.release_gravity < push;
        if deck.left < hull.right && hull.left < deck.right && !outruns {
            let raised = self.scene().fall(hull, push);
            self.shift(Subpixels::ZERO, raised);
            self.body.velocity.y = self.body.velocity.y.max(Subpixels::ZERO);
        }
    }
}
