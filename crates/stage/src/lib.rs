//! Puts a stage into a world, and records and hashes its ticks.
//!
//! [`StagePlugin`] writes the [`Recording`] and the `StateHash` after `TickSet::Record`. [`Headless`]
//! drives it by hand, which is how every proof is replayed; `surefoot-game` drives it from a run.

mod current;
mod headless;
mod plugin;
mod record;
mod stage;

pub use current::{CurrentStage, StageBegan};
pub use headless::{Headless, Summary};
pub use plugin::StagePlugin;
pub use record::Recording;
pub use stage::{begin_stage, clear_stage, open_run};
