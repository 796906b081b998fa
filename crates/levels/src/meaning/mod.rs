//! What the things in a file are to the hero: by their usual names, or because the user says so.

mod role;
mod rule;
mod spelling;
mod vocabulary;

pub(crate) use self::role::{PLATFORM, Role, SOLID, SPIKES, Tint};
pub use self::rule::Rule;
pub(crate) use self::rule::{Number, Pattern};
pub(crate) use self::spelling::COLOURS;
pub use self::spelling::Meaning;
pub(crate) use self::vocabulary::{PRIZES, has_word};
