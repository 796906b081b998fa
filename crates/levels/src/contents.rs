//! What a file has, for someone who is about to write rules for it.

use crate::meaning::Meaning;

/// A layer, a kind of tile or a kind of object in a map.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What a [`Rule`](crate::Rule) would call it.
    pub name: String,
    /// What it is read as.
    pub reading: Reading,
    /// Whether that is a guess about a whole layer, which a rule can state and change nothing.
    pub is_guess: bool,
    /// How many tiles or objects it has.
    pub count: usize,
}

/// What a part of a map is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// It is modelled or harmless.
    As(Meaning),
    /// A layer whose tiles each say what they are.
    TileByTile,
    /// The start.
    Start,
    /// An exit.
    Exit,
    /// A door or a trigger, which may be the goal.
    WayOut,
    /// Something to pick up, which may be the goal.
    Prize,
    /// Nothing tells what it is.
    Unknown,
}

/// What one map has.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Contents {
    /// The size of its tiles in pixels, if it says.
    pub tile_size: Option<[f64; 2]>,
    /// Its parts. A name can occur more than once.
    pub entries: Vec<Entry>,
}
