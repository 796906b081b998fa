//! The player AI. It tries pauses and hops in the real physics, and keeps those that work.

mod hop;
mod leap;

use std::cell::Cell;

use rustc_hash::FxHashSet;
use surefoot_physics::{Buttons, Inputs, Physics, Rect, Subpixels};

pub(crate) use leap::{Leap, Reach};

use crate::{Block, Fate, Layout, Moment, PERIOD};

/// The most ticks of a run-up, and of a flight.
const LONGEST_HOP: u32 = 480;
/// The most blocks that are tried for from one place.
const CHOICES: usize = 3;

/// Buttons that reach the door from `from`, if the player AI finds any within its budget.
pub fn way_on(layout: &Layout, physics: &Physics, from: Moment) -> Option<Inputs> {
    let scout = Scout::new(physics, Limits::default());
    scout.allow(10_000_000 + 100_000 * layout.length() as u64);
    Some(scout.way(layout, from)?.into_iter().flat_map(|leg| leg.inputs).collect())
}

/// What the player AI may not do. Its limits shape the level that is built around it.
#[derive(Clone, Debug)]
pub(crate) struct Limits {
    pub(crate) may_pause: bool,
    /// A speed to the right that, once reached, must be kept.
    pub(crate) least_speed: Option<Subpixels>,
    pub(crate) keep_out: Vec<Rect>,
    /// How far inside a block's edge the hero must take off and land. Negative is beyond it.
    pub(crate) edge_room: Subpixels,
}

impl Default for Limits {
    fn default() -> Self {
        let edge_room = Subpixels::pixels(-12);
        Self { may_pause: true, least_speed: None, keep_out: Vec::new(), edge_room }
    }
}

/// Buttons, and where they leave the hero.
#[derive(Clone, Debug)]
pub(crate) struct Leg {
    pub(crate) inputs: Vec<Buttons>,
    pub(crate) end: Moment,
    pub(crate) fate: Fate,
}

impl Leg {
    pub(crate) fn at(end: Moment) -> Self {
        Self { inputs: Vec::new(), end, fate: Fate::Alive }
    }
}

pub(crate) struct Scout {
    pub(crate) physics: Physics,
    pub(crate) limits: Limits,
    pub(crate) reach: Reach,
    /// Tried in this order.
    pub(crate) leaps: Vec<Leap>,
    /// Distances before an edge at which to jump, the least first.
    takeoffs: Vec<Subpixels>,
    /// How near a mark is near enough: wider than one tick's steering, or the hero would dither.
    tolerance: Subpixels,
    /// The ticks that it may still simulate.
    effort: Cell<u64>,
}

/// States that are too alike to be worth searching twice.
type Likeness = (Option<usize>, [i32; 5]);

impl Scout {
    pub(crate) fn new(physics: &Physics, limits: Limits) -> Self {
        let overshoot = physics.run_speed * (physics.acceleration.0 / physics.friction.0 + 2) / 2;
        let mut scout = Self {
            physics: *physics,
            limits,
            reach: Reach::measure(physics, None),
            leaps: Leap::all(physics),
            takeoffs: Vec::new(),
            tolerance: overshoot.clamp(Subpixels::pixels(2), Subpixels::pixels(6)),
            effort: Cell::new(0),
        };
        scout.set_edge_room(scout.limits.edge_room);
        scout
    }

    pub(crate) fn set_edge_room(&mut self, room: Subpixels) {
        self.limits.edge_room = room;
        let stride = (self.physics.run_speed * 6).max(Subpixels::pixels(6));
        self.takeoffs = [0, 1, 2, 4].map(|strides| room + stride * strides).into();
    }

    /// Sets the ticks that it may simulate from now on.
    pub(crate) fn allow(&self, ticks: u64) {
        self.effort.set(ticks);
    }

    /// Does `search` with no more than `ticks` of what it may still simulate.
    pub(crate) fn briefly<T>(&self, ticks: u64, search: impl FnOnce() -> T) -> T {
        let kept = self.effort.get().saturating_sub(ticks);
        self.effort.update(|left| left - kept);
        let found = search();
        self.effort.update(|left| left + kept);
        found
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.effort.get() == 0
    }

    /// The blocks worth trying for from `from`, the nearest first.
    pub(crate) fn targets(&self, layout: &Layout, from: &Moment) -> Vec<usize> {
        let (blocks, body) = (layout.blocks(), &from.body);
        let last = from.footing.block();
        if let Some(last) = last.filter(|&last| body.grounded && layout.holds_exit(&blocks[last])) {
            return vec![last];
        }
        let order = |index: usize| (2 * blocks[index].at.x + blocks[index].width, index);
        let in_reach = |block: &Block| {
            let Some(here) = last.filter(|_| body.grounded) else { return true };
            let (here, to) = (blocks[here].sweep(), block.sweep());
            let lowest_top = block.rest().top + (block.rest().top - to.top);
            let drop = -(here.top - lowest_top).tile();
            self.reach.gap(drop).is_some_and(|gap| to.left - here.right < gap + Subpixels::tiles(2))
        };
        let view = self.physics.hull(body).shifted(Subpixels::tiles(10), Subpixels::ZERO);
        let near = layout.blocks_near(view.grown(Subpixels::tiles(12), Subpixels::ZERO));
        let mut ahead: Vec<_> = near
            .filter(|&(index, block)| {
                let further = last.is_none_or(|last| order(index) > order(last));
                further && !block.is_ceiling() && in_reach(block)
            })
            .map(|(index, _)| index)
            .collect();
        ahead.sort_by_key(|&index| order(index));
        ahead.dedup();
        ahead.truncate(CHOICES);
        // Coming down where it went up saves a bad jump, and is how to wait on a spring.
        ahead.extend(last.filter(|_| !body.grounded));
        ahead
    }

    /// Some hop to a block ahead, after a pause if need be.
    pub(crate) fn any_hop(&self, layout: &Layout, from: Moment) -> Option<Leg> {
        let targets = self.targets(layout, &from);
        self.pauses(layout, from).find_map(|pause| {
            targets.iter().find_map(|&target| self.hops(layout, pause.clone(), target).next())
        })
    }

    /// Legs from `from` to the door, found depth first.
    pub(crate) fn way(&self, layout: &Layout, from: Moment) -> Option<Vec<Leg>> {
        let mut seen = FxHashSet::default();
        let mut branches = vec![self.branches(layout, from)];
        let mut legs = Vec::new();
        while let Some(branch) = branches.last_mut() {
            let Some(leg) = branch(&mut seen) else {
                branches.pop();
                legs.pop();
                continue;
            };
            let (end, fate) = (leg.end, leg.fate);
            legs.push(leg);
            if fate == Fate::Finished {
                return Some(legs);
            }
            branches.push(self.branches(layout, end));
        }
        None
    }

    /// Yields each leg on from `from`, but none after a pause that ends as an earlier one did.
    fn branches<'a>(
        &'a self,
        layout: &'a Layout,
        from: Moment,
    ) -> impl FnMut(&mut FxHashSet<Likeness>) -> Option<Leg> + 'a {
        let targets = self.targets(layout, &from);
        let mut pauses = self.pauses(layout, from);
        let mut legs: Box<dyn Iterator<Item = Leg>> = Box::new(std::iter::empty());
        move |seen| loop {
            if let Some(leg) = legs.next() {
                return Some(leg);
            }
            let pause = pauses.find(|pause| seen.insert(self.likeness(&pause.end)))?;
            let hops = move |target| self.hops(layout, pause.clone(), target);
            legs = Box::new(targets.clone().into_iter().flat_map(hops));
        }
    }

    fn likeness(&self, moment: &Moment) -> Likeness {
        let Moment { tick, body, footing } = moment;
        let phase = (tick % PERIOD / 4) as i32;
        let pace = 2 * body.velocity.x.0 / self.physics.run_speed.0;
        let lateness = (footing.chased() / PERIOD) as i32;
        (footing.block(), [phase, body.feet.x.pixel() / 6, pace, lateness, body.grounded.into()])
    }
}
