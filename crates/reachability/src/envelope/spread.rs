//! The generous flood.
//!
//! It follows the row of the soles and one column that the hull overlaps, changing column only when
//! the hull must have left the old one. Each row risen or fallen earns the most distance that the
//! hero could cover meanwhile, paid in advance, and each change of column spends the least that it
//! could take. The hero is granted top speed at once, in either direction. Each set of keys has a
//! flood of its own, which those with fewer keys feed.

use std::collections::VecDeque;

use surefoot_physics::{Physics, Sides, Subpixels, TilePos};

use super::flights::{Flights, Start};
use super::setting::Setting;
use super::space::{Space, Stops};
use crate::frame::Frame;
use crate::keys::Keys;

const TILE: i32 = Subpixels::TILE.0;
/// Past this many numbers of memory the flood gives up.
const MOST_SLOTS: usize = 1 << 27;

pub(super) const TOUCHED: u8 = 1;
pub(super) const STANDS: u8 = 2;
/// The hero has come down in the tile, and has set off from its floor if it has one.
const FLOOR_TRIED: u8 = 8;
/// Whether a head could meet a corner from the tile, once that has been looked up.
const CORNER: u8 = 16;
const NO_CORNER: u8 = 32;
/// The hero could slide down a wall there.
const SLIDES: u8 = 64;
/// It could come by a key there that it lacks.
const NEW_KEY: u8 = 128;

/// The flood of one set of keys.
pub(super) struct Layer<'a> {
    pub(super) space: Space<'a>,
    pub(super) marks: Vec<u8>,
    /// For each tile, where its slots begin, or 0 if it has none yet.
    blocks: Vec<u32>,
}

impl<'a> Layer<'a> {
    pub(super) fn new(space: Space<'a>) -> Self {
        Self { marks: vec![0; space.frame.len()], blocks: vec![0; space.frame.len()], space }
    }
}

#[derive(Clone, Copy)]
struct State {
    keys: Keys,
    at: TilePos,
    phase: usize,
    direction: i32,
    /// The distance still to spend.
    left: i32,
}

struct Flood<'a> {
    setting: &'a Setting<'a>,
    frame: Frame,
    physics: &'a Physics,
    flights: &'a Flights,
    stops: Stops,
    has_keys: bool,
    has_holds: bool,
    /// The distance that crosses the level. More would overflow in a long glide, and is worth nothing
    /// to a plain hero; any other might cross again and again, so that for it this never runs out.
    most_left: i32,
    layers: Vec<Option<Layer<'a>>>,
    /// For each tile, phase and last direction: the most distance left.
    slots: Vec<i32>,
    /// The memory that the layers take, in slots.
    overhead: usize,
    /// For each phase: states, with their slots.
    queues: Vec<VecDeque<(State, usize)>>,
}

/// Marks all that the hero could touch and stand on with each set of keys, if memory suffices.
pub(super) fn spread<'a>(
    setting: &'a Setting<'a>,
    frame: Frame,
    physics: &'a Physics,
    flights: &'a Flights,
    start: TilePos,
) -> Option<Vec<Option<Layer<'a>>>> {
    let stride = physics.run_speed.max(physics.dash_speed()) + physics.corner_correction;
    let is_plain = setting.plain && physics.is_plain();
    let mut flood = Flood {
        setting,
        frame,
        physics,
        flights,
        stops: Stops { spikes: stride <= physics.width, platforms: !physics.drop_through },
        has_keys: setting.has_keys,
        has_holds: !is_plain,
        most_left: TILE * if is_plain { frame.width } else { frame.width.max(24) },
        layers: std::iter::repeat_with(|| None).take(Keys::SETS).collect(),
        slots: vec![0],
        overhead: 0,
        queues: vec![VecDeque::new(); flights.phases.len()],
    };
    flood.begin(start);
    // Phase by phase in the order of a flight, so that few slots are bettered after they are spread.
    while flood.queues.iter().any(|queue| !queue.is_empty()) {
        for &phase in flights.last_first.iter().rev() {
            while let Some((state, slot)) = flood.queues[phase].pop_front() {
                if flood.slots.len() + flood.overhead > MOST_SLOTS {
                    return None;
                }
                if flood.slots[slot] <= state.left {
                    flood.reach_out(state);
                    flood.go_on(state);
                }
            }
        }
    }
    Some(flood.layers)
}

impl<'a> Flood<'a> {
    fn begin(&mut self, start: TilePos) {
        let (hull, none) = (self.setting.start, Keys::NONE);
        self.add_layer(none);
        // A drop is granted a row's worth of falling, which is a jump to a hero who has none.
        let walks =
            self.physics.jump_speed == Subpixels::ZERO && self.space(none).is_on_ground(start);
        self.launch(
            none,
            start,
            if walks { self.flights.from_floor } else { self.flights.dropped },
        );
        // A wide hero who starts partly inside a side of the level stands on it.
        let columns = hull.columns();
        let sticks_out = columns.start < 0 || columns.end > self.setting.grid.width();
        if sticks_out && self.setting.grid.sides() == Sides::Walls {
            self.launch(none, start, self.flights.from_floor);
        }
        // One who starts within a slope or a part tile is put on top of it.
        if columns.into_iter().any(|x| {
            self.space(none)
                .feature(TilePos::new(x, start.y))
                .is_some_and(|it| it.tile().is_solid())
        }) {
            self.launch(none, start.offset(0, -1), self.flights.dropped);
        }
    }

    /// The hull reaches into the next columns before the flood must follow it there.
    #[inline]
    fn reach_out(&mut self, state: State) {
        let State { keys, at, direction, left, .. } = state;
        let width = self.physics.width.0;
        self.touch(state, at);
        for (side, reach) in [(direction, left + width), (-direction, left + TILE)] {
            for x in 1..=(reach / TILE).min(width / TILE + 1) {
                let (space, touched) = (self.space(keys), at.offset(x * side, 0));
                if !space.fits(touched) || !space.can_cross(touched, -side) {
                    break;
                }
                self.touch(state, touched);
            }
        }
    }

    #[inline]
    fn go_on(&mut self, state: State) {
        let State { keys, at, direction, left, .. } = state;
        for (direction, cost) in [(direction, TILE), (-direction, self.physics.width.0)] {
            let cost = if self.has_holds && left == self.most_left { 0 } else { cost };
            if self.space(keys).can_cross(at, direction) {
                self.offer(State {
                    at: at.offset(direction, 0),
                    direction,
                    left: left - cost,
                    ..state
                });
            }
        }
        let phase = &self.flights.phases[state.phase];
        for &(phase, earns) in &phase.turns {
            let left = left + earns + self.nudge(keys, phase, at);
            self.offer(State { phase, left, ..state });
        }
        if let Some((step, next, earns)) = phase.next
            && if phase.rising {
                self.space(keys).can_rise(at)
            } else {
                self.space(keys).can_sink(at)
            }
        {
            let at = at.offset(0, step);
            let left = left + earns + self.nudge(keys, next, at);
            self.offer(State { at, phase: next, left, ..state });
        }
    }

    /// The most that corners can shift a hero in `phase` while its soles are in the row of `at`.
    #[inline(always)]
    fn nudge(&mut self, keys: Keys, phase: usize, at: TilePos) -> i32 {
        let corners = if self.setting.has_parts { 4 } else { 1 };
        let nudge = self.physics.corner_correction.0 * corners;
        let may = nudge > 0 && self.flights.phases[phase].rising;
        let Some(index) = self.frame.index(at).filter(|_| may) else { return 0 };
        let span = self.flights.rise_span + self.physics.width.0 + nudge * self.flights.rows_up;
        let Layer { space, marks, .. } = self.layer(keys);
        if marks[index] & (CORNER | NO_CORNER) == 0 {
            marks[index] |=
                if space.has_corner_near(at, span / TILE + 2) { CORNER } else { NO_CORNER };
        }
        if marks[index] & CORNER != 0 { nudge } else { 0 }
    }

    /// Starts a flight. Its first change of column is free: the hull may have all but left the tile.
    fn launch(&mut self, keys: Keys, at: TilePos, (phase, earns): Start) {
        // Enough for the cheaper of going on and turning round would do for a plain hero too, but
        // what its envelope holds decides which towers a seed keeps.
        let free = match self.has_holds {
            true => TILE.min(self.physics.width.0) + self.nudge(keys, phase, at),
            false => TILE,
        };
        let left = earns + free;
        for direction in [-1, 1] {
            self.offer(State { keys, at, phase, direction, left });
        }
    }

    /// Notes that the hero, in `state`, overlaps the column of `at`.
    #[inline(always)]
    fn touch(&mut self, state: State, at: TilePos) {
        let Some(index) = self.frame.index(at) else { return };
        let mark = self.layer(state.keys).marks[index];
        let is_settled = mark & (TOUCHED | SLIDES | NEW_KEY) == TOUCHED;
        if !is_settled || (mark & FLOOR_TRIED == 0 && self.flights.phases[state.phase].may_land) {
            self.set_off(state, at, index);
        }
    }

    /// Starts all that a touch of the tile `at` allows and has not been started from it yet.
    fn set_off(&mut self, state: State, at: TilePos, index: usize) {
        let (keys, flights) = (state.keys, self.flights);
        let phase = &flights.phases[state.phase];
        let layer = self.layer(keys);
        let before = layer.marks[index];
        layer.marks[index] |= TOUCHED | if phase.may_land { FLOOR_TRIED } else { 0 };
        if self.has_holds && before & TOUCHED == 0 {
            self.take_holds(keys, at, index);
        }
        let layer = self.layer(keys);
        if phase.may_land && before & FLOOR_TRIED == 0 && layer.space.has_floor(at) {
            layer.marks[index] |= STANDS;
            self.launch(keys, at, flights.from_floor);
        }
        let mark = self.layer(keys).marks[index];
        if let Some(slowed) = phase.slowed.filter(|_| mark & SLIDES != 0) {
            self.launch(keys, at, slowed);
        }
        if mark & NEW_KEY != 0 {
            let offered = self.space(keys).keys_offered(at);
            for colour in offered.colours().filter(|&colour| !keys.has(colour)) {
                self.offer(State { keys: keys | Keys::just(colour), ..state });
            }
        }
    }

    fn take_holds(&mut self, keys: Keys, at: TilePos, index: usize) {
        let (physics, flights) = (self.physics, self.flights);
        let layer = self.layer(keys);
        if layer.space.has_inner_floor(at) {
            layer.marks[index] |= STANDS;
        }
        if physics.wall_slide_speed.is_some() && layer.space.is_by_a_wall(at) {
            layer.marks[index] |= SLIDES;
        }
        if layer.space.setting.has_keys && layer.space.keys_offered(at) | keys != keys {
            layer.marks[index] |= NEW_KEY;
        }
        let holds = layer.space.holds(at, physics, flights);
        if holds.rises && layer.space.can_rise(at) {
            self.launch(
                keys,
                at.offset(0, -1),
                (flights.dropped.0, flights.from_perch.1 + flights.dropped.1),
            );
        }
        holds.launches.into_iter().for_each(|start| self.launch(keys, at, start));
    }

    #[inline(always)]
    fn offer(&mut self, mut state: State) {
        let Some(index) = self.frame.index(state.at).filter(|_| state.left >= 0) else { return };
        if self.has_holds {
            state.at = self.frame.wrapped(state.at);
        }
        if self.has_keys {
            state.keys = self.keys_on_entering(state, index);
        }
        let (used, size) = (self.slots.len(), 2 * self.flights.phases.len());
        let Layer { space, blocks, .. } = self.layer(state.keys);
        let mut block = blocks[index] as usize;
        if block == 0 {
            if !space.fits(state.at) {
                return;
            }
            (block, blocks[index]) = (used, used as u32);
            self.slots.resize(used + size, -1);
        }
        let slot = block + 2 * state.phase + usize::from(state.direction > 0);
        state.left = state.left.min(self.most_left);
        if state.left > self.slots[slot] {
            self.slots[slot] = state.left;
            self.queues[state.phase].push_back((state, slot));
        }
    }

    /// The keys of a hero who comes into the tile of that number. Their layer is added if need be.
    fn keys_on_entering(&mut self, State { mut keys, at, .. }: State, index: usize) -> Keys {
        self.add_layer(keys);
        let Layer { space, marks, .. } = self.layer(keys);
        if marks[index] & (TOUCHED | NEW_KEY) != TOUCHED && space.fits(at) {
            keys = keys | space.keys_taken(at);
            self.add_layer(keys);
        }
        keys
    }

    #[inline]
    fn add_layer(&mut self, keys: Keys) {
        if self.layers[keys.number()].is_none() {
            let space = Space::new(self.setting, self.frame, Some(keys), self.stops);
            self.layers[keys.number()] = Some(Layer::new(space));
            self.overhead += if keys == Keys::NONE { 0 } else { 2 * self.frame.len() };
        }
    }

    #[inline]
    fn layer(&mut self, keys: Keys) -> &mut Layer<'a> {
        self.layers[keys.number()].as_mut().expect("a layer is added before it is offered a state")
    }

    #[inline]
    fn space(&self, keys: Keys) -> &Space<'a> {
        &self.layers[keys.number()]
            .as_ref()
            .expect("a layer is added before it is offered a state")
            .space
    }
}
