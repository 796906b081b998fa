//! Joins the table's moves into one list of inputs, replaying each from the state that the last left.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;
use surefoot_physics::{Buttons, Inputs, Subpixels, Ticks, TilePos};

use crate::maneuver::{Flight, Maneuver};
use crate::map::Map;
use crate::motion::{Motion, Pose};
use crate::route::{Route, Trip};

const LONGEST_HOP: usize = 900;
const PAUSE: u32 = 10;
/// What stopping and lining up before a move roughly costs, in ticks.
const CARE: u32 = 14;
/// How much the distance left outweighs the time spent. Greed keeps the search narrow.
const GREED: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Hop {
    /// A move's maneuver, begun at once with whatever momentum there is.
    Fluid(u32),
    /// A stop in the middle of the tile, then the move's own script.
    Careful(u32),
    /// Stand still.
    Pause,
    /// From the air, come down this many columns away.
    Descend(i32),
}

struct Node<S> {
    state: S,
    elapsed: u32,
    parent: usize,
    /// The buttons since the parent, as a range of the search's tape.
    buttons: std::ops::Range<usize>,
}

/// How a stretch of ticks ended.
#[derive(PartialEq)]
enum End {
    Goal,
    Alive,
    Lost,
}

struct Search<'a, M: Motion> {
    map: &'a Map<'a, M>,
    trip: &'a Trip<'a, M::State>,
    nodes: Vec<Node<M::State>>,
    tape: Vec<Buttons>,
    open: BinaryHeap<Reverse<(u32, Reverse<usize>, Hop)>>,
    seen: FxHashSet<(TilePos, i32, i32, u32)>,
}

/// Follows the table's distances from the trip's state, trying at most `budget` hops.
pub(crate) fn search<M: Motion>(
    map: &Map<M>,
    trip: &Trip<M::State>,
    mut budget: usize,
) -> Option<Route> {
    let mut search = Search {
        map,
        trip,
        nodes: vec![Node { state: trip.state.clone(), elapsed: 0, parent: 0, buttons: 0..0 }],
        tape: Vec::new(),
        open: BinaryHeap::new(),
        seen: FxHashSet::default(),
    };
    search.offer_hops(0);
    let first_footing = map.footing(&map.motion.pose(&trip.state));
    let mut near_enough =
        trip.horizon.zip(first_footing).map(|(horizon, (_, left))| left.saturating_sub(horizon.0));
    while let Some(Reverse((estimate, Reverse(parent), hop))) = search.open.pop() {
        budget = budget.checked_sub(1)?;
        if let Hop::Fluid(index) = hop {
            search.open.push(Reverse((estimate + CARE, Reverse(parent), Hop::Careful(index))));
        }
        let mut state = search.nodes[parent].state.clone();
        let start = search.tape.len();
        let end = search.play(&mut state, parent, hop);
        let elapsed = search.nodes[parent].elapsed + (search.tape.len() - start) as u32;
        let pose = map.motion.pose(&state);
        let distance = map.footing(&pose).map(|(_, distance)| distance);
        if end == End::Lost
            || (end == End::Alive && !(distance.is_some() && search.is_new(&pose, elapsed)))
        {
            search.tape.truncate(start);
            continue;
        }
        search.nodes.push(Node { state, elapsed, parent, buttons: start..search.tape.len() });
        let is_near = trip.horizon.zip(distance).is_some_and(|(horizon, distance)| {
            distance < *near_enough.get_or_insert(distance.saturating_sub(horizon.0))
        });
        // A route that ends short of the goal ends at rest, so that it strands nobody mid-stride.
        let arrived = is_near && pose.velocity.x == Subpixels::ZERO;
        if is_near {
            search.open.push(Reverse((0, Reverse(search.nodes.len() - 1), Hop::Pause)));
        }
        if end == End::Goal || arrived {
            return Some(search.route());
        }
        search.offer_hops(search.nodes.len() - 1);
    }
    None
}

impl<M: Motion> Search<'_, M> {
    fn is_new(&mut self, pose: &Pose, elapsed: u32) -> bool {
        let third_of_top = (self.map.table.gait.top_speed.0 / 3).max(1);
        let speed = pose.velocity.x.0.signum() + pose.velocity.x.0 / third_of_top;
        let phase = if self.trip.danger.is_some() { elapsed / PAUSE } else { 0 };
        self.seen.insert((pose.tile(), pose.feet().x.pixel() / 6, speed, phase))
    }

    fn offer_hops(&mut self, index: usize) {
        let (map, node) = (self.map, &self.nodes[index]);
        let pose = map.motion.pose(&node.state);
        let mut offer = |ticks: u32, left: u32, hop| {
            self.open.push(Reverse((node.elapsed + ticks + GREED * left, Reverse(index), hop)));
        };
        let Some((at, distance)) = map.footing(&pose) else {
            for columns in -8..=8 {
                offer(i32::unsigned_abs(columns), 0, Hop::Descend(columns));
            }
            return;
        };
        if self.trip.danger.is_some() || distance == 0 {
            offer(PAUSE, distance, Hop::Pause);
        }
        if let Some(finish) = map.graph.finish(at) {
            offer(distance, 0, Hop::Fluid(finish as u32));
        }
        let table = map.table;
        table.tree.walk(
            &map.level.grid,
            at,
            |_, _| {},
            |index| {
                let each = &table.moves()[index];
                if let Some(left) =
                    map.graph.distance(at.offset(each.landing().x, each.landing().y))
                {
                    offer(each.ticks(), left, Hop::Fluid(index as u32));
                }
            },
        );
    }

    fn play(&mut self, state: &mut M::State, parent: usize, hop: Hop) -> End {
        let (map, trip) = (self.map, self.trip);
        let (motion, table) = (map.motion, map.table);
        let gait = &table.gait;
        let node = &self.nodes[parent];
        let pose = motion.pose(state);
        let at = map.footing(&pose).map_or(pose.tile(), |(at, _)| at);
        let middle = at.feet().x;
        // What was held before the trip is unknown, so it may have been jump.
        let jump_was_held = parent == 0 || self.tape[node.buttons.end - 1].has(Buttons::JUMP);
        let mut now = trip.tick + Ticks(node.elapsed);
        let tape = &mut self.tape;
        // Plays what `choose` gives until it gives nothing.
        let mut follow = |choose: &mut dyn FnMut(&Pose, usize) -> Option<Buttons>| {
            for tick in 0..LONGEST_HOP {
                let Some(buttons) = choose(&motion.pose(state), tick) else { return End::Alive };
                motion.step(state, buttons, &map.level.grid);
                tape.push(buttons);
                now += Ticks(1);
                let hull = motion.pose(state).hull;
                if map.is_fatal(trip, hull, now) {
                    return End::Lost;
                } else if map.level.is_goal(hull) {
                    return End::Goal;
                }
            }
            End::Lost
        };
        match hop {
            Hop::Pause => follow(&mut |pose, tick| {
                (tick < PAUSE as usize || !pose.grounded).then(|| gait.halt(pose))
            }),
            Hop::Descend(columns) => follow(&mut |pose, tick| {
                let target = middle + Subpixels::tiles(columns);
                let done = tick > 0 && map.footing(pose).is_some();
                let resting = pose.grounded && tick > 0 && pose.velocity.x == Subpixels::ZERO;
                (!done && !resting).then(|| gait.steer(pose, target))
            }),
            Hop::Fluid(index) => {
                let each = &table.moves()[index as usize];
                let target = at.offset(each.landing().x, each.landing().y);
                let walks = each.maneuver.presses == 0 && each.landing().y == 0;
                // Aiming past the next tile keeps a walk from braking on every one.
                let aim = each.maneuver.aim + Subpixels::tiles(if walks { 8 } else { 0 });
                let maneuver = Maneuver { aim, ..each.maneuver };
                let mut flight = Flight::new(&maneuver, gait, middle);
                let mut has_flown = false;
                follow(&mut |pose, tick| {
                    has_flown |= !pose.grounded;
                    let stalled = tick > 2 && pose.velocity.x == Subpixels::ZERO;
                    if pose.grounded && tick > 0 && (has_flown || stalled || pose.tile() == target)
                    {
                        None
                    } else if tick == 0 && jump_was_held {
                        Some(Buttons::NONE)
                    } else {
                        Some(flight.buttons(pose))
                    }
                })
            }
            Hop::Careful(index) => {
                let mut script = table.moves()[index as usize].script().iter();
                let mut lined_up = false;
                follow(&mut |pose, tick| {
                    lined_up |= tick > 0
                        && pose.velocity.x == Subpixels::ZERO
                        && (pose.feet().x - middle).abs() <= gait.tolerance();
                    if lined_up {
                        script.next().or((!pose.grounded).then_some(Buttons::NONE))
                    } else {
                        Some(gait.steer(pose, middle))
                    }
                })
            }
        }
    }

    /// The route to the newest node.
    fn route(&self) -> Route {
        let ancestors =
            std::iter::successors(self.nodes.last(), |node| Some(&self.nodes[node.parent]));
        let mut hops: Vec<Inputs> = ancestors
            .take_while(|node| !node.buttons.is_empty())
            .map(|node| self.tape[node.buttons.clone()].iter().copied().collect())
            .collect();
        hops.reverse();
        Route { hops }
    }
}
