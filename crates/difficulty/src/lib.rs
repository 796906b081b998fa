//! One [`Rating`] from 0 to 100, and all that follows from it.
//!
//! [`Params`] turns a rating into a generator's numbers, a [`Preset`] overrides them, [`Pacing`]
//! moves the rating from stage to stage, and [`Skill`] describes the modelled players that the
//! rating is calibrated against.
//!
//! ```
//! use surefoot_difficulty::{Params, Rating};
//!
//! let params = Params::declare(
//!     "[gap]\nvalue = [2, 6]\nrange = [0, 9]\nunit = 'tiles'\nhelp = 'The widest gap.'",
//! );
//! assert_eq!(params.number("gap", Rating::new(50)), 4.0);
//! ```
//!
//! The `bevy` feature adds `DifficultyPlugin`, which reads how stages end and writes the rating.

mod pacing;
mod params;
#[cfg(feature = "bevy")]
mod plugin;
mod preset;
mod rating;
mod skill;

pub use pacing::Pacing;
pub use params::{Param, Params, Setting};
#[cfg(feature = "bevy")]
pub use plugin::{DifficultyPlugin, DifficultySet, SetRating, StageEnded};
pub use preset::Preset;
pub use rating::Rating;
pub use skill::Skill;

use rand::SeedableRng;

/// The random source of every generator: the same on every machine.
pub type Dice = rand_chacha::ChaCha8Rng;

/// Stream number `stream` of `seed`. Each chunk or zone draws from its own.
pub fn dice(seed: u64, stream: u64) -> Dice {
    let mut dice = Dice::seed_from_u64(seed);
    dice.set_stream(stream);
    dice
}
