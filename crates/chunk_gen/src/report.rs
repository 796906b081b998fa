//! What the generator tells an observer.

use std::fmt;

use surefoot_physics::{Grid, Level, TilePos};

/// Hears every step. Without one, no step is described.
pub type Observer<'a> = &'a mut dyn FnMut(Report);

/// One step of the generator.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// The chunk, from 0 at the bottom.
    pub chunk: u32,
    /// The work in progress. For a chunk: [`Report::ROWS_ABOVE`] rows of the next one, with all that
    /// is not yet known of it as spikes, and then the chunk itself. For a tower: the tower.
    pub grid: &'a Grid,
    /// What happened, in that grid's tiles.
    pub event: Event<'a>,
}

impl Report<'_> {
    /// The rows of a chunk's grid that belong to the chunk above.
    pub const ROWS_ABOVE: i32 = 4;
}

/// What a [`Report`] tells.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// A try began with a lined, empty chunk.
    Lined,
    /// A block was placed on these tiles.
    Block(&'a [TilePos]),
    /// The template of this name gave these tiles.
    Template(&'a str, &'a [TilePos]),
    /// These tiles at the start and the exit were cleared.
    Cleared(&'a [TilePos]),
    /// The foothold was placed on these tiles.
    Foothold(&'a [TilePos]),
    /// These tiles were cracked or given spikes.
    Roughened(&'a [TilePos]),
    /// The flood tried every move from this place, and found those new ones.
    Flooded(TilePos, &'a [TilePos]),
    /// The chunk was thrown away, because of these tiles.
    Rejected(Rejection, &'a [TilePos]),
    /// The chunk was kept.
    Accepted,
    /// The chunks were stacked and given enemies; the proof is next.
    Stacked(&'a Level),
    /// The tower was proven.
    Proven(&'a Level),
}

/// Why a chunk was thrown away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rejection {
    /// No moves lead from the entrance to the next chunk.
    ExitOutOfReach,
    /// Some standing place has no way on.
    DeadEnd,
    /// In the stacked tower, no route got past its enemies.
    NoSafeRoute,
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ExitOutOfReach => "exit out of reach",
            Self::DeadEnd => "dead end",
            Self::NoSafeRoute => "no safe route",
        })
    }
}
