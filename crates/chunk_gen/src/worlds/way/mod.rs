//! Ways through one chunk, made of moves that a person would make: from rest, aimed at the middle
//! of a tile, after waiting for a lift or an enemy. The prover would find tighter ones.

pub(crate) mod model;
pub(crate) mod moves;
pub(crate) mod scene;
pub(crate) mod search;
pub(crate) mod steering;
