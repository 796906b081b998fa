//! Joins moves into a way. A move is played only when it is the most promising left.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use surefoot_physics::{
    Actor, Buttons, Colour, Feats, Feature, Point, Rect, Subpixels, Ticks, TilePos, Tiles,
};

use super::moves::{Move, Stop};
use super::scene::{Moment, Perch, Scene};

/// Moves from one place to another, with the buttons that made them.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    /// Each move, and where it ended.
    pub(crate) steps: Vec<(Move, Stop)>,
    pub(crate) buttons: Vec<Buttons>,
}

impl Way {
    /// Its perches, for as long as it has fetched no key.
    pub(crate) fn keyless(&self) -> Vec<Perch> {
        let has_key =
            |stop: &Stop| Colour::EVERY.iter().any(|&it| stop.moment.actor.kit.has_key(it));
        let stops = self.steps.iter().map(|(_, stop)| stop);
        stops.take_while(|stop| !has_key(stop)).map(|stop| stop.perch).collect()
    }
}

struct Node {
    stop: Stop,
    cost: i32,
    parent: Option<(usize, Move)>,
    buttons: std::ops::Range<usize>,
}

/// What tells two stops apart.
type Key = (Perch, (u8, bool));

impl Scene<'_> {
    pub(crate) fn stop_at(&self, moment: Moment) -> Stop {
        Stop { moment, perch: self.perch_of(&moment.actor, Feats::default()) }
    }

    /// The hero's hull on each tick of `way`, for as long as the tiles do not hurt it.
    pub(crate) fn trail(&self, mut now: Moment, way: &Way) -> Vec<Rect> {
        let hulls = way.buttons.iter().map_while(|&buttons| {
            self.tick(&mut now, buttons).map(|_| self.physics.hull(&now.actor.body))
        });
        hulls.collect()
    }

    /// A way into the next chunk, or to the exit.
    pub(crate) fn way_out(&self, from: Moment) -> Option<Way> {
        let is_lock = |at: &TilePos| {
            matches!(self.grid.feature(*at), Some(Feature::Key(_) | Feature::Switch(_)))
        };
        let locks: Vec<_> = self.room.tiles().filter(is_lock).collect();
        let exit = self.exits.first()?.rect();
        let aim = |actor: &Actor| {
            let mut shut = locks.iter().filter(|&&at| match self.grid.feature(at) {
                Some(Feature::Key(colour) | Feature::Switch(colour)) => !actor.kit.has_key(colour),
                _ => false,
            });
            // The lowest first, and each one left counts for more than any distance.
            let next = shut.next_back().map(|lock| (lock.feet(), 1000 * (1 + shut.count() as i32)));
            next.unwrap_or((Point::new(exit.right, exit.top), 0))
        };
        self.search(from, aim, |stop| self.is_out(&stop.moment.actor))
    }

    /// The hero as it is put back after a hit.
    pub(crate) fn fresh_start(&self) -> Moment {
        let mut now = Moment { actor: Actor::at(self.room.start), tick: Ticks::ZERO };
        self.tick(&mut now, Buttons::NONE);
        now
    }

    pub(crate) fn way_to_place(&self, from: Moment, at: TilePos) -> Option<Way> {
        self.way_to(from, at.feet(), |stop| stop.perch == Perch::Floor(at))
    }

    /// A way to a stop that `is_goal`, looked for first toward `spot`.
    pub(crate) fn way_to(
        &self,
        from: Moment,
        spot: Point,
        is_goal: impl Fn(&Stop) -> bool,
    ) -> Option<Way> {
        self.search(from, |_| (spot, 0), is_goal)
    }

    /// `aim` tells what to make for next, and the cost of all that comes after it.
    fn search(
        &self,
        from: Moment,
        aim: impl Fn(&Actor) -> (Point, i32),
        is_goal: impl Fn(&Stop) -> bool,
    ) -> Option<Way> {
        let mut nodes =
            vec![Node { stop: self.stop_at(from), cost: 0, parent: None, buttons: 0..0 }];
        let mut seen = vec![self.key(nodes[0].stop.perch, &from.actor)];
        let (mut tape, mut open, mut offers) = (Vec::new(), BinaryHeap::new(), Vec::new());
        let mut budget = self.patience;
        loop {
            let (index, node) = (nodes.len() - 1, &nodes[nodes.len() - 1]);
            if index > 0 && is_goal(&node.stop) {
                return Some(way(&nodes, &tape));
            }
            let (spot, after) = aim(&node.stop.moment.actor);
            self.offer(node.stop, |step, effort, end: Point| {
                let left = after + ((end.y - spot.y).abs() * 2 + (end.x - spot.x).abs()).pixel();
                open.push(Reverse((node.cost + effort + left, offers.len())));
                offers.push((index, step, effort));
            });
            loop {
                let (parent, step, effort) = offers[open.pop()?.0.1];
                let Node { stop: from, cost, .. } = nodes[parent];
                if step.target().is_some_and(|to| seen.contains(&self.key(to, &from.moment.actor)))
                {
                    continue;
                }
                budget = budget.checked_sub(1)?;
                let start = tape.len();
                let Some(stop) = self.make(from, step, &mut tape) else { continue };
                let key = self.key(stop.perch, &stop.moment.actor);
                if seen.contains(&key) && !self.is_finished(&stop.moment.actor) {
                    tape.truncate(start);
                    continue;
                }
                seen.push(key);
                let (parent, buttons) = (Some((parent, step)), start..tape.len());
                nodes.push(Node { stop, cost: cost + effort, parent, buttons });
                break;
            }
        }
    }

    fn key(&self, perch: Perch, actor: &Actor) -> Key {
        (perch, self.progress(actor))
    }

    /// The keys held, as bits, and whether a hole has been shot in this chunk.
    pub(crate) fn progress(&self, actor: &Actor) -> (u8, bool) {
        let keys =
            Colour::EVERY.iter().fold(0, |bits, &it| bits << 1 | u8::from(actor.kit.has_key(it)));
        (keys, actor.kit.broken(self.grid).any(|at| self.room.rows().contains(&at.y)))
    }

    /// Tells `offer` each move worth trying, how much of an effort it is, and where it should end.
    fn offer(&self, from: Stop, mut offer: impl FnMut(Move, i32, Point)) {
        let (actor, physics) = (&from.moment.actor, self.physics);
        let here = actor.body.feet;
        let in_the_air = physics.rise(physics.air_jump_speed) * physics.air_jumps.into();
        let jump = physics.rise(physics.jump_speed) + in_the_air;
        let is_thrown = matches!(from.perch, Perch::Spring(_) | Perch::Air);
        if from.perch == Perch::Air {
            offer(Move::Go(Perch::Air), 0, here);
        } else if matches!(from.perch, Perch::Floor(_)) {
            for way in (-1..=1).filter(|&way| self.is_worth_a_shot(actor, way)) {
                offer(Move::Shoot(way), -200, here);
            }
        }
        if physics.wall_jump_speed > Subpixels::ZERO && !is_thrown {
            for side in [-1, 1] {
                let column = |steps| actor.body.tile().offset(side * steps, -2);
                if let Some(steps) = (1..=3).find(|&steps| self.is_wall(column(steps))) {
                    // Back to the same wall takes a quick turn in the air.
                    let is_same = steps == 1 && matches!(from.perch, Perch::Wall(_));
                    offer(
                        Move::Kick(side),
                        if is_same { 70 } else { 40 },
                        column(steps - 1).feet(),
                    );
                }
            }
        }
        for &to in self.perches.iter().filter(|&&to| to != from.perch) {
            let (across, rise, there) = self.offset(from, to);
            let tiles = (across + Subpixels::TILE / 2).tile();
            let is_ladder = |perch| {
                matches!(perch, Perch::Ladder(_)) || self.under(perch) == Some(Feature::Ladder)
            };
            let climbs = tiles == 0 && (is_ladder(to) || is_ladder(from.perch));
            let on_a_ramp = |perch| matches!(perch, Perch::Floor(at) if self.is_slope(at));
            let walks_up = on_a_ramp(to) && rise <= across + Subpixels::TILE / 2;
            let thrown = physics.rise((-actor.body.velocity.y).max(Subpixels::ZERO));
            if rise <= Subpixels::ZERO || climbs || walks_up || (is_thrown && rise < thrown) {
                let drop = if climbs { 0 } else { (-rise).tile().max(0) };
                offer(Move::Go(to), 12 + 6 * tiles + 6 * drop, there);
            }
            let jumps_on = (thrown - Subpixels::TILE..thrown + in_the_air).contains(&rise);
            if matches!(from.perch, Perch::Spring(_)) && physics.air_jumps > 0 && jumps_on {
                offer(Move::Hop(to), 30 + 6 * tiles, there);
            }
            if is_thrown || tiles > 5 || rise < -Subpixels::tiles(3) || climbs {
                continue;
            }
            let effort = 30 + 4 * tiles * tiles;
            if rise < jump {
                if tiles <= 3 {
                    offer(Move::Hop(to), effort, there);
                }
                offer(Move::Leap(to), effort + 10, there);
            }
            if rise + Subpixels::TILE > jump
                && rise < jump + physics.dash_distance - Subpixels::TILE
            {
                offer(Move::Dash(to, tiles > 2), effort + 70, there);
                offer(Move::Dash(to, tiles <= 2), effort + 90, there);
            }
        }
    }

    /// How far across and up `to` is from `from`, and where it is. A lift counts at its nearest.
    fn offset(&self, from: Stop, to: Perch) -> (Subpixels, Subpixels, Point) {
        let actor = &from.moment.actor;
        let nearest = |perch, other: Point| match perch {
            Perch::Lift(number) => {
                let (lift, sweep) = (self.lifts[number], self.lifts[number].sweep());
                let half = lift.width() / 2;
                let x = other.x.clamp(sweep.left + half, sweep.right - half);
                let lowest = lift.path().iter().map(|at| at.y).max().unwrap_or(sweep.top);
                Point::new(x, other.y.clamp(sweep.top, lowest))
            }
            _ => self.spot(perch, actor),
        };
        let there = nearest(to, actor.body.feet);
        let rides = matches!(from.perch, Perch::Lift(_));
        let here = if rides { nearest(from.perch, there) } else { actor.body.feet };
        ((there.x - here.x).abs(), here.y - there.y, there)
    }

    fn is_wall(&self, at: TilePos) -> bool {
        self.grid.tile(at).is_solid()
    }

    fn is_slope(&self, at: TilePos) -> bool {
        matches!(self.grid.feature(at), Some(Feature::Slope { .. }))
    }
}

/// The way to the newest node.
fn way(nodes: &[Node], tape: &[Buttons]) -> Way {
    let back = std::iter::successors(nodes.last(), |node| Some(&nodes[node.parent?.0]));
    let mut line: Vec<_> = back.filter_map(|node| Some((node.parent?.1, node))).collect();
    line.reverse();
    Way {
        steps: line.iter().map(|(step, node)| (*step, node.stop)).collect(),
        buttons: line.iter().flat_map(|(_, node)| &tape[node.buttons.clone()]).copied().collect(),
    }
}
