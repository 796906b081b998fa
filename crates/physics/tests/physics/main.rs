//! The step function and the files that feed it.

mod files;
mod movement;
mod moves;
mod play;
mod terrain;
mod text;
