//! What a passable track must also be.

use std::fmt;

use serde::{Deserialize, Serialize};
use surefoot_difficulty::{Params, Rating};
use surefoot_physics::{Buttons, Inputs, Subpixels, TICKS_PER_SECOND, Ticks};

use crate::corridor::{METRE, SIGHT};
use crate::prover::Stretch;
use crate::{Corridor, Moment, Prover, Trap};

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

impl Prover {
    /// Buttons that take a hero at ease through `stretch` with `slack`.
    pub(crate) fn fair_route(&self, stretch: Stretch, slack: Ticks) -> Option<Inputs> {
        let start = Moment::at_ease(self.physics(), stretch.ticks.start);
        self.guide(stretch, &[slack.0]).route(start)
    }

    /// The first jump of `inputs` that is made without having seen enough, and the column at fault.
    ///
    /// A jump answers every trap that it passes over, or less than a metre under.
    pub(crate) fn first_blind_jump(
        &self,
        traps: &[Trap],
        mut moment: Moment,
        inputs: &Inputs,
        warning_at: impl Fn(i64) -> Ticks,
    ) -> Option<(Flaw, i64)> {
        let (mut pressed, mut jumped) = (moment.tick, moment.tick);
        for down in inputs.iter().map(|buttons| buttons.has(Buttons::JUMP)) {
            if down && !moment.body.jump_held {
                pressed = moment.tick;
            }
            let from_the_floor = moment.body.grounded;
            let events = moment.step(self.physics(), down, &[]);
            if events.jumped && from_the_floor {
                jumped = pressed;
            }
            let x = self.column_at(moment.tick);
            if events.landed && x >= self.column_at(jumped) + SIGHT {
                return Some((Flaw::BlindLanding, x));
            }
            let hull = self.physics().hull(&moment.body);
            let corridor = Corridor { origin: moment.distance(), traps };
            let unseen = corridor.beside(hull).find(|(trap, hitbox)| {
                let warned = jumped.saturating_sub(warning_at(trap.x).0);
                !moment.body.grounded
                    && hitbox.bottom > hull.top - Subpixels::pixels(METRE as i32)
                    && trap.columns().start >= self.column_at(warned) + SIGHT
            });
            if let Some((trap, _)) = unseen {
                return Some((Flaw::SeenTooLate, trap.x));
            }
        }
        None
    }
}
