//! Decides which states survive, and finds ways through them.

mod guide;
mod motions;
mod spans;
mod survivors;

use std::ops::Range;

use surefoot_physics::{Body, Hero, Inputs, Physics, Subpixels};

pub(crate) use guide::{Advice, Guide};
use motions::{MOST_MOTIONS, Motions};
pub use survivors::Survivors;
use survivors::Sweep;
pub(crate) use survivors::{Aim, Stretch};

use crate::measures::PIXEL;
use crate::trap::SLOT;
use crate::{Moment, Track, Trap, Unfit};

/// The slacks that a way on is tried with, before any way at all.
const PREFERRED_SLACKS: [u32; 2] = [6, 3];
/// A way on goes at least this many ticks further.
const SHORTEST_PLAN: u32 = 180;
/// Longer than any doomed hero stays alive on a fair track: a way on is checked this far beyond.
pub(crate) const FORESIGHT: u32 = 180;

/// What one hero can survive.
pub struct Prover {
    physics: Physics,
    /// Every motion that any buttons lead to.
    exact: Motions,
    /// The fewer motions of a player who presses only to jump or to glide. Fair routes keep to them.
    deliberate: Motions,
}

impl Prover {
    /// Studies `hero`.
    pub fn new(hero: &Hero) -> Result<Self, Unfit> {
        let physics = hero.physics();
        let has_use = |body: &Body| {
            body.grounded
                || body.air_jumps_used < physics.air_jumps
                || (physics.glide_speed.is_some() && body.velocity.y >= Subpixels::ZERO)
        };
        let too_many = || {
            Unfit(format!(
                "the hero `{}` has more than {MOST_MOTIONS} ways of moving, too many to prove a \
                 track for; give it more gravity, a shorter jump_buffer or fewer air_jumps",
                hero.name
            ))
        };
        let exact = Motions::explore(&physics, |_| true).ok_or_else(too_many)?;
        let deliberate = Motions::explore(&physics, has_use).ok_or_else(too_many)?;
        Ok(Self { physics, exact, deliberate })
    }

    /// The hero's physics.
    pub fn physics(&self) -> &Physics {
        &self.physics
    }

    /// The pixel column of the hero's feet after `tick` ticks.
    pub fn column_at(&self, tick: u32) -> i64 {
        Moment::at_ease(&self.physics, tick).distance() / PIXEL
    }

    /// The ticks that the hero takes to reach pixel column `x`.
    pub fn ticks_to(&self, x: i64) -> u32 {
        let ticks = (x.max(0) * PIXEL).unsigned_abs().div_ceil(self.physics.run_speed.0 as u64);
        ticks.try_into().unwrap_or(u32::MAX)
    }

    /// The traps of `track` that the hero could touch during `ticks`.
    pub fn traps_during(&self, track: &Track, ticks: Range<u32>) -> Vec<Trap> {
        let columns = self.column_at(ticks.start) - 2 * SLOT..self.column_at(ticks.end) + 2 * SLOT;
        track.traps_in(columns).collect()
    }

    /// The states from which some buttons live through `ticks` among the sorted `traps`.
    pub fn survivors<'a>(&'a self, traps: &'a [Trap], ticks: Range<u32>) -> Survivors<'a> {
        Survivors::of(self.sweep(&self.exact, Stretch { traps, ticks, aim: Aim::Alive }, 1))
    }

    /// Buttons that live from `moment` for some seconds or to the finish, if any do.
    ///
    /// On a generated track they end where a [`Leg`](crate::Leg) begins.
    pub fn way_on(&self, track: &Track, moment: Moment) -> Option<Inputs> {
        let finish = track.finish.map_or(u32::MAX, |finish| self.ticks_to(finish));
        let route_to = |end: u32, aim| {
            let ticks = moment.tick..end.min(finish).max(moment.tick);
            let traps = self.traps_during(track, ticks.clone());
            self.any_route(Stretch { traps: &traps, ticks, aim }, moment)
        };
        let soon = moment.tick + SHORTEST_PLAN;
        let rejoin = track.legs_after(soon).next();
        rejoin.and_then(|leg| route_to(leg.ticks.end, Aim::AtEase)).or_else(|| {
            let route = route_to(soon + SHORTEST_PLAN + FORESIGHT, Aim::Alive)?;
            Some(route.iter().take(2 * SHORTEST_PLAN as usize).collect())
        })
    }

    /// The most forgiving buttons from `moment` through `stretch`, if any pass it.
    pub(crate) fn any_route(&self, stretch: Stretch, moment: Moment) -> Option<Inputs> {
        let sweeps =
            PREFERRED_SLACKS.map(|slack| self.sweep(&self.deliberate, stretch.clone(), slack));
        Guide::new(sweeps.into_iter().chain([self.sweep(&self.exact, stretch, 1)])).route(moment)
    }

    /// A guide through `stretch` that keeps the first of `slacks` that it can.
    pub(crate) fn guide<'a>(&'a self, stretch: Stretch<'a>, slacks: &[u32]) -> Guide<'a> {
        Guide::new(slacks.iter().map(|&slack| self.sweep(&self.deliberate, stretch.clone(), slack)))
    }

    /// Which of `moments` survive `stretch`. Keeps one tick in memory, so the stretch may be long.
    pub(crate) fn which_survive(&self, stretch: Stretch, moments: &[Moment]) -> Vec<bool> {
        let mut waiting: Vec<usize> = (0..moments.len()).collect();
        waiting.sort_by_key(|&index| moments[index].tick);
        let mut answers = vec![false; moments.len()];
        let sweep = self.sweep(&self.exact, stretch, 1);
        sweep.run(|tick, layer| {
            while let Some(index) = waiting.pop_if(|index| moments[*index].tick >= tick) {
                answers[index] = sweep.holds(layer, &moments[index]);
            }
        });
        answers
    }

    /// The work of one fair sweep, in sets of heights.
    pub(crate) fn work(&self, ticks: u32, slack: u32) -> u64 {
        u64::from(ticks) * u64::from(slack + 1) * self.deliberate.all.len() as u64
    }

    /// The longest that the hero can stay off the floor with the button up, in ticks.
    pub(crate) fn longest_coast(&self) -> u32 {
        let at_ease = Moment::at_ease(&self.physics, 0).body;
        let coast = |mut body: Body, y| {
            body.feet.y = Subpixels(y);
            let mut moment = Moment { tick: 0, body };
            while moment.body != at_ease {
                moment.step(&self.physics, false, &[]);
            }
            moment.tick
        };
        let extremes = self.exact.all.iter().flat_map(|motion| {
            [motion.heights.start, motion.heights.end - 1].map(|y| coast(motion.body, y))
        });
        extremes.max().unwrap_or(0)
    }

    fn sweep<'a>(&'a self, motions: &'a Motions, stretch: Stretch<'a>, slack: u32) -> Sweep<'a> {
        Sweep { physics: &self.physics, motions, stretch, slack }
    }
}
