//! What a course gives the inspector.

use surefoot_physics::Ticks;
use surefoot_sketch::{Ink, Sketch, Spot};

/// What the inspector shows over a course.
#[derive(Default)]
pub struct Survey {
    /// Whether it can be finished from its start; `None` for undecided.
    pub beatable: Option<bool>,
    /// The verdict in a sentence.
    pub summary: String,
    /// The layers that can be switched on.
    pub overlays: Vec<Overlay>,
    /// Explains the place under the cursor with a sentence and a sketch. Must be quick.
    pub explain: Option<Box<dyn Fn(Spot) -> Option<(String, Sketch)> + Send + Sync>>,
    /// The tick at which to survey again, on a course that grows or moves.
    pub stale_at: Option<Ticks>,
}

/// One layer of a [`Survey`].
#[derive(Clone, Debug)]
pub struct Overlay {
    /// Its name beside its switch.
    pub name: &'static str,
    /// One line on what it shows.
    pub help: &'static str,
    /// The ink of its legend.
    pub ink: Ink,
    /// Whether it starts switched on.
    pub shown: bool,
    /// Its shapes.
    pub sketch: Sketch,
}

/// Something that can be painted on a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Brush {
    /// Its letter in the mode's text form. The first brush of a mode is its eraser.
    pub letter: char,
    /// Its name.
    pub name: &'static str,
}
