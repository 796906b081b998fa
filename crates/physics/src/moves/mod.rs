//! One file for each move that only some heroes have.

mod dash;
mod drop;
mod wall;

pub(crate) use dash::Dash;
