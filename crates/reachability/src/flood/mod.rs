//! Floods over the move table: the classic queue, and the same on bitboards.

mod batch;
mod board;
mod links;
mod places;
mod queue;

pub use board::Board;
pub use links::Links;
pub use places::Places;
