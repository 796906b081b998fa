//! A modelled player. It follows a way move by move, presses imprecisely, and notices late.

use std::ops::ControlFlow::{self, Break, Continue};

use surefoot_difficulty::{Dice, Skill};
use surefoot_physics::{Buttons, Rect, Subpixels, Ticks};

use super::moves::{Move, Stop};
use super::scene::{Moment, Perch, Scene};
use super::search::Way;
use crate::fumble;

/// It gives up on a chunk after this long.
const PATIENCE: Ticks = Ticks(2400);
/// How often it goes back to an earlier move before it thinks afresh.
const RETREATS: u32 = 4;
/// How often it thinks a chunk through afresh before it gives up.
const RETHINKS: u32 = 8;

/// How an attempt at a chunk ended.
#[derive(Clone, Copy, Debug)]
pub(crate) enum End {
    Out(Moment),
    /// It met the foe of this number.
    Caught(usize),
    /// Spikes, the flood, or no way on.
    Lost,
}

pub(crate) struct Player<'a> {
    pub(crate) scene: &'a Scene<'a>,
    pub(crate) skill: Skill,
    pub(crate) dice: &'a mut Dice,
    /// Its hull on each tick so far.
    pub(crate) trail: Vec<Rect>,
}

impl Player<'_> {
    /// Tries the chunk from `from`, with `way` in mind.
    pub(crate) fn attempt(&mut self, from: Moment, way: &Way) -> End {
        let scene = self.scene;
        let (mut stop, mut steps, mut next) = (scene.stop_at(from), way.steps.clone(), 0);
        let (mut meant, mut rethinks, mut retreats) = (Vec::new(), 0, 0);
        self.trail.clear();
        while stop.moment.tick - from.tick < PATIENCE && rethinks <= RETHINKS {
            meant.clear();
            let is_done = |(step, end): &(Move, Stop)| {
                matches!(step, Move::Shoot(_))
                    && scene.progress(&end.moment.actor) == scene.progress(&stop.moment.actor)
            };
            next += usize::from(steps.get(next).is_some_and(is_done));
            let resumed =
                (retreats < RETREATS).then(|| self.resume(stop, &steps, next, &mut meant));
            if let Some(index) = resumed.flatten() {
                retreats += u32::from(index < next);
                next = index + 1;
            } else {
                meant.clear();
                (rethinks, retreats) = (rethinks + 1, 0);
                match scene.way_out(stop.moment) {
                    Some(way) => (steps, next) = (way.steps, 0),
                    None => meant.resize(30, Buttons::NONE),
                }
                if meant.is_empty() {
                    continue;
                }
            }
            stop = match self.press(stop, &meant, from.tick) {
                Continue(stop) => stop,
                Break(end) => return end,
            };
        }
        End::Lost
    }

    /// The move to make now, with its buttons: the next, or after a slip the latest that still works.
    fn resume(
        &self,
        stop: Stop,
        steps: &[(Move, Stop)],
        next: usize,
        meant: &mut Vec<Buttons>,
    ) -> Option<usize> {
        let (scene, actor) = (self.scene, &stop.moment.actor);
        (0..=next.min(steps.len() - 1)).rev().find(|&index| {
            let (step, end) = steps[index];
            let rise = actor.body.feet.y - end.moment.actor.body.feet.y;
            let step = match step {
                Move::Shoot(way) if !scene.is_worth_a_shot(actor, way) => return false,
                _ if index < next && rise > Subpixels::tiles(6) => return false,
                _ if stop.perch == Perch::Air => Move::Go(step.target().unwrap_or(Perch::Air)),
                _ if index < next && end.perch == stop.perch => return false,
                _ => step,
            };
            meant.clear();
            scene.make(stop, step, meant).is_some_and(|made| match (made.perch, end.perch) {
                (Perch::Wall(_), Perch::Wall(_)) | (Perch::Ladder(_), Perch::Ladder(_)) => true,
                (made, end) => made == end,
            })
        })
    }

    /// Plays `meant` as well as it can.
    fn press(&mut self, from: Stop, meant: &[Buttons], entered: Ticks) -> ControlFlow<End, Stop> {
        let (scene, mut now) = (self.scene, from.moment);
        let played = fumble(meant, self.skill, self.dice);
        // A move that has not ended is noticed only after the reaction time.
        let last = meant.last().copied().unwrap_or_default();
        let lingering = std::iter::repeat_n(last, self.skill.reaction as usize);
        let mut perch = from.perch;
        for (tick, buttons) in played.into_iter().chain(lingering).enumerate() {
            if tick >= meant.len() && perch != Perch::Air {
                break;
            }
            let Some(feats) = scene.tick(&mut now, buttons) else { return Break(End::Lost) };
            let hull = scene.physics.hull(&now.actor.body);
            self.trail.push(hull);
            let risen = |pace: Subpixels| pace * (now.tick - entered).0 as i32;
            if scene
                .room
                .flood
                .is_some_and(|pace| hull.bottom > scene.room.flood_line() - risen(pace))
            {
                return Break(End::Lost);
            } else if let Some(foe) = scene.foe_near(hull, Subpixels::ZERO, now.tick) {
                return Break(End::Caught(foe));
            } else if scene.is_out(&now.actor) {
                return Break(End::Out(now));
            }
            perch = scene.perch_of(&now.actor, feats);
            if feats.sprang {
                break;
            }
        }
        Continue(Stop { moment: now, perch })
    }
}
