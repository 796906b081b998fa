//! The player AI's moves: a pause on a block, and a hop to another.

use surefoot_physics::{Body, Buttons, Rect, Subpixels};

use super::{LONGEST_HOP, Leap, Leg, Scout};
use crate::{Fate, Layout, Moment, PERIOD, Stride};

/// Ticks between one length of pause that is tried and the next.
pub(super) const PAUSE_STEP: u32 = 8;

/// A place along a block.
#[derive(Clone, Copy, Debug)]
enum Mark {
    Middle,
    Front,
    Back,
}

impl Mark {
    fn on(self, block: Rect) -> Subpixels {
        const INSET: Subpixels = Subpixels::pixels(5);
        match self {
            Self::Middle => (block.left + block.right) / 2,
            Self::Front => block.right - INSET,
            Self::Back => block.left + INSET,
        }
    }
}

/// One way of trying for a block.
#[derive(Clone, Copy, Debug)]
struct Hop {
    target: usize,
    /// How far before the edge to jump.
    takeoff: Subpixels,
    leap: Leap,
    /// Where to brake for; `None` keeps running.
    aim: Option<Mark>,
}

impl Scout {
    /// No pause at all, then ever longer ones at each place on the block, for as long as they are
    /// survived.
    pub(crate) fn pauses<'a>(
        &'a self,
        layout: &'a Layout,
        from: Moment,
    ) -> impl Iterator<Item = Leg> + 'a {
        let block = from.footing.block().filter(|_| from.body.grounded && self.limits.may_pause);
        let longer = move |pause: &Leg, mark: Mark| {
            let (block, mut pause) = (&layout.blocks()[block?], pause.clone());
            for _ in 0..PAUSE_STEP {
                let way = self.steer(&pause.end.body, mark.on(block.rect(pause.end.tick)));
                self.play(layout, &mut pause, way)?.touched?;
            }
            (pause.fate == Fate::Alive && !self.is_spent()).then_some(pause)
        };
        let at_mark = move |mark| {
            std::iter::successors(Some(Leg::at(from)), move |pause| longer(pause, mark))
                .skip(1)
                .take((PERIOD / PAUSE_STEP) as usize + 3)
        };
        let marks = [Mark::Middle, Mark::Back, Mark::Front];
        std::iter::once(Leg::at(from)).chain(marks.into_iter().flat_map(at_mark))
    }

    /// Each hop that goes on from `pause` and comes down alive on `target`, with the pause before it.
    pub(crate) fn hops<'a>(
        &'a self,
        layout: &'a Layout,
        pause: Leg,
        target: usize,
    ) -> impl Iterator<Item = Leg> + 'a {
        let body = pause.end.body;
        let under = pause.end.footing.block().filter(|_| body.grounded);
        let (takeoffs, tries) = match under {
            Some(block) if block == target => (1, 1),
            Some(block) => {
                // Of the take-offs that are behind the hero already, one stands for all.
                let left = layout.blocks()[block].rect(pause.end.tick).right - body.feet.x;
                (self.takeoffs.iter().take_while(|&&room| room < left).count() + 1, usize::MAX)
            }
            None => (1, usize::MAX),
        };
        let aims = [Some(Mark::Middle), None, Some(Mark::Front)];
        let leaps = self.leaps.iter().filter(move |leap| leap.matters(&body, &self.physics));
        let hops = aims.into_iter().flat_map(move |aim| {
            leaps.clone().flat_map(move |&leap| {
                let takeoffs = self.takeoffs.iter().take(takeoffs);
                takeoffs.map(move |&takeoff| Hop { target, takeoff, leap, aim })
            })
        });
        hops.take(tries).take_while(|_| !self.is_spent()).filter_map(move |hop| {
            let mut leg = match under {
                Some(block) if block == target => self.walk_to_door(layout, pause.end),
                _ => self.fly(layout, pause.end, hop),
            }?;
            leg.inputs.splice(..0, pause.inputs.iter().copied());
            Some(leg)
        })
    }

    fn fly(&self, layout: &Layout, from: Moment, hop: Hop) -> Option<Leg> {
        let (target, mut leg) = (&layout.blocks()[hop.target], Leg::at(from));
        leg.inputs.reserve(96);
        let ahead = if Mark::Front.on(target.sweep()) < from.body.feet.x { -1 } else { 1 };
        let onward = Buttons::toward(ahead);
        if let Some(block) = from.footing.block().filter(|_| from.body.grounded) {
            loop {
                let (under, body) = (layout.blocks()[block].rect(leg.end.tick), &leg.end.body);
                let left =
                    if ahead > 0 { under.right - body.feet.x } else { body.feet.x - under.left };
                let last_chance = !body.grounded && body.coyote <= 1;
                if (left <= hop.takeoff && !body.jump_held) || last_chance {
                    break;
                }
                self.play(layout, &mut leg, onward)
                    .filter(|_| leg.inputs.len() < LONGEST_HOP as usize)?;
            }
        }
        let sweep = target.sweep();
        for flown in 0..LONGEST_HOP {
            let mark = hop.aim.map(|aim| aim.on(target.rect(leg.end.tick)));
            let way = mark.map_or(onward, |mark| self.steer(&leg.end.body, mark));
            let jump = hop.leap.is_down(flown, &self.physics);
            let stride = self.play(layout, &mut leg, way.with(Buttons::JUMP, jump))?;
            let body = &leg.end.body;
            if leg.fate == Fate::Finished {
                return Some(leg);
            } else if stride.events.landed {
                let top = target.rect(leg.end.tick);
                let room = self.limits.edge_room.min((top.right - top.left) / 4);
                let well_in = (top.left + room..=top.right - room).contains(&body.feet.x);
                return (stride.touched == Some(hop.target) && well_in).then_some(leg);
            }
            let spent = hop.leap.again.is_none() || body.air_jumps_used == self.physics.air_jumps;
            let sunk = spent && body.velocity.y > Subpixels::ZERO && body.feet.y > sweep.bottom;
            if sunk || (ahead > 0 && body.feet.x > sweep.right + Subpixels::tiles(2)) {
                break;
            }
        }
        None
    }

    fn walk_to_door(&self, layout: &Layout, from: Moment) -> Option<Leg> {
        let mut leg = Leg::at(from);
        while leg.fate == Fate::Alive && leg.inputs.len() < LONGEST_HOP as usize {
            let way = Buttons::toward((layout.exit.feet().x - leg.end.body.feet.x).0);
            self.play(layout, &mut leg, way)?;
        }
        (leg.fate == Fate::Finished).then_some(leg)
    }

    /// The button that makes the hero coast to a stop at `mark`.
    #[inline]
    fn steer(&self, body: &Body, mark: Subpixels) -> Buttons {
        let drag = if body.grounded { self.physics.friction } else { self.physics.air_friction };
        let speed = body.velocity.x.0;
        let miss = mark - body.feet.x - Subpixels(speed * speed.abs() / (2 * drag.0));
        if miss.abs() <= self.tolerance { Buttons::NONE } else { Buttons::toward(miss.0) }
    }

    /// Adds a tick to `leg`, unless it kills the hero or breaks a limit.
    #[inline]
    fn play(&self, layout: &Layout, leg: &mut Leg, buttons: Buttons) -> Option<Stride> {
        self.effort.set(self.effort.get().saturating_sub(1));
        let before = leg.end.body.velocity.x;
        let stride = layout.advance(&self.physics, &mut leg.end, buttons);
        leg.inputs.push(buttons);
        leg.fate = stride.fate;
        let (body, limits) = (&leg.end.body, &self.limits);
        let slowed =
            limits.least_speed.is_some_and(|least| body.velocity.x < least && before >= least);
        let strayed = limits.keep_out.iter().any(|area| area.overlaps(self.physics.hull(body)));
        (stride.fate != Fate::Dead && !slowed && !strayed).then_some(stride)
    }
}
