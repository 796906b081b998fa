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
//! A grid can also hold [`Feature`]s such as ladders, slopes and doors, [`Lift`]s, and other edges, and
//! a hero can have wall jumps and a dash. Those need more state than a body has: [`Physics::act`]
//! advances an [`Actor`] through the same stages, with theirs between.
//!
//! The `bevy` feature makes these types components and resources and adds `PhysicsPlugin`.

mod act;
mod body;
mod buttons;
mod edges;
mod feature;
mod grid;
mod hero;
mod inputs;
mod kit;
mod level;
mod lift;
mod marks;
mod moves;
#[cfg(feature = "bevy")]
mod plugin;
mod quarters;
mod scene;
mod shape;
mod shot;
mod step;
mod terrain;
mod tile;
mod tiles;
mod track;
mod units;

pub use body::{Body, StepEvents};
pub use buttons::Buttons;
pub use edges::{Sides, Sky};
pub use feature::{Effect, Feature};
pub use grid::{Grid, MAX_SIDE, MAX_TILES};
pub use hero::{Hero, HeroField};
pub use inputs::Inputs;
pub use kit::{Actor, Feats, Kit, Stance};
pub use level::{Goal, Level, Marker};
pub use lift::Lift;
#[cfg(feature = "bevy")]
pub use plugin::{PhysicsPlugin, PhysicsSet};
pub use quarters::Quarters;
pub use shape::Shape;
pub use shot::{Impact, Shot};
pub use step::Physics;
pub use surefoot_files::FileError;
pub use terrain::{SPIKE_HEIGHT, Terrain, Tiles};
pub use tile::Tile;
pub use tiles::lock::Colour;
pub use tiles::spikes::Side;
pub use units::{Point, Rect, Subpixels, TICKS_PER_SECOND, TILE_PIXELS, Ticks, TilePos};
