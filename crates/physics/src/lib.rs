//! Platformer physics as one pure function in integer arithmetic.
//!
//! A [`Hero`] is written in a designer's units and compiles to [`Physics`], whose
//! [`step`](Physics::step) advances a [`Body`] by one tick through any [`Terrain`]. The game and the
//! prover both call it, so they cannot disagree.
//!
//! ```
//! use surefoot_physics::{Body, Buttons, Hero, Level};
//!
//! let level: Level = "S..E\n####".parse()?;
//! let physics = Hero::default().physics();
//! let mut body = Body::at(level.start);
//! while !level.is_goal(physics.hull(&body)) {
//!     physics.step(&mut body, Buttons::RIGHT, &level.grid);
//! }
//! # Ok::<(), surefoot_physics::FileError>(())
//! ```
//!
//! The `bevy` feature makes these types components and resources and adds `PhysicsPlugin`.

mod body;
mod buttons;
mod grid;
mod hero;
mod inputs;
mod level;
#[cfg(feature = "bevy")]
mod plugin;
mod step;
mod terrain;
mod units;

pub use body::{Body, StepEvents};
pub use buttons::Buttons;
pub use grid::{Grid, MAX_SIDE, MAX_TILES, Tile};
pub use hero::{Hero, HeroField};
pub use inputs::Inputs;
pub use level::{Goal, Level, Marker};
#[cfg(feature = "bevy")]
pub use plugin::{PhysicsPlugin, PhysicsSet};
pub use step::Physics;
pub use surefoot_files::FileError;
pub use terrain::{SPIKE_HEIGHT, Terrain, Tiles};
pub use units::{Point, Rect, Subpixels, TICKS_PER_SECOND, TILE_PIXELS, Ticks, TilePos};
