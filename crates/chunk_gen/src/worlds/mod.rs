//! The four worlds: chunks that each have an idea, which is proven to be needed.
//!
//! A [`Mason`] lays a chunk's ledges, finds a way through it with the step function, shows that there
//! is none without its idea, and lets a modelled player try it to learn where hazards will tell.
//!
//! ```
//! use surefoot_chunk_gen::Recipe;
//! use surefoot_chunk_gen::worlds::{Mason, World};
//! use surefoot_difficulty::Rating;
//! use surefoot_physics::Hero;
//!
//! let recipe = Recipe::new(&Recipe::params(), Rating::new(50))?;
//! let tower = Mason::stage(World::Mine, &Hero::default(), 7, &recipe, None)?;
//! assert!(tower.rooms.iter().all(|room| !room.ideas.is_empty()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attempt;
mod chunk;
mod draft;
mod foe;
mod idea;
mod judge;
mod mason;
mod need;
mod note;
pub(crate) mod room;
mod strays;
mod stride;
mod syllabus;
mod way;
pub(crate) mod world;

pub use chunk::Chunk;
pub use foe::{Foe, Sighting};
pub use idea::{Idea, Lesson};
pub use judge::{Flaws, fail_rate, flaws, way_on};
pub use mason::{Mason, stack};
pub use note::{Listener, Note};
pub use room::Room;
pub use syllabus::PARTS;
pub use world::World;
