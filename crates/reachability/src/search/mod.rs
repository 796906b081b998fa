//! Searches over true states. Whatever they return has been played through the step function.

mod compass;
pub(crate) mod exact;
pub(crate) mod hops;
mod leaps;
