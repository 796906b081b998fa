//! Best-first search over true states, tick by tick, for the ways that the table does not know.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};
use surefoot_physics::{Buttons, Inputs, Subpixels, Ticks, TilePos};

use super::compass::Compass;
use super::hops;
use super::leaps::{Leap, leaps};
use crate::choices;
use crate::map::Map;
use crate::motion::{Motion, Pose};
use crate::route::{Finding, Route, Trip};

/// How finely a pass tells states apart, in subpixels of place and of speed. Coarse passes find
/// most ways quickly; only the last, with no grain, can show that there is none.
const GRAINS: [Option<(i32, i32)>; 4] =
    [Some((1536, 256)), Some((768, 128)), Some((256, 64)), None];
/// The longest that a button is held while waiting for the state to leave its grain.
const LONGEST_HOLD: u8 = 8;

struct Node<S> {
    state: S,
    elapsed: u32,
    parent: u32,
    buttons: Buttons,
    held_for: u8,
    /// Presses of jump since the last floor, which stand in for counters that a pose hides.
    presses: u8,
}

/// Searches from the trip's state, spending `budget`: one for each state that is expanded. A step
/// function that reads more than left, right and jump gets that budget again for the other buttons.
///
/// With `to_known_place`, any place from which the table knows a way counts as the goal.
pub(crate) fn search<M: Motion>(
    map: &Map<M>,
    trip: &Trip<M::State>,
    budget: usize,
    to_known_place: bool,
) -> Finding {
    let with =
        |choices: &[Buttons], grains| passes(map, trip, budget, to_known_place, choices, grains);
    let mut finding = with(&choices::sets_of([Buttons::JUMP]), &GRAINS);
    if matches!(finding, Finding::Way(_)) {
        return finding;
    }
    let unusual = choices::unusual(map.motion, map.level);
    if !unusual.is_empty() {
        finding = with(&choices::sets_of([Buttons::JUMP].into_iter().chain(unusual)), &GRAINS);
    }
    // Play can miss a button, so "no way" stands only once all have been tried in every state.
    if matches!(finding, Finding::NoWay) && map.motion.buttons_read().is_none() {
        finding = with(&choices::every_set_of(Buttons::EVERY.iter().copied()), &[None]);
    }
    finding
}

fn passes<M: Motion>(
    map: &Map<M>,
    trip: &Trip<M::State>,
    budget: usize,
    to_known_place: bool,
    choices: &[Buttons],
    grains: &[Option<(i32, i32)>],
) -> Finding {
    let compass = Compass::of(map, map.motion.pose(&trip.state).tile(), budget);
    let mut left = budget;
    for (number, &grain) in grains.iter().enumerate() {
        let share = if grain.is_some() { left * 2 / 5 } else { left };
        let (state, buttons) = (trip.state.clone(), Buttons::NONE);
        let mut pass = Pass {
            map,
            trip,
            compass: &compass,
            choices,
            grain,
            to_known_place,
            budget: share,
            nodes: vec![Node { state, elapsed: 0, parent: 0, buttons, held_for: 0, presses: 0 }],
            open: BinaryHeap::from([(Reverse(0), 0)]),
            buckets: FxHashSet::default(),
            states: FxHashSet::default(),
            handed_over: FxHashSet::default(),
            crowds: vec![0; compass.slots()],
            ledges: (number == 0 && grain.is_some()).then(FxHashMap::default),
        };
        match pass.run() {
            Finding::NoWay if grain.is_some() => {}
            Finding::OutOfBudget => {}
            found => return found,
        }
        left -= share - pass.budget;
    }
    Finding::OutOfBudget
}

/// Place, speeds, flags and phase, as coarse as a grain, and what must never be merged.
type Bucket = (i32, i32, (i8, i8), (bool, Buttons, u8), u16, u32);

/// The search at one grain.
struct Pass<'a, M: Motion> {
    map: &'a Map<'a, M>,
    trip: &'a Trip<'a, M::State>,
    compass: &'a Compass,
    choices: &'a [Buttons],
    grain: Option<(i32, i32)>,
    to_known_place: bool,
    budget: usize,
    nodes: Vec<Node<M::State>>,
    open: BinaryHeap<(Reverse<u32>, u32)>,
    buckets: FxHashSet<Bucket>,
    states: FxHashSet<(M::State, Option<u32>)>,
    /// The places, with a direction, from which the table has been asked for the rest of the way.
    handed_over: FxHashSet<(TilePos, i32)>,
    /// For each slot of the compass, the states that have been in it.
    crowds: Vec<u32>,
    /// In the pass that tries leaps: the highest speed at which each ledge has been left each way.
    ledges: Option<FxHashMap<(TilePos, i32), Subpixels>>,
}

impl<M: Motion> Pass<'_, M> {
    fn run(&mut self) -> Finding {
        while let Some((_, index)) = self.open.pop() {
            let Some(left) = self.budget.checked_sub(1) else { return Finding::OutOfBudget };
            self.budget = left;
            let waiting = self.open.len();
            for &buttons in self.choices {
                if let Some(route) = self.hold(index, buttons) {
                    return Finding::Way(route);
                }
            }
            // More buttons make more states, and a budget bounds memory too.
            if self.choices.len() > 6 {
                self.budget = self.budget.saturating_sub((self.open.len() - waiting) / 3);
            }
        }
        Finding::NoWay
    }

    #[inline]
    fn bucket(&self, pose: &Pose, node: &Node<M::State>) -> Bucket {
        let (place, speed) = self.grain.unwrap_or((1, 1));
        let (feet, velocity) = (pose.feet(), pose.velocity);
        let phase = if self.trip.danger.is_some() { node.elapsed / 8 } else { 0 };
        let flags =
            (pose.grounded, node.buttons.without(Buttons::LEFT | Buttons::RIGHT), node.presses);
        let speeds = (velocity.x.0.div_euclid(speed) as i8, velocity.y.0.div_euclid(speed) as i8);
        let (x, y) = (feet.x.0.div_euclid(place), feet.y.0.div_euclid(place));
        (x, y, speeds, flags, phase as u16, self.map.motion.never_merged(&node.state))
    }

    /// Holds `buttons` from node number `parent` until the state leaves its grain.
    #[inline]
    fn hold(&mut self, parent: u32, buttons: Buttons) -> Option<Route> {
        let (map, trip, from) = (self.map, self.trip, &self.nodes[parent as usize]);
        let before = map.motion.pose(&from.state);
        let pressed = buttons.has(Buttons::JUMP) && !from.buttons.has(Buttons::JUMP);
        let presses = match before.grounded {
            true => 0,
            false => (from.presses + u8::from(pressed)).min(map.most_presses()),
        };
        let home = self.bucket(&before, from);
        let (state, elapsed) = (from.state.clone(), from.elapsed);
        let mut node = Node { state, elapsed, parent, buttons, held_for: 0, presses };
        let (pose, is_new) = loop {
            map.motion.step(&mut node.state, buttons, &map.level.grid);
            (node.elapsed, node.held_for) = (node.elapsed + 1, node.held_for + 1);
            let pose = map.motion.pose(&node.state);
            if map.is_fatal(trip, pose.hull, trip.tick + Ticks(node.elapsed)) {
                return None;
            } else if map.level.is_goal(pose.hull) {
                break (pose, true);
            } else if self.grain.is_none() {
                let phase = trip.danger.map(|_| node.elapsed);
                break (pose, self.states.insert((node.state.clone(), phase)));
            }
            let here = self.bucket(&pose, &node);
            if here != home || node.held_for == LONGEST_HOLD {
                break (pose, self.buckets.insert(here));
            }
        };
        let runs_off = before.grounded && !pose.grounded && !buttons.has(Buttons::JUMP);
        let route = if is_new { self.admit(node, &pose) } else { None };
        route.or_else(|| runs_off.then(|| self.leap(parent, buttons.horizontal()))?)
    }

    /// Tries the leaps from node number `from`, unless a faster hero has had a go at that ledge.
    fn leap(&mut self, from: u32, direction: i32) -> Option<Route> {
        let (motion, node) = (self.map.motion, &self.nodes[from as usize]);
        let (pose, elapsed) = (motion.pose(&node.state), node.elapsed);
        let fastest = self.ledges.as_mut()?.entry((pose.tile(), direction)).or_default();
        if pose.velocity.x * direction <= *fastest {
            return None;
        }
        *fastest = pose.velocity.x * direction;
        let (leaps, ticks) = leaps(self.map, &self.trip_from(node), direction);
        self.budget = self.budget.saturating_sub(ticks / 6);
        leaps.into_iter().find_map(|Leap { inputs, state }| {
            let (pose, elapsed) = (motion.pose(&state), elapsed + inputs.ticks().0);
            // A node for each tick, of which only the last has its true state and is expanded.
            let mut parent = from;
            for buttons in inputs.iter() {
                let state = state.clone();
                self.nodes.push(Node { state, elapsed, parent, buttons, held_for: 1, presses: 0 });
                parent = self.nodes.len() as u32 - 1;
            }
            let last = self.nodes.pop()?;
            if self.buckets.insert(self.bucket(&pose, &last)) || !pose.grounded {
                return self.admit(last, &pose);
            }
            self.nodes.truncate(self.nodes.len() + 1 - inputs.ticks().0 as usize);
            None
        })
    }

    /// Returns the whole way if `node` ends it or the table can. Otherwise it waits its turn.
    #[inline]
    fn admit(&mut self, node: Node<M::State>, pose: &Pose) -> Option<Route> {
        let map = self.map;
        if map.level.is_goal(pose.hull) {
            return Some(Route { hops: vec![self.inputs_to(&node)] });
        }
        if let Some((at, _)) = map.footing(pose)
            && self.handed_over.insert((at, pose.velocity.x.0.signum()))
        {
            let budget = map.hop_budget().min(self.budget);
            let rest = match self.to_known_place {
                true => Some(Route::default()),
                false => hops::search(map, &self.trip_from(&node), budget),
            };
            if let Some(mut route) = rest {
                route.hops.insert(0, self.inputs_to(&node));
                return Some(route);
            }
            self.budget -= budget;
        }
        // A tile that many states have been in is put off, so that a false lead cannot hold the
        // search for long.
        let (slot, steps) = self.compass.read(pose.tile());
        self.crowds[slot] += 1;
        self.open.push((Reverse(steps + self.crowds[slot].isqrt()), self.nodes.len() as u32));
        self.nodes.push(node);
        None
    }

    fn trip_from(&self, node: &Node<M::State>) -> Trip<'_, M::State> {
        Trip { state: node.state.clone(), tick: self.trip.tick + Ticks(node.elapsed), ..*self.trip }
    }

    fn inputs_to(&self, last: &Node<M::State>) -> Inputs {
        let ancestors =
            std::iter::successors(Some(last), |node| Some(&self.nodes[node.parent as usize]));
        let holds: Vec<_> = ancestors.take_while(|node| node.held_for > 0).collect();
        let mut inputs = Inputs::default();
        holds.iter().rev().for_each(|node| inputs.hold(node.buttons, Ticks(node.held_for.into())));
        inputs
    }
}
