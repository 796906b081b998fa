//! The phases that a flight can pass through, as a graph.

use std::collections::BTreeMap;

use surefoot_physics::{Effect, Physics, Subpixels};

use super::limits::Limits;
use super::setting::Setting;

/// A phase, and the distance that starting it earns.
pub(super) type Start = (usize, i32);

/// Where in a flight the hero is. Each phase lists those that can follow it.
#[derive(Clone, Default)]
pub(super) struct Phase {
    /// Those in the same tile.
    pub(super) turns: Vec<Start>,
    /// The row offset and phase that come next, and the distance earned.
    pub(super) next: Option<(i32, usize, i32)>,
    pub(super) rising: bool,
    pub(super) may_land: bool,
    /// In a fall: the same fall from rest, which is what sliding down a wall can make of it.
    pub(super) slowed: Option<Start>,
}

/// The phases, with those that each way of setting off leads to.
#[derive(Default)]
pub(super) struct Flights {
    pub(super) phases: Vec<Phase>,
    /// The phases, each after all that can follow it.
    pub(super) last_first: Vec<usize>,
    pub(super) dropped: Start,
    pub(super) from_floor: Start,
    /// From a hold or a floor at any height within a row.
    pub(super) from_perch: Start,
    pub(super) from_water: Option<Start>,
    pub(super) from_wall: Option<Start>,
    /// By the rows that the throw spans: the touch of a spring, and the throw itself.
    thrown: BTreeMap<i32, Start>,
    throws: BTreeMap<i32, Start>,
    /// The most rows that the soles rise above where they set off.
    pub(super) rows_up: i32,
    /// The farthest that one rise gets sideways.
    pub(super) rise_span: i32,
}

/// How many rows the hero can still sink in the tick in which it touches a spring.
const ROWS_BEFORE_A_THROW: i32 = 2;

/// The rows of a throw of `height` by a spring that is `above` rows over the soles.
fn rows_thrown(physics: &Physics, height: Option<Subpixels>, above: i32) -> i32 {
    // A launch speed is a whole number, so a throw can go a little higher than it is meant to.
    let height = height.unwrap_or(physics.spring_height) + Subpixels::PIXEL * 2;
    height.tile() + above + 1
}

impl Flights {
    pub(super) fn of(physics: &Physics, setting: &Setting) -> Self {
        let limits = Limits::of(physics);
        let mut flights = Self::default();
        let aloft = flights.add_air_moves(&limits);
        let jump = flights.chain(&limits.jump, -1, &aloft);
        let late_jump = flights.chain(&limits.late_jump, -1, &aloft);
        let sinking = (limits.grace_rows > 0)
            .then(|| flights.chain(&vec![0; limits.grace_rows], 1, &[late_jump]).0);
        // What carries the hero, or a hold that is quicker than a run, takes it this far off its end.
        let spare = match setting.plain {
            true => 0,
            false => setting.carry + physics.climb_speed.max(physics.run_speed).0,
        };
        flights.from_floor = (flights.pause(vec![jump], sinking), limits.grace + setting.carry);
        flights.from_perch = (flights.pause(vec![late_jump], sinking), limits.grace + spare);
        if physics.jump_speed == Subpixels::ZERO {
            flights.from_floor = (flights.walk(&aloft), physics.run_speed.0 + setting.carry);
        }
        if physics.wall_jump_speed > Subpixels::ZERO {
            flights.from_wall =
                Some(flights.chain(&limits.launch(physics.wall_jump_speed), -1, &aloft));
        }
        for (_, feature) in setting.grid.features() {
            match feature.effect() {
                Effect::Swim if flights.from_water.is_none() => {
                    let (phase, earns) =
                        flights.chain(&limits.launch(physics.breach_speed()), -1, &aloft);
                    flights.from_water = Some((phase, earns + spare));
                }
                Effect::Throw(height) => {
                    let spare = spare + physics.dash_speed().0;
                    for above in 0..=setting.rows {
                        flights.add_throw(
                            &limits,
                            rows_thrown(physics, height, above),
                            &aloft,
                            spare,
                        );
                    }
                }
                _ => {}
            }
        }
        flights.rows_up += limits.rows_in_the_air() as i32;
        flights.rise_span = limits.grace + flights.rise_span.max(limits.air_jump.iter().sum());
        flights
    }

    /// Where a spring of that `height` sends a hero whose soles are `above` rows under it.
    pub(super) fn thrown(&self, physics: &Physics, height: Option<Subpixels>, above: i32) -> Start {
        self.thrown[&rows_thrown(physics, height, above)]
    }

    /// Adds falls, air jumps and dashes, and returns what a hero with all of them left can begin.
    ///
    /// They are built from the last backward, so that each phase can name those after it.
    fn add_air_moves(&mut self, limits: &Limits) -> Vec<Start> {
        let (rows_up, mut after_dash) = (self.rows_up, Vec::<Vec<Start>>::new());
        // First without a dash, then with one if the hero has it.
        for _ in 0..=usize::from(!limits.dashes.is_empty()) {
            let mut by_jumps_left: Vec<Vec<Start>> = Vec::new();
            for jumps_left in 0..=limits.air_jumps {
                let mut moves = Vec::new();
                moves.extend(
                    by_jumps_left.last().map(|after| self.chain(&limits.air_jump, -1, after)),
                );
                if let Some(after) = after_dash.get(jumps_left) {
                    moves.extend(limits.dashes.iter().map(|dash| self.chain(dash, -1, after)));
                }
                self.dropped = self.chain(&limits.fall, 1, &moves);
                let last = self.phases.len() - 1;
                self.phases[last].next = limits.fall.last().map(|&earns| (1, last, earns));
                let slowed = Some(self.dropped);
                self.phases[self.dropped.0..].iter_mut().for_each(|phase| phase.slowed = slowed);
                moves.push(self.dropped);
                by_jumps_left.push(moves);
            }
            after_dash = by_jumps_left;
        }
        self.rows_up = rows_up;
        after_dash.pop().unwrap_or_default()
    }

    fn add_throw(&mut self, limits: &Limits, rows: i32, aloft: &[Start], spare: i32) {
        if !self.thrown.contains_key(&rows) {
            let mut lower = None;
            for sunk in (0..=ROWS_BEFORE_A_THROW).rev() {
                let known = self.throws.get(&(rows + sunk)).copied();
                let throw =
                    known.unwrap_or_else(|| self.chain(&limits.throw(rows + sunk), -1, aloft));
                self.throws.insert(rows + sunk, throw);
                lower = Some(self.pause(vec![throw], lower));
            }
            self.thrown.extend(lower.map(|phase| (rows, (phase, spare))));
        }
    }

    /// Adds a phase for each row of a rise (`step` -1) or a fall (1), from any of which `turns` follow.
    fn chain(&mut self, earned: &[i32], step: i32, turns: &[Start]) -> Start {
        let first = self.phases.len();
        self.phases.extend((0..earned.len()).map(|row| Phase {
            turns: turns.to_vec(),
            next: earned.get(row + 1).map(|&earns| (step, first + row + 1, earns)),
            rising: step < 0,
            may_land: step > 0,
            slowed: None,
        }));
        self.last_first.extend((first..self.phases.len()).rev());
        if step < 0 {
            self.rows_up = self.rows_up.max(earned.len() as i32);
            self.rise_span = self.rise_span.max(earned.iter().sum());
        }
        (first, earned[0])
    }

    /// Adds the phase of a hero on a floor who cannot jump: past its end, the soles are a row lower.
    fn walk(&mut self, aloft: &[Start]) -> usize {
        let (fall, earns) = self.dropped;
        let walk =
            self.pause(aloft.iter().copied().filter(|&(phase, _)| phase != fall).collect(), None);
        (self.phases[walk].next, self.phases[walk].may_land) = (Some((1, fall, earns)), true);
        walk
    }

    /// Adds a phase that earns nothing, and from which the hero can sink a row into another.
    fn pause(&mut self, turns: Vec<Start>, sinking: Option<usize>) -> usize {
        let next = sinking.map(|phase| (1, phase, 0));
        self.last_first.push(self.phases.len());
        self.phases.push(Phase { turns, next, ..Phase::default() });
        self.phases.len() - 1
    }
}
