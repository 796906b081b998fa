//! The climber's generator: towers of 12x12 chunks, each drawn at random until it passes the prover.
//!
//! An [`Architect`] asks a hero's physics what passage between chunks it can climb, then builds
//! [`Tower`]s. Each has no dead ends, and comes with a proof that takes no hit from its [`Patrol`]s.
//!
//! ```
//! use surefoot_chunk_gen::{Architect, Recipe};
//! use surefoot_difficulty::Rating;
//! use surefoot_physics::Hero;
//!
//! let recipe = Recipe::new(&Recipe::params(), Rating::new(50))?;
//! let tower = Architect::new(&Hero::default()).build(7, &recipe, None)?;
//! println!("{}", tower.level);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The `bevy` feature adds `ChunkGenPlugin`, which builds towers on request.

mod architect;
mod draft;
mod enemies;
mod fitting;
mod fumble;
mod passage;
mod patrol;
#[cfg(feature = "bevy")]
mod plugin;
mod recipe;
mod report;
mod template;
mod tower;
pub mod worlds;

pub use architect::Architect;
pub use fumble::fumble;
pub use patrol::Patrol;
#[cfg(feature = "bevy")]
pub use plugin::{BuildTower, ChunkGenPlugin, ChunkGenSet, ChunkJudged, TowerBuilt};
pub use recipe::Recipe;
pub use report::{Event, Observer, Rejection, Report};
pub use template::Template;
pub use tower::{BuildError, Tower};

/// The side of a chunk, in tiles, its lining included.
pub const CHUNK_SIDE: i32 = 12;
