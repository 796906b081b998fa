//! A modelled player. It plans a little way ahead, presses imprecisely, and notices late.

use surefoot_chunk_gen::{Patrol, fumble};
use surefoot_difficulty::{Dice, Skill, dice};
use surefoot_physics::{Body, Buttons, Inputs, Level, Physics, Rect, Subpixels, Terrain, Ticks};
use surefoot_reachability::{Guide, Prover, Trip};

const ATTEMPTS: u64 = 2;
/// How much nearer the exit it plans to get, and then settles for.
const FORESIGHTS: [Ticks; 2] = [Ticks(60), Ticks(1)];
/// It gives up after this long without getting nearer to the exit than ever before.
const PATIENCE: Ticks = Ticks(1200);
/// The room that it tries to leave around anything harmful, and then settles for.
const BERTHS: [i32; 2] = [6, 0];

/// The share of attempts at the whole level that end in a hit, or in giving up. The model never shoots.
pub(crate) fn fail_rate(level: &Level, prover: &Prover, skill: Skill, seed: u64) -> f64 {
    let (guide, patrols) = (prover.guide(level), Patrol::all(level));
    let physics = prover.motion();
    let failures = (0..ATTEMPTS).filter(|attempt| {
        let dice = dice(seed, u64::MAX - attempt);
        let body = Body::at(level.start);
        !Player { level, physics, patrols: &patrols, skill, dice, body, tick: Ticks::ZERO }
            .climb(&guide)
    });
    failures.count() as f64 / ATTEMPTS as f64
}

struct Player<'a> {
    level: &'a Level,
    physics: &'a Physics,
    patrols: &'a [Patrol],
    skill: Skill,
    dice: Dice,
    body: Body,
    tick: Ticks,
}

impl Player<'_> {
    /// Whether it reaches the goal unhurt.
    fn climb(mut self, guide: &Guide<Physics>) -> bool {
        let (mut nearest, mut since) = (Ticks(u32::MAX), Ticks::ZERO);
        while self.tick - since < PATIENCE {
            if let Some(left) = guide.distance(self.body.tile()).filter(|&left| left < nearest) {
                (nearest, since) = (left, self.tick);
            }
            let meant =
                self.next_hop(guide).unwrap_or_else(|| [Buttons::NONE; 60].into_iter().collect());
            let played = fumble(&meant.iter().collect::<Vec<_>>(), self.skill, &mut self.dice);
            if let Some(finished) = played.into_iter().find_map(|buttons| self.step(buttons)) {
                return finished;
            }
            // A hop that has gone wrong is noticed only after the reaction time.
            for _ in 0..self.skill.reaction {
                if self.body.grounded {
                    break;
                } else if let Some(finished) = self.step(Buttons::NONE) {
                    return finished;
                }
            }
        }
        false
    }

    fn next_hop(&self, guide: &Guide<Physics>) -> Option<Inputs> {
        let aims = BERTHS
            .into_iter()
            .flat_map(|berth| FORESIGHTS.map(|far| (Subpixels::pixels(berth), far)));
        let route = { aims }.find_map(|(berth, foresight)| {
            let danger = |hull: Rect, tick: Ticks| {
                // It is given a moment to get clear of what it is already close to.
                let berth = berth.min(Subpixels::pixels((tick - self.tick).0 as i32) / 2);
                Patrol::any_touches(self.patrols, hull, berth, tick)
                    || self.level.grid.harms(hull.grown(berth / 2, Subpixels::ZERO))
            };
            let (state, tick) = (self.body, self.tick);
            guide.route(&Trip { state, tick, danger: Some(&danger), horizon: Some(foresight) })
        });
        // A wait is kept together with the hop that it is for, or it might be begun again for ever.
        let hops = route?.hops;
        let waits =
            hops.iter().take_while(|hop| hop.iter().all(|held| held == Buttons::NONE)).count();
        Some(hops.iter().take(waits + 1).flat_map(Inputs::iter).collect())
    }

    /// Plays a tick. If that ends the attempt, tells whether it was finished.
    fn step(&mut self, buttons: Buttons) -> Option<bool> {
        self.tick += Ticks(1);
        let harmed = self.physics.step(&mut self.body, buttons, &self.level.grid).harmed;
        let hull = self.physics.hull(&self.body);
        if harmed || Patrol::any_touches(self.patrols, hull, Subpixels::ZERO, self.tick) {
            Some(false)
        } else {
            self.level.is_goal(hull).then_some(true)
        }
    }
}
