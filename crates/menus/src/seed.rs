//! Fresh, daily and chosen seeds.

use bevy_ecs::prelude::*;
use jiff::Timestamp;
use rand::TryRng;
use rand::rngs::SysRng;
use surefoot_records::today;

/// Insert this before startup if the player named the launch's seed: "Play again" then keeps it.
#[derive(Resource, Clone, Copy, Debug, Default)]
pub struct KeepSeed;

/// A random seed, small enough for a run code of ten letters.
pub fn fresh_seed() -> u64 {
    let by_the_clock = |_| Timestamp::now().as_microsecond().unsigned_abs();
    SysRng.try_next_u64().unwrap_or_else(by_the_clock) % 10_000_000
}

/// Today's date as a number, such as 20260314.
pub(crate) fn daily_seed() -> u64 {
    let date = today();
    [date.month(), date.day()].into_iter().fold(date.year().unsigned_abs().into(), |seed, part| {
        seed * 100 + u64::from(part.unsigned_abs())
    })
}

/// The seed that the set-up screen starts a run with.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum SeedChoice {
    #[default]
    Random,
    Daily,
    Typed(u64),
}

impl SeedChoice {
    pub(crate) fn draw(self) -> u64 {
        match self {
            Self::Random => fresh_seed(),
            Self::Daily => daily_seed(),
            Self::Typed(seed) => seed,
        }
    }
}
