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

mod architect;
mod draft;
mod enemies;
mod passage;
mod patrol;
mod recipe;
mod report;
mod template;

pub use architect::{Architect, BuildError, Tower};
pub use patrol::Patrol;
pub use recipe::Recipe;
pub use report::{Event, Observer, Rejection, Report};
pub use template::Template;

/// The side of a chunk, in tiles, its lining included.
pub const CHUNK_SIDE: i32 = 12;
