//! The simple bot: wait any time, then hold right and jump at a fixed rhythm.

use std::cell::Cell;

use surefoot_physics::{Buttons, Physics, Rect, Subpixels};

use crate::advance::LIP;
use crate::{Block, Fate, Layout, Moment, PERIOD};

/// The rating from which no level may fall to the simple bot.
pub const BOT_PROOF_FROM: i32 = 30;

/// The most winning waits that a search reports.
const WAITS_SHOWN: usize = 48;

/// How the simple bot jumps once it runs. All times are in ticks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rhythm {
    /// From the first step to the first jump.
    pub first: u32,
    /// From each jump to the next.
    pub every: u32,
    /// How long each is held.
    pub held: u32,
}

impl Rhythm {
    /// Every rhythm that the bot tries: hops, middling jumps and full ones.
    pub fn all() -> impl Iterator<Item = Self> {
        (6..=96).flat_map(|every| {
            let holds = [5, 12].into_iter().filter(move |held| held + 1 < every).chain([every - 1]);
            holds.flat_map(move |held| {
                (0..=32).step_by(4).map(move |first| Self { first, every, held })
            })
        })
    }

    /// The buttons after `run` ticks of running.
    #[inline]
    pub fn buttons(self, run: u32) -> Buttons {
        let jump = run >= self.first && (run - self.first) % self.every < self.held;
        Buttons::RIGHT.with(Buttons::JUMP, jump)
    }
}

/// A wait in ticks and a rhythm that finish `layout`, if any do.
pub fn simple_bot(layout: &Layout, physics: &Physics) -> Option<(u32, Rhythm)> {
    match BotSearch::new(u64::MAX).resume(layout, physics) {
        BotVerdict::Wins(waits, rhythm) => Some((waits[0], rhythm)),
        BotVerdict::Loses | BotVerdict::Undecided => None,
    }
}

pub(crate) enum BotVerdict {
    Loses,
    /// The first rhythm that wins, after each of these waits.
    Wins(Vec<u32>, Rhythm),
    Undecided,
}

/// A search through the rhythms. Adding hazards helps none, so it can go on after some are added.
pub(crate) struct BotSearch {
    ruled_out: usize,
    /// The ticks that it may still spend on runs after a single wait.
    budget: u64,
}

impl BotSearch {
    pub(crate) fn new(budget: u64) -> Self {
        Self { ruled_out: 0, budget }
    }

    /// Until a moving block catches it, the bot goes the same way after any wait. So each rhythm is
    /// run once without those blocks, and again only for the waits that this leaves in doubt.
    pub(crate) fn resume(&mut self, layout: &Layout, physics: &Physics) -> BotVerdict {
        let mut start = layout.outset();
        layout.advance(physics, &mut start, Buttons::NONE);
        let patience = 2 * layout.running_time(physics) + PERIOD;
        let (spent, forks, hulls) = Default::default();
        let mut bot = Bot { layout, physics, patience, spent, forks, hulls };
        let still = layout.without_moving_blocks();
        for rhythm in Rhythm::all().skip(self.ruled_out) {
            bot.run_shared(&still, rhythm, start);
            let wins = |&wait: &u32| {
                bot.fork_after(wait).is_some_and(|fork| bot.finishes(rhythm, fork, wait))
                    && bot.finishes(rhythm, start, wait)
            };
            let waits = (1..=PERIOD).take_while(|_| !bot.forks.is_empty());
            let waits: Vec<_> = waits.filter(wins).take(WAITS_SHOWN).collect();
            self.budget = self.budget.saturating_sub(bot.spent.take());
            if !waits.is_empty() {
                return BotVerdict::Wins(waits, rhythm);
            } else if self.budget == 0 {
                return BotVerdict::Undecided;
            }
            self.ruled_out += 1;
        }
        BotVerdict::Loses
    }
}

/// Its moments count from a wait of one tick.
struct Bot<'a> {
    layout: &'a Layout,
    physics: &'a Physics,
    patience: u32,
    spent: Cell<u64>,
    /// The moments of the shared run after which a moving block may catch the bot, or else the door.
    forks: Vec<(Moment, Option<&'a Block>)>,
    /// The hull at each tick of the shared run.
    hulls: Vec<Rect>,
}

impl Bot<'_> {
    fn run_shared(&mut self, still: &Layout, rhythm: Rhythm, mut moment: Moment) {
        self.forks.clear();
        self.hulls.clear();
        self.hulls.extend([self.physics.hull(&moment.body); 2]);
        while moment.tick < self.patience {
            let before = moment;
            let buttons = rhythm.buttons(moment.tick - 1);
            let stride = still.advance_unharmed(self.physics, &mut moment, buttons);
            let hull = self.physics.hull(&moment.body);
            self.hulls.push(hull);
            if moment.body.feet.y >= before.body.feet.y {
                let soles = soles(before.body.feet.y, hull);
                let near = self.layout.blocks_near(hull).map(|(_, block)| block);
                for block in near.filter(|block| block.moves() && block.sweep().overlaps(soles)) {
                    if self.forks.last() != Some(&(before, Some(block))) {
                        self.forks.push((before, Some(block)));
                    }
                }
            }
            match stride.fate {
                Fate::Alive => {}
                Fate::Dead => return,
                Fate::Finished => return self.forks.push((before, None)),
            }
        }
    }

    /// Where the run after `wait` leaves the shared one, if it does so alive.
    fn fork_after(&self, wait: u32) -> Option<Moment> {
        let (fork, _) = self.forks.iter().find(|(before, block)| {
            let soles = soles(before.body.feet.y, self.hulls[before.tick as usize + 1]);
            let top = block.map(|block| block.rect(before.tick + wait));
            top.is_none_or(|top| soles.overlaps(Rect { bottom: top.top + Subpixels(1), ..top }))
        })?;
        // Every third tick is enough: this only spares runs that are sure to die.
        let struck = |tick: u32| self.layout.strikes(self.hulls[tick as usize], tick - 1 + wait);
        (!(1..fork.tick).rev().step_by(3).any(struck)).then_some(*fork)
    }

    fn finishes(&self, rhythm: Rhythm, from: Moment, wait: u32) -> bool {
        let mut moment = Moment { tick: from.tick - 1 + wait, ..from };
        let mut fates = (from.tick - 1..self.patience)
            .map(|run| self.layout.advance(self.physics, &mut moment, rhythm.buttons(run)).fate);
        let fate = fates.find(|&fate| fate != Fate::Alive);
        self.spent.set(self.spent.get() + u64::from(moment.tick + 1 - wait - from.tick));
        fate == Some(Fate::Finished)
    }
}

/// The heights at which a moving block's top catches soles that sink from `from` to those of `hull`.
fn soles(from: Subpixels, hull: Rect) -> Rect {
    Rect { top: from - LIP, bottom: hull.bottom + Subpixels(1), ..hull }
}
