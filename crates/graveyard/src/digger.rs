//! The hero, and the one function that plays a tick.

use surefoot_physics::{Buttons, Point, Ticks};

use crate::Yard;
use crate::map::Map;
use crate::pixel::Pixel;
use crate::yard::MAX_PARTS;

/// The ticks in which the hero walks one tile, whichever tick he starts on.
pub(crate) const BEAT: u32 = 12;
/// Pixels from the hero's middle to each side of the box that collides.
pub(crate) const HALF_HULL: i32 = 5;
/// A hero who would clear a corner by stepping this many pixels aside is eased around it.
const CORNER_HELP: i32 = 10;
/// The farthest that the hero's middle can be from a mound's while he digs it, in pixels.
const SPADE_REACH: i32 = 13;

/// The pixels walked along a row or a column in `tick`: four in every three ticks. A diagonal step
/// is one pixel each way, which is nearly the same speed.
pub(crate) fn stride(tick: Ticks) -> i32 {
    1 + i32::from(tick.0.is_multiple_of(3))
}

/// All that changes in a graveyard, other than the tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digger {
    pub(crate) at: Pixel,
    /// Ticks of digging that each mound still needs.
    pub(crate) left_to_dig: [u16; MAX_PARTS],
}

impl Digger {
    /// The hero at tick 0: in the gate, with nothing dug.
    pub fn entering(yard: &Yard) -> Self {
        let mut left_to_dig = [0; MAX_PARTS];
        left_to_dig[..yard.mounds.len()].fill(yard.dig_ticks);
        Self { at: Pixel::centre_of(yard.gate), left_to_dig }
    }

    /// His middle, which is the point that light must reach to see him.
    pub fn position(&self) -> Point {
        self.at.into()
    }

    /// The parts that are still in the ground.
    pub fn parts_left(&self) -> usize {
        self.left_to_dig.iter().filter(|&&left| left > 0).count()
    }

    fn walk(&mut self, map: &Map, [x, y]: [i32; 2], tick: Ticks) {
        if x != 0 && y != 0 {
            let moved = [Pixel::new(x, 0), Pixel::new(0, y)].map(|step| self.step(map, step));
            // Sliding along a wall is as quick as walking beside it.
            if moved[0] != moved[1] && stride(tick) > 1 {
                self.step(map, if moved[0] { Pixel::new(x, 0) } else { Pixel::new(0, y) });
            }
        } else {
            for _ in 0..stride(tick) {
                if !self.step(map, Pixel::new(x, y)) {
                    self.round_corner(map, Pixel::new(x, y));
                }
            }
        }
    }

    fn step(&mut self, map: &Map, step: Pixel) -> bool {
        let free = fits(map, self.at + step);
        if free {
            self.at = self.at + step;
        }
        free
    }

    fn round_corner(&mut self, map: &Map, ahead: Pixel) {
        let sides = [Pixel::new(ahead.y, ahead.x), Pixel::new(-ahead.y, -ahead.x)];
        let opening = (1..=CORNER_HELP).find_map(|distance| {
            sides.into_iter().find(|side| fits(map, self.at + side.scaled(distance, 1) + ahead))
        });
        if let Some(side) = opening {
            self.step(map, side);
        }
    }
}

fn fits(map: &Map, at: Pixel) -> bool {
    let edges = [-HALF_HULL, HALF_HULL - 1];
    let is_free = |x, y| map.get((at + Pixel::new(x, y)).tile()).is_walkable();
    edges.into_iter().all(|x| edges.into_iter().all(|y| is_free(x, y)))
}

/// What came of one tick. Mounds and guards are numbered as the level stores them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The hero stood still.
    Waited,
    /// He walked, or pushed against something.
    Walked,
    /// He dug at this mound.
    Dug(usize),
    /// He took the part from this mound.
    Unearthed(usize),
    /// This guard saw or touched him, which ends the level.
    Caught(usize),
    /// He reached the gate with every part, which ends the level.
    Escaped,
}

impl Yard {
    /// Plays tick number `tick`, counted from 1, with the buttons `held`.
    ///
    /// The directions walk. Jump digs, but only with no direction held, so that running away never
    /// waits for a button to be let go. A half-dug grave stays half dug.
    pub fn advance(&self, digger: &mut Digger, held: Buttons, tick: Ticks) -> Event {
        let steer = [held.horizontal(), held.vertical()];
        let event = if steer != [0, 0] {
            digger.walk(&self.map, steer, tick);
            Event::Walked
        } else if let Some(mound) = self.mound_in_reach(digger).filter(|_| held.has(Buttons::JUMP))
        {
            digger.left_to_dig[mound] -= 1;
            if digger.left_to_dig[mound] == 0 { Event::Unearthed(mound) } else { Event::Dug(mound) }
        } else {
            Event::Waited
        };
        match self.guards.iter().position(|guard| guard.catches(&self.map, tick, digger.at)) {
            Some(guard) => Event::Caught(guard),
            None if digger.at.tile() == self.gate && digger.parts_left() == 0 => Event::Escaped,
            None => event,
        }
    }

    pub(crate) fn mound_in_reach(&self, digger: &Digger) -> Option<usize> {
        self.mounds.iter().zip(digger.left_to_dig).position(|(&mound, left)| {
            left > 0 && digger.at.is_within(SPADE_REACH, Pixel::centre_of(mound))
        })
    }
}
