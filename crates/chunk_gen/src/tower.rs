use surefoot_physics::{Inputs, Level};

use crate::Rejection;
use crate::worlds::room::Room;

/// A stage of the climber.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tower {
    /// Its tiles and checkpoints, and in the classic tower its enemies.
    pub level: Level,
    /// Inputs that reach the exit without a hit; in the classic tower, without a shot too.
    pub proof: Inputs,
    /// In a world, its chunks from the bottom up. The classic tower has none.
    pub rooms: Vec<Room>,
}

/// Why no tower could be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// No passage suits the hero.
    #[error(
        "this hero cannot climb from one chunk into the next, even by rungs a tile apart; \
         it needs a higher jump, more air control or a smaller body"
    )]
    NoPassage,
    /// Every try at a chunk failed; the last for this reason.
    #[error(
        "no chunk passed in {0} tries (the last: {1}); \
         allow more tries, more blocks or fewer hazards, or choose an abler hero"
    )]
    OutOfTries(u32, Rejection),
    /// The generator panicked, with this message. Only the plugin catches that.
    #[error("the generator crashed: {0}")]
    Crashed(String),
    /// Every try at a world's chunk failed, as described.
    #[error(
        "{0}; the worlds suit a hero of at most one tile each way that jumps 3.25 to 5 tiles high, \
         climbs, and is thrown 6 by a spring"
    )]
    Unfit(String),
}
