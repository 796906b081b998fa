//! The scout's last resort: every useful set of buttons, tick by tick.
//!
//! Coarse passes start from all that stunts have come to, and hand each new place back to them. The
//! last pass merges nothing, and alone can show that there is no way.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};
use surefoot_physics::{Actor, Buttons, Stance, Subpixels};

use super::land::Land;
use super::node::{Grain, Kind, Node, bucket};
use super::search::{Search, Tick};
use super::stunt::{Stunt, arrows, is_at_rest};
use crate::keys::Keys;
use crate::route::Finding;

const GRAINS: [Grain; 3] = [
    Grain { place: 1536, speed: 256 },
    Grain { place: 768, speed: 128 },
    Grain { place: 256, speed: 64 },
];
/// The longest that buttons are held while waiting for the state to leave its grain.
const LONGEST_HOLD: u32 = 10;
/// The ticks that may be played for each state of a budget.
pub(super) const TICKS_A_STATE: usize = 10;
/// What keeping a state costs, in ticks, so that a budget bounds memory as well as time.
const RENT: usize = 16;

impl Search<'_> {
    /// Goes on tick by tick, for a `budget` of states.
    pub(super) fn exhaust(&mut self, budget: usize) -> Finding {
        let mut left = budget.saturating_mul(TICKS_A_STATE);
        let kept = self.nodes.len();
        for grain in GRAINS {
            let share = left / 2;
            self.budget = share;
            self.coarse_pass(grain);
            if let Some(route) = self.route() {
                return Finding::Way(route);
            }
            left -= share - self.budget;
        }
        self.nodes.truncate(kept.min(1));
        self.budget = left;
        self.last_pass()
    }

    fn coarse_pass(&mut self, grain: Grain) {
        let (mut open, mut crowds, mut choices) =
            (BinaryHeap::new(), FxHashMap::default(), Vec::new());
        let mut queued = 0;
        while self.budget > 0 && !self.go_on() {
            for (index, node) in (queued..).zip(&self.nodes[queued as usize..]) {
                if matches!(node.kind, Kind::Air | Kind::Apex) {
                    continue;
                }
                // A tile that many states have been in is put off, so that a false lead cannot hold
                // the search for long.
                let place = (node.actor.body.tile(), Keys::of(&node.actor.kit));
                let crowd: &mut u32 = crowds.entry(place).or_default();
                *crowd += 1;
                open.push((
                    Reverse(self.compass.read(place.0, place.1) / 9 + crowd.isqrt()),
                    index,
                ));
            }
            queued = self.nodes.len() as u32;
            let Some((_, index)) = open.pop() else { return };
            likely_buttons(self.land, &self.nodes[index as usize].actor, &mut choices);
            for buttons in choices.drain(..) {
                self.hold(index, buttons, grain);
            }
        }
    }

    /// Holds `buttons` from node number `parent` until the state leaves its grain.
    fn hold(&mut self, parent: u32, buttons: Buttons, grain: Grain) {
        let Node { mut actor, elapsed, cost, .. } = self.nodes[parent as usize];
        let home = bucket(self.land, &actor, grain, self.time(elapsed));
        for ticks in 1.. {
            let outcome = self.tick(&mut actor, buttons, elapsed + ticks);
            let (stunt, elapsed) = (Stunt::Press(buttons), elapsed + ticks);
            let node =
                |kind| Node { actor, kind, parent, stunt, ticks, elapsed, cost: cost + ticks };
            match outcome {
                Tick::Lost => return,
                Tick::Finished => return self.finish(node(Kind::Rest)),
                Tick::Alive(..) if actor.kit.stance() == Stance::Dashing => continue,
                Tick::Alive(..) => {}
            }
            let here = bucket(self.land, &actor, grain, self.time(elapsed));
            if here == home && ticks < LONGEST_HOLD {
                continue;
            }
            if self.seen.insert(here) {
                self.budget = self.budget.saturating_sub(RENT);
                self.nodes.push(node(Kind::Exact));
                if is_at_rest(&actor) {
                    self.admit(node(Kind::Rest));
                }
            }
            return;
        }
    }

    fn last_pass(&mut self) -> Finding {
        let choices = all_buttons(self.land);
        let mut states = FxHashSet::default();
        let mut is_whole = true;
        let mut index = 0;
        while let Some(&Node { actor: from, elapsed, .. }) = self.nodes.get(index) {
            for &buttons in &choices {
                if self.budget == 0 {
                    return Finding::OutOfBudget;
                } else if buttons.has(Buttons::FIRE) && !self.land.may_fire(&from) {
                    is_whole = false;
                    continue;
                }
                let (mut actor, elapsed) = (from, elapsed + 1);
                let outcome = self.tick(&mut actor, buttons, elapsed);
                let (parent, stunt) = (index as u32, Stunt::Press(buttons));
                let node = |kind| Node { actor, kind, parent, stunt, ticks: 1, elapsed, cost: 0 };
                match outcome {
                    Tick::Finished => self.finish(node(Kind::Rest)),
                    Tick::Alive(..)
                        if states.insert((actor, self.trip.danger.map(|_| elapsed))) =>
                    {
                        self.budget = self.budget.saturating_sub(2 * RENT);
                        self.nodes.push(node(Kind::Exact));
                    }
                    Tick::Alive(..) | Tick::Lost => {}
                }
                if let Some(route) = self.route() {
                    return Finding::Way(route);
                }
            }
            index += 1;
        }
        if is_whole { Finding::NoWay } else { Finding::OutOfBudget }
    }
}

/// The sets of buttons that are likely to differ for a hero in this state.
fn likely_buttons(land: &Land, actor: &Actor, choices: &mut Vec<Buttons>) {
    let ways = || (-1..=1).map(|x| arrows(x, 0));
    choices.extend(ways().flat_map(|way| [way, way | Buttons::JUMP]));
    let is_held = !matches!(actor.kit.stance(), Stance::Free | Stance::WallSliding);
    if is_held || land.is_at_a_ladder(actor) {
        choices.extend(ways().map(|way| way | Buttons::UP));
    }
    if land.has_holds {
        choices.extend(ways().map(|way| way | Buttons::DOWN));
    }
    if is_held || (land.physics.drop_through && actor.body.grounded) {
        choices.push(Buttons::DOWN | Buttons::JUMP);
    }
    if land.physics.dash_distance > Subpixels::ZERO && actor.kit.can_dash() {
        choices.extend((-1..=1).flat_map(|x| (-1..=1).map(move |y| arrows(x, y) | Buttons::DASH)));
    }
    if land.may_fire(actor) && !actor.kit.has_shot_in_flight() {
        let aims = [(1, 0), (-1, 0), (0, -1)].into_iter();
        let aims = aims.filter(|&(x, y)| land.has_target(actor, (x.into(), y.into())));
        let held = Buttons::FIRE.with(Buttons::JUMP, actor.body.jump_held);
        choices.extend(aims.map(|(x, y)| arrows(x, y) | held));
    }
}

/// Every set of buttons that can make a difference to this hero in this level.
fn all_buttons(land: &Land) -> Vec<Buttons> {
    let dashes = land.physics.dash_distance > Subpixels::ZERO;
    let vertical = dashes || land.has_holds || land.armed || land.physics.drop_through;
    let others = [
        (Buttons::JUMP, true),
        (Buttons::UP, vertical),
        (Buttons::DOWN, vertical),
        (Buttons::DASH, dashes),
        (Buttons::FIRE, land.armed),
    ];
    crate::choices::sets_of(others.into_iter().filter(|(_, used)| *used).map(|(button, _)| button))
}
