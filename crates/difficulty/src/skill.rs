use rand::RngExt;

use crate::Dice;

/// A modelled player: slow to react and imprecise in time. It is a model, not a measured person.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Skill {
    /// Ticks between seeing something and being able to answer it.
    pub reaction: u32,
    /// The standard deviation, in ticks, of each press and release.
    pub jitter: f64,
}

impl Skill {
    /// New to platform games.
    pub const WEAK: Self = Self { reaction: 20, jitter: 2.6 };
    /// The player that ratings are calibrated against.
    pub const MIDDLING: Self = Self { reaction: 15, jitter: 1.7 };
    /// Practised.
    pub const STRONG: Self = Self { reaction: 11, jitter: 1.1 };
    /// Every skill, by its name on the command line.
    pub const NAMED: [(&str, Self); 3] =
        [("weak", Self::WEAK), ("middling", Self::MIDDLING), ("strong", Self::STRONG)];

    /// How many ticks late (or early, if negative) one press or release comes.
    pub fn slip(&self, dice: &mut Dice) -> i32 {
        // A sum of uniform draws is bell-shaped without `ln` or `cos`, which vary between machines.
        let bell: f64 = (0..3).map(|_| dice.random_range(-1.0..1.0)).sum();
        (bell * self.jitter).round() as i32
    }
}
