//! The rhythm that everything in a level keeps.

use serde::{Deserialize, Serialize};

use crate::stored::within;

/// Ticks after which a whole level repeats, so whoever waits in a safe spot meets the proof's phase.
pub const PERIOD: u32 = 240;
/// Ticks for which a hazard signals before it strikes.
pub const WARNING: u32 = 30;

/// The sine of a quarter turn in [`Cycle::turn`].
pub(crate) const UNIT: i32 = 1024;

/// Bhaskara's rational sine for each tick of the period: integers only, and within 0.2%.
const SINE: [i32; PERIOD as usize] = {
    let half = PERIOD as i32 / 2;
    let mut table = [0; PERIOD as usize];
    let mut step = 0;
    while step < half {
        let arch = step * (half - step);
        let sine = UNIT * 16 * arch / (5 * half * half - 4 * arch);
        table[step as usize] = sine;
        table[(step + half) as usize] = -sine;
        step += 1;
    }
    table
};

/// When something repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cycle {
    /// Its length in ticks, which divides [`PERIOD`].
    pub period: u32,
    /// How far into it tick 0 falls.
    pub phase: u32,
}

/// What a hazard shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// Nothing is about to happen.
    Idle,
    /// It strikes within [`WARNING`] ticks.
    Warning,
    /// It is deadly.
    Striking,
}

impl Cycle {
    /// Ticks since the cycle last began.
    #[inline]
    pub fn at(self, tick: u32) -> u32 {
        (tick + self.phase) % self.period
    }

    /// The cosine and the sine of a wheel that turns once a cycle, in [`UNIT`]s.
    #[inline]
    pub(crate) fn turn(self, tick: u32) -> [i32; 2] {
        let step = self.at(tick) * (PERIOD / self.period);
        [SINE[((step + PERIOD / 4) % PERIOD) as usize], SINE[step as usize]]
    }

    /// The signal of something that strikes for the first `active` ticks of each cycle.
    pub(crate) fn signal(self, tick: u32, active: u32) -> Signal {
        match self.at(tick) {
            now if now < active => Signal::Striking,
            now if now + WARNING >= self.period => Signal::Warning,
            _ => Signal::Idle,
        }
    }

    pub(crate) fn check(self) -> Result<(), String> {
        if self.period < 60 || !PERIOD.is_multiple_of(self.period) {
            return Err(format!("period is {}, but must be 60, 80, 120 or 240", self.period));
        }
        within("phase", self.phase, 0..=self.period - 1)
    }
}
