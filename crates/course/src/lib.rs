//! What a mode gives the game. Menus, replays, audits and the inspector use nothing else.
//!
//! A [`Mode`] turns a [`Request`] into a [`Stage`]: a [`Course`] and the inputs that beat it.
//! `surefoot-game` re-exports all of this.

mod course;
mod mode;
mod survey;

pub use course::{Course, Findings, Plan, Rescue, Stage};
pub use mode::{About, GenerateError, Lesson, Mode, Modes, Request};
pub use survey::{Brush, Overlay, Survey};
