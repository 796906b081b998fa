use surefoot_physics::{Grid, Rect, TilePos};

use super::room::Room;

/// One step of the making of a world's chunk.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Note<'a> {
    /// The chunk, from 0 at the bottom.
    pub chunk: u32,
    /// The chunk under [`Report::ROWS_ABOVE`](crate::Report::ROWS_ABOVE) rows of the next.
    pub grid: &'a Grid,
    /// Its foes and gems so far, in that grid's tiles.
    pub room: &'a Room,
    /// What was done, as a sentence; or why the try was thrown away, in a few words.
    pub text: &'a str,
    /// Whether this ends the try, and if so whether the chunk was kept.
    pub kept: Option<bool>,
    /// The tiles that it is about.
    pub tiles: &'a [TilePos],
    /// The hero's hull along the ways that it is about.
    pub trails: &'a [&'a [Rect]],
}

/// Hears every [`Note`].
pub type Listener<'a> = &'a mut dyn FnMut(Note);
