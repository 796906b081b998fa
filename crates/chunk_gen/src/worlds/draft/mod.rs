//! The stages of drawing one chunk of a world.

pub(crate) mod canvas;
mod climbs;
pub(crate) mod flood;
mod gates;
pub(crate) mod layout;
pub(crate) mod natives;
pub(crate) mod scenery;
pub(crate) mod spikes;
mod trail;
