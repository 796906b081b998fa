//! For each beat of the shared period, the steps that get the hero caught.

use surefoot_physics::{TILE_PIXELS, Ticks, TilePos};
use surefoot_tile_set::SIDES;

use crate::Yard;
use crate::digger::{BEAT, stride};
use crate::guard::{Guard, PERIOD, Threat};
use crate::map::{Map, TileSet};
use crate::pixel::Pixel;

/// Beats in the shared period.
pub(super) const BEATS: usize = (PERIOD.0 / BEAT) as usize;
/// What the hero can do in a beat: stay, or walk one tile.
pub(super) const STEPS: [[i32; 2]; 5] = [[0, 0], SIDES[0], SIDES[1], SIDES[2], SIDES[3]];
pub(super) const STAY: usize = 0;

/// For each of the [`STEPS`], the tiles from which it is caught.
type Beat = [TileSet; STEPS.len()];

/// Beat `b` is the ticks from `b * BEAT + 1` to `(b + 1) * BEAT`.
#[derive(Clone)]
pub(crate) struct Timetable {
    /// The tiles that can be walked to from the gate.
    pub(crate) open: TileSet,
    caught: Vec<Beat>,
    /// A step also counts as caught if it would be, up to this many beats sooner or later.
    leeway: usize,
}

/// A set of tiles for the start of each beat of the period.
pub(crate) struct Cycle(Vec<TileSet>);

impl Cycle {
    pub(super) fn at(&self, beat: usize) -> &TileSet {
        &self.0[beat % BEATS]
    }
}

impl Timetable {
    pub(crate) fn of(yard: &Yard, leeway: usize) -> Self {
        let open = yard.map.reachable(yard.gate);
        let mut timetable = Self { open, caught: vec![[TileSet::EMPTY; _]; BEATS], leeway };
        yard.guards.iter().for_each(|guard| timetable.add(&yard.map, guard));
        timetable
    }

    pub(crate) fn add(&mut self, map: &Map, guard: &Guard) {
        let lap = guard.orders.lap_ticks.0;
        let repeat = if lap.is_multiple_of(BEAT) { (lap / BEAT) as usize } else { BEATS };
        for beat in 0..repeat {
            let caught = self.caught_by(map, guard, beat as u32);
            for same in (beat..BEATS).step_by(repeat) {
                for near in same + BEATS - self.leeway..=same + BEATS + self.leeway {
                    let steps = self.caught[near % BEATS].iter_mut().zip(&caught);
                    steps.for_each(|(tiles, more)| *tiles |= more);
                }
            }
        }
    }

    /// Asks the guard about every pixel that a step passes through, at the tick that it does.
    fn caught_by(&self, map: &Map, guard: &Guard, beat: u32) -> Beat {
        let mut caught = [TileSet::EMPTY; _];
        let mut walked = 0;
        for tick in (beat * BEAT + 1..=(beat + 1) * BEAT).map(Ticks) {
            walked += stride(tick);
            let threat = guard.threat(map, guard.pose(tick));
            let bounds = threat.bounds();
            for (tiles, [x, y]) in caught.iter_mut().zip(STEPS) {
                self.mark(tiles, &threat, bounds, Pixel::new(x * walked, y * walked));
            }
        }
        caught
    }

    /// Adds the tiles for which the place at `offset` from the centre is caught.
    fn mark(&self, tiles: &mut TileSet, threat: &Threat, [low, high]: [Pixel; 2], offset: Pixel) {
        let half = TILE_PIXELS / 2;
        let first = (low - offset + Pixel::new(half - 1, half - 1)).tile();
        let last = (high - offset - Pixel::new(half, half)).tile();
        for y in first.y..=last.y {
            for tile in (first.x..=last.x).map(|x| TilePos::new(x, y)) {
                let is_news = self.open.contains(tile) && !tiles.contains(tile);
                if is_news && threat.catches(Pixel::centre_of(tile) + offset) {
                    tiles.insert(tile);
                }
            }
        }
    }

    pub(super) fn allows(&self, from: TilePos, step: usize, beat: usize) -> bool {
        !self.caught[beat % BEATS][step].contains(from)
    }

    /// Whether the hero can stand on `tile` for `count` beats from `beat`.
    pub(super) fn allows_staying(&self, tile: TilePos, beat: usize, count: usize) -> bool {
        (beat..beat + count).all(|beat| self.allows(tile, STAY, beat))
    }

    /// The share of the period in which `tile` cannot be stood on, in percent rounded up.
    pub(crate) fn danger(&self, tile: TilePos) -> usize {
        let beats = (0..BEATS).filter(|&beat| !self.allows(tile, STAY, beat)).count();
        (beats * 100).div_ceil(BEATS)
    }

    /// The tiles on which the hero can stand for ever.
    pub(crate) fn shelters(&self) -> TileSet {
        self.caught.iter().fold(self.open, |safe, beat| safe - beat[STAY])
    }

    /// Where a hero who starts `beat` on one of `tiles` can end it.
    pub(super) fn after(&self, tiles: TileSet, beat: usize) -> TileSet {
        let steps = self.caught[beat % BEATS].iter().zip(STEPS);
        self.open
            & steps
                .fold(TileSet::EMPTY, |all, (&caught, step)| all | (tiles - caught).shifted(step))
    }

    /// Where a hero can start `beat` so as to end it on one of `tiles`.
    fn before(&self, tiles: TileSet, beat: usize) -> TileSet {
        let steps = self.caught[beat % BEATS].iter().zip(STEPS);
        self.open
            & steps.fold(TileSet::EMPTY, |all, (&caught, [x, y])| {
                all | (tiles.shifted([-x, -y]) - caught)
            })
    }

    /// The places and phases from which `goal` can be reached.
    pub(super) fn leading_to(&self, goal: TilePos) -> Cycle {
        settle(goal, (0..BEATS).rev(), |beat, cycle| self.before(*cycle.at(beat + 1), beat))
    }

    /// The places and phases that can be reached from `start`, leaving it at any beat.
    pub(super) fn reached_from(&self, start: TilePos) -> Cycle {
        settle(start, 0..BEATS, |beat, cycle| {
            let previous = beat + BEATS - 1;
            self.after(*cycle.at(previous), previous)
        })
    }
}

/// Goes round the period, adding `more` to each beat, until a whole round adds nothing.
fn settle(
    seed: TilePos,
    order: impl Iterator<Item = usize> + Clone,
    more: impl Fn(usize, &Cycle) -> TileSet,
) -> Cycle {
    let mut cycle = Cycle(vec![TileSet::of(seed); BEATS]);
    let mut growing = true;
    while std::mem::take(&mut growing) {
        for beat in order.clone() {
            let grown = cycle.0[beat] | more(beat, &cycle);
            growing |= grown != cycle.0[beat];
            cycle.0[beat] = grown;
        }
    }
    cycle
}
