//! Diagrams of levels and proofs as plain shapes.
//!
//! A mode describes its level, its overlays and its generator's steps as [`Sketch`]es. The inspector
//! and the image export draw them, and know nothing of any mode. Coordinates are world pixels, with
//! y pointing down.
//!
//! ```
//! use surefoot_physics::TilePos;
//! use surefoot_sketch::{Ink, Sketch};
//!
//! let mut sketch = Sketch::default();
//! sketch.tile(TilePos::new(1, 2), Ink::DeadEnd);
//! assert_eq!(sketch.bounds().unwrap().max, [32.0, 48.0]);
//! ```

mod features;
mod ink;
mod shape;
mod sketch;
mod trace;

pub use ink::{Ink, Pattern};
pub use shape::{Area, Shape, Spot, spot};
pub use sketch::Sketch;
pub use trace::{Step, StepKind, Trace};
