//! What a passable track must also be.

use std::fmt;

use serde::{Deserialize, Serialize};
use surefoot_difficulty::{Params, Rating};
use surefoot_physics::{TICKS_PER_SECOND, Ticks};

/// The promises of a zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fairness {
    /// Each press and release can be made on at least this many ticks in a row.
    pub slack: Ticks,
    /// A trap is on screen for this long before the jump that answers it.
    pub warning: Ticks,
    /// Nobody survives longer than this with the button up.
    pub longest_idle: Ticks,
}

impl Fairness {
    /// The promises that `params` make at `rating`.
    pub fn at(params: &Params, rating: Rating) -> Self {
        Self {
            slack: Ticks(params.whole("slack", rating) as u32),
            warning: seconds(params.number("warning", rating)),
            longest_idle: seconds(params.number("longest_idle", rating)),
        }
    }
}

pub(crate) fn seconds(seconds: f64) -> Ticks {
    Ticks((seconds * f64::from(TICKS_PER_SECOND)).round() as u32)
}

/// Why a trap is redrawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Flaw {
    /// No buttons pass it with the slack promised.
    TooTight,
    /// It comes on screen too late for the jump that answers it.
    SeenTooLate,
    /// The jump over it is toward a landing that is off screen.
    BlindLanding,
    /// It leaves too long with nothing to do.
    Idle,
    /// Nothing fair was found to follow it.
    DeadEnd,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TooTight => "no way through with enough slack",
            Self::SeenTooLate => "on screen too late",
            Self::BlindLanding => "the landing cannot be seen",
            Self::Idle => "too long with nothing to do",
            Self::DeadEnd => "nothing fair can follow",
        })
    }
}
