//! Best-first search over true states, tick by tick, for the ways that the table does not know.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use rustc_hash::FxHashSet;
use surefoot_physics::{Buttons, Inputs, Subpixels, Ticks, Tile, TilePos, Tiles};

use super::hops;
use crate::graph::is_goal_tile;
use crate::guide::{Guide, Route, Trip};
use crate::{Motion, Pose};

/// How finely a pass tells states apart, in subpixels of place and of speed. Coarse passes find
/// most ways quickly; only the last, with no grain, can show that there is none.
const GRAINS: [Option<(i32, i32)>; 4] =
    [Some((1536, 256)), Some((768, 128)), Some((256, 64)), None];
/// The longest that a button is held while waiting for the state to leave its grain.
const LONGEST_HOLD: u8 = 8;

pub(crate) enum Finding {
    Way(Route),
    /// Every state that the hero can be in has been tried.
    NoWay,
    OutOfBudget,
}

struct Node<S> {
    state: S,
    elapsed: u32,
    parent: u32,
    buttons: Buttons,
    held_for: u8,
    /// Presses of jump since the last floor, which stand in for counters that a pose hides.
    presses: u8,
}

/// Searches from the trip's state, spending `budget`: one for each state that is expanded.
///
/// With `to_known_place`, any place from which the table knows a way counts as the goal.
pub(crate) fn search<M: Motion>(
    guide: &Guide<M>,
    trip: &Trip<M::State>,
    budget: usize,
    to_known_place: bool,
) -> Finding {
    let compass = Compass::of(guide, guide.motion().pose(&trip.state).tile(), budget);
    let mut left = budget;
    for (pass, grain) in GRAINS.into_iter().enumerate() {
        let mut share = if pass + 1 < GRAINS.len() { left * 2 / 5 } else { left };
        left -= share;
        match search_at(guide, trip, &compass, grain, &mut share, to_known_place) {
            Finding::NoWay if grain.is_some() => {}
            Finding::OutOfBudget => {}
            found => return found,
        }
        left += share;
    }
    Finding::OutOfBudget
}

fn search_at<M: Motion>(
    guide: &Guide<M>,
    trip: &Trip<M::State>,
    compass: &Compass,
    grain: Option<(i32, i32)>,
    budget: &mut usize,
    to_known_place: bool,
) -> Finding {
    let motion = guide.motion();
    let bucket = |pose: &Pose, buttons: Buttons, presses: u8, elapsed: u32| {
        let (place, speed) = grain.unwrap_or((1, 1));
        let (feet, velocity) = (pose.feet(), pose.velocity);
        let phase = if trip.danger.is_some() { elapsed / 8 } else { 0 };
        let flags = (pose.grounded, buttons.has(Buttons::JUMP), presses);
        let speeds = (velocity.x.0.div_euclid(speed) as i8, velocity.y.0.div_euclid(speed) as i8);
        (feet.x.0.div_euclid(place), feet.y.0.div_euclid(place), speeds, flags, phase as u16)
    };
    let (state, buttons) = (trip.state.clone(), Buttons::NONE);
    let mut nodes = vec![Node { state, elapsed: 0, parent: 0, buttons, held_for: 0, presses: 0 }];
    let mut open = BinaryHeap::from([(Reverse(0), 0u32)]);
    let (mut buckets, mut states) = (FxHashSet::default(), FxHashSet::default());
    let mut handed_over = FxHashSet::default();
    let mut crowds = vec![0u32; compass.steps.len() + 1];

    while let Some((_, index)) = open.pop() {
        let Some(left) = budget.checked_sub(1) else { return Finding::OutOfBudget };
        *budget = left;
        'choices: for choice in 0..6 {
            let buttons = Buttons::toward(choice % 3 - 1).with(Buttons::JUMP, choice >= 3);
            let from = &nodes[index as usize];
            let before = motion.pose(&from.state);
            let pressed = buttons.has(Buttons::JUMP) && !from.buttons.has(Buttons::JUMP);
            let presses = if before.grounded {
                0
            } else {
                (from.presses + u8::from(pressed)).min(guide.most_presses())
            };
            let home = bucket(&before, from.buttons, from.presses, from.elapsed);
            let (state, elapsed) = (from.state.clone(), from.elapsed);
            let mut node = Node { state, elapsed, parent: index, buttons, held_for: 0, presses };
            let (pose, is_new) = loop {
                motion.step(&mut node.state, buttons, &guide.level.grid);
                (node.elapsed, node.held_for) = (node.elapsed + 1, node.held_for + 1);
                let pose = motion.pose(&node.state);
                if guide.is_fatal(trip, pose.hull, trip.tick + Ticks(node.elapsed)) {
                    continue 'choices;
                } else if guide.level.is_goal(pose.hull) {
                    return Finding::Way(Route { hops: vec![inputs_to(&node, &nodes)] });
                } else if grain.is_none() {
                    let phase = trip.danger.map(|_| node.elapsed);
                    break (pose, states.insert((node.state.clone(), phase)));
                }
                let here = bucket(&pose, buttons, presses, node.elapsed);
                if here != home || node.held_for == LONGEST_HOLD {
                    break (pose, buckets.insert(here));
                }
            };
            if !is_new {
                continue;
            }
            if let Some((at, _)) = guide.footing(&pose)
                && handed_over.insert((at, pose.velocity.x.0.signum()))
            {
                let tick = trip.tick + Ticks(node.elapsed);
                let onward = Trip { state: node.state.clone(), tick, ..*trip };
                let rest = match to_known_place {
                    true => Some(Route::default()),
                    false => hops::search(guide, &onward, guide.hop_budget().min(*budget)),
                };
                if let Some(mut route) = rest {
                    route.hops.insert(0, inputs_to(&node, &nodes));
                    return Finding::Way(route);
                }
                *budget = budget.saturating_sub(guide.hop_budget());
            }
            // A tile that many states have been in is put off, so that a false lead cannot hold
            // the search for long.
            let (slot, steps) = compass.read(pose.tile());
            crowds[slot] += 1;
            open.push((Reverse(steps + crowds[slot].isqrt()), nodes.len() as u32));
            nodes.push(node);
        }
    }
    Finding::NoWay
}

fn inputs_to<S>(last: &Node<S>, nodes: &[Node<S>]) -> Inputs {
    let ancestors = std::iter::successors(Some(last), |node| Some(&nodes[node.parent as usize]));
    let holds: Vec<_> = ancestors.take_while(|node| node.held_for > 0).collect();
    let mut inputs = Inputs::default();
    holds.iter().rev().for_each(|node| inputs.hold(node.buttons, Ticks(node.held_for.into())));
    inputs
}

/// For each tile near the search, the steps through open space to the goal or to a place from which
/// the table knows a way.
struct Compass {
    corner: TilePos,
    size: TilePos,
    steps: Vec<u32>,
}

impl Compass {
    const FAR: u32 = 1 << 24;

    fn of<M: Motion>(guide: &Guide<M>, around: TilePos, budget: usize) -> Self {
        let (level, grid) = (guide.level, &guide.level.grid);
        // A small search stays near its start, and must not pay for the whole of a long level.
        let radius = (budget / 64).clamp(32, Subpixels::TILE.0 as usize * 64) as i32;
        let corner = TilePos::new((around.x - radius).max(0), (around.y - radius).max(-1));
        let far = TilePos::new(
            (around.x + radius).min(grid.width()),
            (around.y + radius).min(grid.height()),
        );
        let size = far.offset(-corner.x, -corner.y);
        let mut compass =
            Self { corner, size, steps: vec![Self::FAR; (size.x * size.y).max(0) as usize] };
        let tiles =
            (corner.y..far.y).flat_map(|y| (corner.x..far.x).map(move |x| TilePos::new(x, y)));
        let mut queue: VecDeque<_> = tiles
            .filter(|&at| is_goal_tile(level, at) || guide.graph.distance(at).is_some())
            .map(|at| (at, 0))
            .collect();
        while let Some((at, steps)) = queue.pop_front() {
            let Some(slot) = compass.slot(at) else { continue };
            if compass.steps[slot] == Self::FAR && grid.tile(at) != Tile::Solid {
                compass.steps[slot] = steps;
                let sides = [(1, 0), (-1, 0), (0, 1), (0, -1)];
                queue.extend(sides.map(|(x, y)| (at.offset(x, y), steps + 1)));
            }
        }
        compass
    }

    fn slot(&self, at: TilePos) -> Option<usize> {
        let (x, y) = (at.x - self.corner.x, at.y - self.corner.y);
        ((0..self.size.x).contains(&x) && (0..self.size.y).contains(&y))
            .then(|| (y * self.size.x + x) as usize)
    }

    /// A tile's slot and its steps. The sky counts as its lowest row; all else outside shares a slot.
    fn read(&self, at: TilePos) -> (usize, u32) {
        let slot = self.slot(TilePos::new(at.x, at.y.max(-1)));
        slot.map_or((self.steps.len(), Self::FAR), |slot| (slot, self.steps[slot]))
    }
}
