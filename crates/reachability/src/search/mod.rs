//! Searches over true states. Whatever they return has been played through the step function.

pub(crate) mod exact;
pub(crate) mod hops;
