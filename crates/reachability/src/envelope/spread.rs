//! The generous flood.
//!
//! It follows the row of the soles and one column that the hull overlaps, changing column only when
//! the hull must have left the old one. Each row risen or fallen earns the most distance that the
//! hero could cover meanwhile, paid in advance, and each change of column spends the least that it
//! could take. The hero is granted top speed at once, in either direction.

use std::collections::VecDeque;

use surefoot_physics::{Body, Physics, Subpixels, TilePos};

use super::limits::Limits;
use super::space::Space;
use super::{STANDS, TOUCHED};

const TILE: i32 = Subpixels::TILE.0;
/// Past this many numbers of memory the flood gives up.
const MOST_SLOTS: usize = 1 << 27;

/// Where in a flight the hero is. Each phase lists those that can follow it.
#[derive(Clone, Default)]
struct Phase {
    /// A phase in the same tile, and the distance that starting it earns.
    turns: Vec<(usize, i32)>,
    /// The row offset and phase that come next, and the distance earned.
    next: Option<(i32, usize, i32)>,
    rising: bool,
    may_land: bool,
}

/// The phases, with those that a start in the air and a floor lead to.
struct Flights {
    phases: Vec<Phase>,
    dropped: (usize, i32),
    from_floor: (usize, i32),
}

impl Flights {
    fn of(limits: &Limits) -> Self {
        let mut phases: Vec<Phase> = Vec::new();
        let mut chain = |earned: &[i32], step: i32, turns: &[(usize, i32)], endless: bool| {
            let first = phases.len();
            phases.extend((0..earned.len()).map(|row| {
                let next = if endless { (row + 1).min(earned.len() - 1) } else { row + 1 };
                Phase {
                    turns: turns.to_vec(),
                    next: earned.get(next).map(|&earns| (step, first + next, earns)),
                    rising: step < 0,
                    may_land: step > 0,
                }
            }));
            (first, earned[0])
        };
        // Built from the last air jump backward, so that each phase can name those after it.
        let mut air_jump = Vec::new();
        let mut fall = chain(&limits.fall, 1, &[], true);
        for _ in 0..limits.air_jumps {
            air_jump = vec![chain(&limits.air_jump, -1, &[&air_jump[..], &[fall]].concat(), false)];
            fall = chain(&limits.fall, 1, &air_jump, true);
        }
        let after_jump = [&air_jump[..], &[fall]].concat();
        let jump = chain(&limits.jump, -1, &after_jump, false);
        let late_jump = chain(&limits.late_jump, -1, &after_jump, false);
        let sinking = (limits.grace_rows > 0)
            .then(|| chain(&vec![0; limits.grace_rows], 1, &[late_jump], false).0);
        let next = sinking.map(|phase| (1, phase, 0));
        phases.push(Phase { turns: vec![jump], next, ..Phase::default() });
        Self { from_floor: (phases.len() - 1, limits.grace), dropped: fall, phases }
    }
}

struct Flood<'a> {
    space: &'a Space<'a>,
    flights: &'a Flights,
    marks: &'a mut [u8],
    /// For each tile, where its slots begin, or 0 if it has none yet.
    blocks: Vec<u32>,
    /// For each tile, phase and last direction: the most distance left.
    slots: Vec<i32>,
    queue: VecDeque<(TilePos, usize, i32, i32)>,
}

/// Marks all that the hero could touch and stand on. Tells whether memory sufficed.
pub(super) fn spread(
    space: &Space,
    physics: &Physics,
    limits: &Limits,
    start: TilePos,
    marks: &mut [u8],
) -> bool {
    let flights = Flights::of(limits);
    let blocks = vec![0; space.frame.len()];
    let mut flood =
        Flood { space, flights: &flights, marks, blocks, slots: vec![0], queue: VecDeque::new() };
    let (width, nudge) = (physics.width.0, physics.corner_correction.0);
    let corner_range = (limits.rise_span + width + nudge * limits.rows_up()) / TILE + 2;
    flood.launch(start, flights.dropped);
    // A wide hero who starts partly inside a side of the level stands on it.
    let columns = physics.hull(&Body::at(start)).columns();
    if columns.start < 0 || columns.end > space.frame.width {
        flood.launch(start, flights.from_floor);
    }

    while let Some((at, phase_index, direction, left)) = flood.queue.pop_front() {
        if flood.slots.len() > MOST_SLOTS {
            return false;
        }
        if *flood.slot(at, phase_index, direction) > left {
            continue;
        }
        let phase = &flights.phases[phase_index];
        // The hull reaches into the next columns before the flood must follow it there.
        for (side, reach) in [(direction, left + width), (-direction, left + TILE)] {
            let columns =
                (0..=(reach / TILE).min(width / TILE + 1)).map(|x| at.offset(x * side, 0));
            for touched in columns.take_while(|&touched| space.fits(touched)) {
                flood.touch(touched, phase.may_land);
            }
        }
        flood.offer(at.offset(direction, 0), phase_index, direction, left - TILE);
        flood.offer(at.offset(-direction, 0), phase_index, -direction, left - width);
        let nudged = |phase: usize, at: TilePos| {
            let may = nudge > 0
                && flights.phases[phase].rising
                && space.has_corner_near(at, corner_range);
            if may { nudge } else { 0 }
        };
        for &(turn, earns) in &phase.turns {
            flood.offer(at, turn, direction, left + earns + nudged(turn, at));
        }
        if let Some((step, next, earns)) = phase.next
            && (phase.rising || space.can_sink(at))
        {
            let to = at.offset(0, step);
            flood.offer(to, next, direction, left + earns + nudged(next, to));
        }
    }
    true
}

impl Flood<'_> {
    /// Starts a flight. Its first change of column is free: the hull may have all but left the tile.
    fn launch(&mut self, at: TilePos, (phase, earns): (usize, i32)) {
        for direction in [-1, 1] {
            self.offer(at, phase, direction, earns + TILE);
        }
    }

    fn touch(&mut self, at: TilePos, may_land: bool) {
        let Some(index) = self.space.frame.index(at) else { return };
        self.marks[index] |= TOUCHED;
        if may_land && self.marks[index] & STANDS == 0 && self.space.has_floor(at) {
            self.marks[index] |= STANDS;
            self.launch(at, self.flights.from_floor);
        }
    }

    #[inline]
    fn offer(&mut self, at: TilePos, phase: usize, direction: i32, left: i32) {
        // More than crosses the level is worth nothing, and would overflow in a long glide.
        let left = left.min(self.space.frame.width * TILE);
        if left >= 0 && self.space.fits(at) {
            let slot = self.slot(at, phase, direction);
            if left > *slot {
                *slot = left;
                self.queue.push_back((at, phase, direction, left));
            }
        }
    }

    #[inline]
    fn slot(&mut self, at: TilePos, phase: usize, direction: i32) -> &mut i32 {
        let block =
            &mut self.blocks[self.space.frame.index(at).expect("only tiles that fit are offered")];
        if *block == 0 {
            *block = self.slots.len() as u32;
            self.slots.resize(self.slots.len() + 2 * self.flights.phases.len(), -1);
        }
        &mut self.slots[*block as usize + 2 * phase + usize::from(direction > 0)]
    }
}
