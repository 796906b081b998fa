//! The step function and the files that feed it.

mod files;
mod movement;
