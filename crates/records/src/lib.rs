//! Which runs set records, and the way from the game to its saves.
//!
//! While a [`Standing`] is in the world, [`bank`] enters the run's score in the [`Store`].

mod conditions;
mod keeper;
mod store;

pub use conditions::{best_for, conditions, hero_called, spec_of};
pub use keeper::{Standing, bank, today};
pub use store::Store;
