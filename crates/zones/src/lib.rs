//! The runner's track: zones of traps between a floor and a ceiling, each proven passable and fair.
//!
//! A [`Generator`] lets the rule of each [`ZoneKind`] propose traps, and redraws those that the
//! [`Prover`] refuses. The prover computes the exact set of states that survive, from the hero's own
//! step function.
//!
//! ```
//! use surefoot_difficulty::Rating;
//! use surefoot_zones::{Generator, Prover, hero, params};
//!
//! let track = Generator::new(7, Rating::new(50), &hero(), params(), Some(200))?.track(|_| {})?;
//! let proof = track.proof().expect("a generated track has a proof");
//! assert_eq!(Prover::new(&hero())?.examine(&track, &proof).faults, Vec::<String>::new());
//! # Ok::<(), surefoot_zones::Unfit>(())
//! ```
//!
//! The `bevy` feature adds `ZonesPlugin`. In `TickSet::World` it reads the `Feed`, and writes
//! [`Trap`] entities and the [`Corridor`], and asks for the rating; in `TickSet::Hero` it steps the hero.

mod corridor;
mod draft;
mod examine;
mod fair_route;
mod fairness;
mod generator;
mod limits;
mod measures;
mod player_model;
#[cfg(feature = "bevy")]
mod plugin;
mod prover;
mod rescue;
mod rules;
mod stored;
mod track;
mod trap;
mod zone_kind;

use std::sync::LazyLock;

use surefoot_difficulty::Params;
use surefoot_physics::Hero;

pub use corridor::{Corridor, Moment};
pub use draft::Event;
pub use examine::{Examination, Window};
pub use fairness::{Fairness, Flaw};
pub use generator::Generator;
pub use limits::Limits;
pub use measures::{CORRIDOR_HEIGHT, METRE, SIGHT, metres};
#[cfg(feature = "bevy")]
pub use plugin::{Feed, ZonesPlugin};
pub use prover::{Prover, Survivors};
pub use rescue::LastChance;
pub use track::{Leg, Track, Zone};
pub use trap::{Trap, TrapKind};
pub use zone_kind::ZoneKind;

/// Why no track can be made for this hero with these parameters, in words for a player.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Unfit(pub String);

/// The hero that the zones' rules are tuned for.
pub fn hero() -> Hero {
    Hero::from_toml(include_str!("../hero.toml")).expect("the runner's hero file is valid")
}

/// The generator's parameters, with no overrides.
pub fn params() -> Params {
    static PARAMS: LazyLock<Params> =
        LazyLock::new(|| Params::declare(include_str!("../params.toml")));
    PARAMS.clone()
}
