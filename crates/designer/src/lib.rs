//! Gauntlet without an engine: its world, its design AI and its modelled players.
//!
//! A [`Layout`] is blocks and hazards, all functions of the tick, and [`Layout::advance`] moves a
//! hero through them. [`design`] builds one block by block, asking a player AI whether each can be
//! reached, and then adds hazards around the proven [`Route`]s. [`way_on`] is that player AI,
//! [`simple_bot`] the bot that no level may fall to, and [`model_attempt`] the fallible player that
//! ratings are calibrated against.
//!
//! ```
//! use surefoot_designer::{Fate, Order, Route, design, params};
//! use surefoot_difficulty::Rating;
//! use surefoot_physics::Hero;
//!
//! let physics = Hero::default().physics();
//! let order = Order { seed: 7, rating: Rating::new(50), length: 60, physics, params: params() };
//! let level = design(&order, None)?;
//! let again = Route::follow(&level.layout, &physics, level.routes[0].inputs.iter());
//! assert_eq!(again.fate, Fate::Finished);
//! # Ok::<(), String>(())
//! ```

mod advance;
mod block;
mod bot;
mod cycle;
mod design;
mod hazard;
mod layout;
mod model;
mod picture;
mod recipe;
mod route;
mod rules;
mod scout;
mod stored;

pub use advance::{Fate, Footing, Moment, Stride};
pub use block::{Block, BlockKind, Wear};
pub use bot::{BOT_PROOF_FROM, Rhythm, simple_bot};
pub use cycle::{Cycle, PERIOD, Signal, WARNING};
pub use design::{Design, LENGTHS, Order, design};
pub use hazard::{Doom, Emitter, Hazard, Laser, Spikes, Spinner};
pub use layout::{LAVA_ROW, Layout};
pub use model::model_attempt;
pub use recipe::params;
pub use route::Route;
pub use rules::{broken_rules, dead_ends};
pub use scout::way_on;
