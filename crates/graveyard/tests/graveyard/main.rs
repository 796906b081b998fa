//! Graveyard's rules, checked on finished levels and through the real plugins.

mod layout;
mod level;
mod light;
mod loading;
mod parameters;
mod play;
mod proofs;
mod survey;
