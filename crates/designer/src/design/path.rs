//! The depth-first search for a path of blocks.

use rand::RngExt;
use rand::seq::SliceRandom;
use surefoot_physics::Buttons;
use surefoot_sketch::{Ink, StepKind};

use super::{Draft, FINAL_BLOCK};
use crate::scout::Leg;
use crate::{Block, Fate, Route};

/// Failed tries at one block before the search goes back one.
const TRIES: u32 = 10;
/// Ticks that every proof leaves a player to look at the level.
const FIRST_LOOK: usize = 40;

/// What a path is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Main,
    /// It leaves the main path, and needs at least one block of its own.
    Detour,
}

impl Draft<'_, '_> {
    /// Joins the first block to the door, and makes that the first route.
    pub(super) fn lay_main_path(&mut self) -> Option<Vec<Leg>> {
        self.story.part = "path";
        self.tell(StepKind::Build, None, |_| "It starts with a first and a final block.".into());
        let look = Route::follow(&self.layout, &self.scout.physics, [Buttons::NONE; FIRST_LOOK]);
        let look = Leg { inputs: look.inputs.iter().collect(), ..Leg::at(*look.moments.last()?) };
        let length = self.layout.length() as u32;
        self.scout.allow(8_000 * u64::from(length));
        let path = self.lay_path(vec![look], FINAL_BLOCK, Purpose::Main, 100 + 4 * length);
        let Some(legs) = path.and_then(|legs| self.go_on_to_door(legs)) else {
            let kind = StepKind::Rejected("no path".into());
            self.tell(kind, None, |_| "The search has run out, so it starts again.".into());
            return None;
        };
        self.routes.push(self.route_of(&legs));
        self.tell(StepKind::Accepted, None, |_| "The final block can be reached.".into());
        Some(legs)
    }

    /// Extends `legs` over new blocks to block number `goal`, with at most `proposals` tries in all.
    pub(super) fn lay_path(
        &mut self,
        mut legs: Vec<Leg>,
        goal: usize,
        purpose: Purpose,
        proposals: u32,
    ) -> Option<Vec<Leg>> {
        let old_blocks = self.layout.blocks().len();
        // The tries made so far from the root, and from each new block.
        let mut tries = vec![0];
        for _ in 0..proposals {
            let laid = tries.len() - 1;
            let here = legs.last()?.end.footing.block()?;
            let from = self.layout.blocks()[here];
            let to = self.layout.blocks()[goal];
            let may_end = tries[laid] == 0 && (purpose == Purpose::Main || laid > 0);
            if may_end
                && self.is_one_hop(&from, &to)
                && let Ok(leg) = self.reach(&legs, goal)
            {
                legs.push(leg);
                return Some(legs);
            }
            if self.scout.is_spent() || (laid == 0 && tries[0] == TRIES) {
                break;
            }
            if tries[laid] == TRIES {
                tries.pop();
                legs.pop();
                self.layout.keep_blocks(old_blocks + laid - 1);
                let caption =
                    format!("{TRIES} tries from this block have failed, so it goes back one.");
                self.tell_try(StepKind::Rejected("went back one".into()), &from, &legs, &caption);
                continue;
            }
            tries[laid] += 1;
            let block = self.propose(&from, &to, purpose);
            match self.try_block(block, &legs) {
                Ok(leg) => {
                    legs.push(leg);
                    tries.push(0);
                    self.tell_try(StepKind::Build, &block, &legs, "The player AI lands on it.");
                }
                Err(why) => self.tell_try(
                    StepKind::Rejected(why.into()),
                    &block,
                    &legs,
                    &format!("Refused: {why}."),
                ),
            }
        }
        self.layout.keep_blocks(old_blocks);
        None
    }

    /// `legs`, and then a way to the door over the blocks that there are.
    pub(super) fn go_on_to_door(&mut self, mut legs: Vec<Leg>) -> Option<Vec<Leg>> {
        let last = legs.last()?;
        if last.fate != Fate::Finished {
            let (scout, layout, from) = (&self.scout, &self.layout, last.end);
            legs.extend(self.story.proving(|| scout.way(layout, from))?);
        }
        Some(legs)
    }

    pub(super) fn route_of(&self, legs: &[Leg]) -> Route {
        let buttons = legs.iter().flat_map(|leg| leg.inputs.iter().copied());
        Route::follow(&self.layout, &self.scout.physics, buttons)
    }

    /// Keeps `block` if the way so far still works and the hero can go on to it.
    fn try_block(&mut self, block: Block, legs: &[Leg]) -> Result<Leg, &'static str> {
        if !self.has_room_for(&block) {
            return Err("no room");
        }
        let index = self.layout.push_block(block);
        let (layout, physics) = (&self.layout, &self.scout.physics);
        let mut moment = layout.outset();
        let intact = legs.iter().all(|leg| {
            leg.inputs
                .iter()
                .for_each(|&buttons| _ = layout.advance(physics, &mut moment, buttons));
            moment == leg.end
        });
        let leg = if intact && self.routes_hold() {
            self.reach(legs, index)
        } else {
            Err("cuts across an earlier jump")
        };
        leg.inspect_err(|_| self.layout.keep_blocks(index))
    }

    /// A hop to block number `target`, with the momentum and at the time that `legs` really end.
    fn reach(&mut self, legs: &[Leg], target: usize) -> Result<Leg, &'static str> {
        let from = legs.last().expect("a path starts with a look").end;
        let here = from.footing.block().expect("every leg ends on a block");
        let [origin, goal] = [here, target].map(|index| self.layout.blocks()[index]);
        self.scout.set_edge_room(self.edge_room(origin.at.x));
        self.scout.leaps.shuffle(&mut self.dice);
        // The proof takes a breath at each safe spot, so that a player who does may still follow it.
        // Against the simple bot it takes more: a hazard can then hit the runner and miss the proof.
        let restful = origin.safe || (self.wariness > 0 && origin.is_steady());
        let rests = restful && here != 0 && self.scout.limits.may_pause;
        let breath = if rests { self.dice.random_range(3..7) } else { 0 };
        let pauses = if origin.moves() || goal.moves() { 32 } else { 4 };
        let (scout, layout) = (&self.scout, &self.layout);
        let leg = self.story.proving(|| {
            let mut pauses = scout.pauses(layout, from).skip(breath).take(pauses).step_by(3);
            pauses.find_map(|pause| scout.hops(layout, pause, target).next())
        });
        let leg =
            leg.filter(|leg| leg.end.footing.block() == Some(target) || target == FINAL_BLOCK);
        let leg = leg.ok_or("out of reach")?;
        if self.has_way_on(here) { Ok(leg) } else { Err("out of reach from a standstill") }
    }

    fn tell_try(&mut self, kind: StepKind, block: &Block, legs: &[Leg], verdict: &str) {
        if self.story.wants(&kind) {
            let (way, physics) = (self.route_of(legs), self.scout.physics);
            let ink = if self.routes.is_empty() { Ink::Path } else { Ink::OtherPath };
            self.tell(kind, Some(block.sweep()), |sketch| {
                way.draw(&physics, ink, sketch);
                format!("A {} block at {}. {verdict}", block.name(), block.at)
            });
        }
    }
}
