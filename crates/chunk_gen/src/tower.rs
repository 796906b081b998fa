use surefoot_physics::{Inputs, Level};

use crate::Rejection;

/// A stage of the climber.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tower {
    /// Its tiles, checkpoints and enemies.
    pub level: Level,
    /// Inputs that reach the exit without a hit or a shot.
    pub proof: Inputs,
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
}
