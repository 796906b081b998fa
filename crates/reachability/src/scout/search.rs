//! Best-first search by stunts. Every state in it was come to by real ticks from the first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;
use surefoot_physics::{
    Actor, Buttons, Feats, Inputs, Stance, StepEvents, Subpixels, Ticks, TilePos,
};

use super::compass::Compass;
use super::land::{Land, Place};
use super::node::{Kind, LIFT_RANGE, Node, likeness};
use super::repertoire::{Repertoire, rounds};
use super::stunt::{Stunt, is_at_rest};
use crate::keys::Keys;
use crate::route::{Route, Trip};

const LONGEST_FLIGHT: u32 = 1500;
/// How much the guess at what is left outweighs the time spent. Greed keeps the search narrow.
const GREED: u32 = 3;
/// What each round of stunts is put off by.
const PUT_OFF: [u32; 4] = [0, 60, 200, 500];
/// Past this many states, those in the middle of a flight are no longer kept.
const MOST_NODES: usize = 600_000;

/// What ends a search, apart from running out.
#[derive(Clone, Copy)]
pub(super) enum Until<'a> {
    Goal,
    /// The goal, or a place from which a way to it is known.
    Known(&'a FxHashSet<Place>),
    /// Nothing: it looks everywhere, and notes the tiles that it passes.
    Explored,
}

/// A priority, then the newest first; a node, and its next round.
type Queue = BinaryHeap<(Reverse<u32>, u32, u8)>;

pub(super) struct Search<'a> {
    pub(super) land: &'a Land<'a>,
    pub(super) compass: &'a Compass,
    pub(super) trip: &'a Trip<'a, Actor>,
    until: Until<'a>,
    pub(super) nodes: Vec<Node>,
    pub(super) seen: FxHashSet<u64>,
    /// The tiles in which the hero has stood, held on, or been thrown.
    pub(super) visited: FxHashSet<Place>,
    pub(super) passed: FxHashSet<TilePos>,
    jumped_from: FxHashSet<Place>,
    /// The lifts that it has ridden, and the places at which it has waited for them.
    boarded: FxHashSet<(usize, Keys, Option<TilePos>)>,
    /// The likely states and the long shots. Each gets a share of the time, so neither starves.
    queues: [Queue; 2],
    spent: [usize; 2],
    stunts: Vec<Stunt>,
    /// The ticks that may still be played.
    pub(super) budget: usize,
    pub(super) found: Option<u32>,
}

/// How one tick ended.
pub(super) enum Tick {
    Lost,
    Finished,
    Alive(StepEvents, Feats),
}

impl<'a> Search<'a> {
    pub(super) fn new(
        land: &'a Land,
        compass: &'a Compass,
        trip: &'a Trip<Actor>,
        until: Until<'a>,
    ) -> Self {
        let mut search = Self {
            land,
            compass,
            trip,
            until,
            nodes: Vec::new(),
            seen: FxHashSet::default(),
            visited: FxHashSet::default(),
            passed: FxHashSet::default(),
            jumped_from: FxHashSet::default(),
            boarded: FxHashSet::default(),
            queues: Default::default(),
            spent: [0; 2],
            stunts: Vec::new(),
            budget: 0,
            found: None,
        };
        search.start_from(trip.state);
        search
    }

    /// Adds a state that no stunt led to. A search that is to give a route has just one.
    pub(super) fn start_from(&mut self, actor: Actor) {
        let kind = if is_at_rest(&actor) { Kind::Rest } else { Kind::Thrown };
        let stunt = Stunt::Press(Buttons::NONE);
        self.admit(Node { actor, kind, parent: 0, stunt, ticks: 0, elapsed: 0, cost: 0 });
    }

    /// Goes on for `ticks` more at most, and tells whether it has found a way.
    pub(super) fn run(&mut self, ticks: usize) -> bool {
        self.budget = ticks;
        self.go_on()
    }

    pub(super) fn go_on(&mut self) -> bool {
        while self.found.is_none() && self.budget > 0 {
            let long_shot = self.queues[0].is_empty()
                || (!self.queues[1].is_empty() && 4 * self.spent[1] + 20_000 < self.spent[0]);
            let Some((_, index, round)) = self.queues[usize::from(long_shot)].pop() else { break };
            let before = self.budget;
            self.expand(index, round);
            self.spent[usize::from(long_shot)] += before - self.budget;
        }
        self.found.is_some()
    }

    fn expand(&mut self, index: u32, round: u8) {
        let (actor, kind) = (self.nodes[index as usize].actor, self.nodes[index as usize].kind);
        let mut stunts = std::mem::take(&mut self.stunts);
        let (land, compass, has_danger) = (self.land, self.compass, self.trip.danger.is_some());
        Repertoire {
            land,
            compass,
            actor: &actor,
            visited: &self.visited,
            has_danger,
            stunts: &mut stunts,
        }
        .fill(kind, round);
        self.budget = self.budget.saturating_sub(4);
        for stunt in stunts.drain(..) {
            if self.found.is_none() {
                self.play(index, stunt, None);
            }
        }
        self.stunts = stunts;
        if kind == Kind::Rest && (round == 1 || round == 3) {
            self.await_lifts(index, round == 3);
        }
        // To look everywhere, it is enough to jump from each tile at one speed.
        let is_repeat = matches!(self.until, Until::Explored)
            && (kind, round) == (Kind::Rest, 0)
            && land.lift_under(&actor).is_none()
            && !self.jumped_from.insert((actor.body.tile(), Keys::of(&actor.kit)));
        if round + 1 < rounds(kind) && !is_repeat {
            self.enqueue(index, round + 1);
        }
    }

    /// Waits at a place for each lift near it: at first only for those not yet ridden.
    fn await_lifts(&mut self, index: u32, ridden_too: bool) {
        let (land, actor) = (self.land, self.nodes[index as usize].actor);
        if land.lift_under(&actor).is_some() {
            return;
        }
        let (at, keys) = (actor.body.tile(), Keys::of(&actor.kit));
        for (number, lift) in land.lifts_within(land.physics.hull(&actor.body), LIFT_RANGE) {
            let wanted = ridden_too || !self.boarded.contains(&(number, keys, None));
            if wanted && self.found.is_none() && self.boarded.insert((number, keys, Some(at))) {
                self.play(index, Stunt::Wait(lift.period().0 as u16), Some(number));
            }
        }
    }

    /// Plays one tick, the last of `elapsed` since the search began.
    #[inline]
    pub(super) fn tick(&mut self, actor: &mut Actor, buttons: Buttons, elapsed: u32) -> Tick {
        // A tick looks at every lift, so that many of them make it dearer.
        self.budget = self.budget.saturating_sub(1 + self.land.grid.lifts().len() / 32);
        let (events, feats) = self.land.physics.act(actor, buttons, self.land.grid);
        let hull = self.land.physics.hull(&actor.body);
        if events.harmed
            || self.trip.danger.is_some_and(|it| it(hull, self.trip.tick + Ticks(elapsed)))
        {
            Tick::Lost
        } else if self.land.level.is_goal(hull) {
            Tick::Finished
        } else {
            Tick::Alive(events, feats)
        }
    }

    /// Plays a stunt to its end, and admits the states along its way that are worth going on from.
    fn play(&mut self, parent: u32, stunt: Stunt, awaited: Option<usize>) {
        let (land, from) = (self.land, &self.nodes[parent as usize]);
        let (start, elapsed, cost) = (from.actor, from.elapsed, from.cost);
        let is_free = matches!(stunt, Stunt::Wait(_)) && self.trip.danger.is_none();
        let node = |actor: Actor, kind, ticks: u32| {
            let cost = cost + if is_free { 2 } else { ticks };
            Node { actor, kind, parent, stunt, ticks, elapsed: elapsed + ticks, cost }
        };
        let (mut actor, mut has_flown, mut was_blocked) = (start, !is_at_rest(&start), false);
        let longest =
            LONGEST_FLIGHT + if let Stunt::Wait(ticks) = stunt { ticks.into() } else { 0 };
        for ticks in 1..longest {
            let before = actor;
            let buttons = stunt.buttons(land, &start, &actor, ticks - 1);
            let (events, feats) = match self.tick(&mut actor, buttons, elapsed + ticks) {
                Tick::Lost => return,
                Tick::Finished => return self.finish(node(actor, Kind::Rest, ticks)),
                Tick::Alive(events, feats) => (events, feats),
            };
            let moved_on = actor.body.tile() != before.body.tile();
            if moved_on && matches!(self.until, Until::Explored) {
                self.passed.extend(land.physics.hull(&actor.body).tiles());
            }
            if feats.sprang {
                return self.admit(node(actor, Kind::Thrown, ticks));
            } else if is_at_rest(&actor) {
                if has_flown || stunt.is_done_at_rest(&start, &actor, ticks) {
                    return self.admit(node(actor, Kind::Rest, ticks));
                } else if let Some(lift) = awaited.filter(|_| ticks % 10 == 1) {
                    if land.lift_under(&actor).is_some() {
                        return self.admit(node(actor, Kind::Rest, ticks));
                    } else if self.is_in_range(lift, &actor) {
                        self.admit(node(actor, Kind::Waited(lift as u32), ticks));
                    }
                }
                continue;
            }
            if !std::mem::replace(&mut has_flown, true)
                && before.body.grounded
                && matches!(stunt, Stunt::Go(_, 0))
            {
                self.admit(node(before, Kind::Brink, ticks - 1));
            }
            let is_dashing = |actor: &Actor| actor.kit.stance() == Stance::Dashing;
            let peaks = before.body.velocity.y.0 < 0 && actor.body.velocity.y.0 >= 0;
            let is_apex = (peaks || is_dashing(&before)) && !is_dashing(&actor);
            let new_row = actor.body.tile().y != before.body.tile().y;
            let new_wall = events.blocked && (!was_blocked || new_row || is_apex);
            was_blocked = events.blocked;
            if is_dashing(&actor) {
                continue;
            }
            if new_wall && land.physics.wall_jump_speed > Subpixels::ZERO {
                self.admit(node(actor, Kind::Wall, ticks));
            }
            if (moved_on || is_apex) && land.is_at_a_ladder(&actor) {
                self.admit(node(actor, Kind::Rung, ticks));
            }
            let glides_on = moved_on && events.gliding;
            if (is_apex || new_row || glides_on || feats.key.is_some())
                && self.nodes.len() < MOST_NODES
            {
                self.admit(node(actor, if is_apex { Kind::Apex } else { Kind::Air }, ticks));
            }
        }
    }

    /// Whether a jump made now might meet the lift.
    fn is_in_range(&self, lift: usize, actor: &Actor) -> bool {
        let (physics, feet) = (&self.land.physics, actor.body.feet);
        let deck = self.land.deck_seen_from(lift, actor, 20);
        let aloft =
            physics.rise(physics.air_jump_speed) * physics.air_jumps.into() + physics.dash_distance;
        let gap = (deck.left - feet.x).max(feet.x - deck.right);
        let range = physics.run_speed * (2 * physics.jump_speed.0 / physics.gravity.0 + 12) + aloft;
        gap < range
            && feet.y - deck.top < physics.rise(physics.jump_speed) + aloft + Subpixels::TILE
    }

    pub(super) fn finish(&mut self, node: Node) {
        if matches!(self.until, Until::Explored) {
            self.passed.extend(self.land.physics.hull(&node.actor.body).tiles());
        } else if self.found.is_none() {
            self.found = Some(self.nodes.len() as u32);
            self.nodes.push(node);
        }
    }

    /// The phase of the dangers at that time, if there are any.
    #[inline]
    pub(super) fn time(&self, elapsed: u32) -> u32 {
        if self.trip.danger.is_some() { elapsed / 10 } else { 0 }
    }

    /// Keeps a state that is unlike those before it, and gives it its turn.
    #[inline]
    pub(super) fn admit(&mut self, node: Node) {
        let (land, actor) = (self.land, &node.actor);
        if !self.seen.insert(likeness(land, actor, node.kind, self.time(node.elapsed))) {
            return;
        }
        let keys = Keys::of(&actor.kit);
        if let Some(lift) = land.lift_under(actor) {
            self.boarded.insert((lift, keys, None));
        } else if node.kind == Kind::Rest && actor.body.grounded {
            self.visited.extend(land.places_under(actor));
            if let Until::Known(known) = self.until
                && land.places_under(actor).next().is_some_and(|place| known.contains(&place))
            {
                return self.finish(node);
            }
        } else if matches!(node.kind, Kind::Rest | Kind::Thrown) {
            self.visited.insert((actor.body.tile(), keys));
        }
        self.nodes.push(node);
        self.enqueue(self.nodes.len() as u32 - 1, 0);
    }

    #[inline]
    fn enqueue(&mut self, index: u32, round: u8) {
        let Node { actor, kind, cost, .. } = &self.nodes[index as usize];
        let left = self.compass.read(actor.body.tile(), Keys::of(&actor.kit));
        let (long_shot, put_off) = match (kind, round) {
            (Kind::Rest, _) => (round == 3, PUT_OFF[usize::from(round)]),
            (Kind::Air, _) | (Kind::Apex, 1..) => (true, PUT_OFF[3]),
            (Kind::Apex, 0) => (false, PUT_OFF[2]),
            (Kind::Wall, 0) => (false, PUT_OFF[1] * 2),
            (_, 0) => (false, 0),
            (_, _) => (false, PUT_OFF[2]),
        };
        let is_aimless = matches!(self.until, Until::Explored);
        let priority = put_off + if is_aimless { 0 } else { cost + GREED * left };
        self.queues[usize::from(long_shot)].push((Reverse(priority), index, round));
    }

    /// The nodes on the way that was found, the last first.
    pub(super) fn way(&self) -> impl Iterator<Item = &Node> {
        let indices = std::iter::successors(self.found, |&index| {
            (index > 0).then(|| self.nodes[index as usize].parent)
        });
        indices.map(|index| &self.nodes[index as usize])
    }

    /// The way that was found, played again for its buttons.
    pub(super) fn route(&self) -> Option<Route> {
        self.found?;
        let (mut route, mut hop) = (Route::default(), Inputs::default());
        for node in self.way().collect::<Vec<_>>().into_iter().rev() {
            let start = self.nodes[node.parent as usize].actor;
            let mut actor = start;
            for tick in 0..node.ticks {
                let buttons = node.stunt.buttons(self.land, &start, &actor, tick);
                self.land.physics.act(&mut actor, buttons, self.land.grid);
                hop.push(buttons);
            }
            if node.kind == Kind::Rest && node.ticks > 0 {
                route.hops.push(std::mem::take(&mut hop));
            }
        }
        Some(route)
    }
}
