//! A modelled player, who sees only the screen, sees it late, and never presses quite on time.

use surefoot_difficulty::{Dice, Skill, dice};

use crate::measures::{METRE, SIGHT};
use crate::prover::{Advice, Aim, Guide, Stretch};
use crate::trap::SLOT;
use crate::{Moment, Prover, Track, Trap};

/// An attempt is a run from the start to this column, or to the finish if that is nearer.
const ATTEMPT: i64 = 150 * METRE;
const ATTEMPTS: u32 = 12;
/// The player takes the way with the widest of these slacks.
const MARGINS: [u32; 5] = [10, 7, 5, 3, 1];
/// Ticks between two looks at what has come on screen.
const GLANCE: u32 = 30;
/// Apart from the streams of the zones, which count up from 0.
const DICE_STREAM: u64 = u64::MAX;

impl Prover {
    /// The share of attempts at the first 150 m of `track` in which a player of `skill` dies.
    pub fn fail_rate(&self, track: &Track, skill: Skill, seed: u64) -> f64 {
        let end = self.ticks_to(track.end().min(ATTEMPT));
        let traps: Vec<_> = track.traps_in(0..ATTEMPT + 2 * SIGHT).collect();
        let mut dice = dice(seed, DICE_STREAM);
        let mut players: Vec<_> = (0..ATTEMPTS).map(|_| Player::new(self, skill)).collect();
        // All attempts run side by side, since they see the same traps and can share a guide.
        for glance in (0..end).step_by(GLANCE as usize) {
            let horizon = self.column_at(glance.saturating_sub(skill.reaction)) + SIGHT;
            let seen = traps.iter().take_while(|trap| trap.columns().start < horizon).count();
            let past = traps[..seen].last().map_or(0, |last| self.ticks_to(last.x + SLOT));
            let ticks = glance..past.max(glance);
            let guide =
                self.guide(Stretch { traps: &traps[..seen], ticks, aim: Aim::Alive }, &MARGINS);
            players.retain_mut(|player| {
                player.advice = None;
                (glance..end.min(glance + GLANCE))
                    .all(|_| player.lives_a_tick(&guide, &traps, &mut dice))
            });
        }
        1.0 - players.len() as f64 / f64::from(ATTEMPTS)
    }
}

/// A press or a release that has been decided on.
struct Change {
    meant: u32,
    made: u32,
}

struct Player<'a> {
    prover: &'a Prover,
    skill: Skill,
    /// The hero at each tick so far.
    history: Vec<Moment>,
    /// Presses and releases by turns.
    changes: Vec<Change>,
    /// What the player means to do after those, until something new is noticed.
    advice: Option<Advice>,
}

impl<'a> Player<'a> {
    fn new(prover: &'a Prover, skill: Skill) -> Self {
        let history = vec![Moment::at_ease(prover.physics(), 0)];
        Self { prover, skill, history, changes: Vec::new(), advice: None }
    }

    fn lives_a_tick(&mut self, guide: &Guide, traps: &[Trap], dice: &mut Dice) -> bool {
        let mut hero = self.history[self.history.len() - 1];
        let now = hero.tick;
        let noticed = now.saturating_sub(self.skill.reaction);
        if self.changes.iter().any(|change| change.made + 1 == noticed) {
            self.advice = None;
        }
        // A change is settled as far ahead as a slip can bring it forward.
        let lead = (3.0 * self.skill.jitter).ceil() as u32;
        while let Advice::ChangeAt(meant) = self.intention(guide, noticed, now)
            && meant <= now + lead
        {
            let earliest = self.changes.last().map_or(now, |last| now.max(last.made + 1));
            let made = meant.saturating_add_signed(self.skill.slip(dice)).max(earliest);
            self.changes.push(Change { meant, made });
            self.advice = None;
        }
        let down = self.changes.partition_point(|change| change.made <= now) % 2 == 1;
        let harmed = hero.step(self.prover.physics(), down, traps).harmed;
        self.history.push(hero);
        !harmed
    }

    fn intention(&mut self, guide: &Guide, noticed: u32, now: u32) -> Advice {
        let advice = self.advice.or_else(|| guide.advise(self.belief(noticed, now)));
        *self.advice.insert(advice.unwrap_or(Advice::KeepToTheEnd))
    }

    /// Where the player takes the hero to be after the changes decided on: as last noticed, and
    /// since then as meant, not as made.
    fn belief(&self, noticed: u32, now: u32) -> Moment {
        let mut hero = self.history[noticed as usize];
        let known = self.changes.partition_point(|change| change.made < noticed);
        let keep_until = |hero: &mut Moment, tick: u32| {
            while hero.tick < tick {
                hero.step(self.prover.physics(), hero.body.jump_held, &[]);
            }
        };
        for change in &self.changes[known..] {
            keep_until(&mut hero, change.meant);
            hero.step(self.prover.physics(), !hero.body.jump_held, &[]);
        }
        keep_until(&mut hero, now);
        hero
    }
}
