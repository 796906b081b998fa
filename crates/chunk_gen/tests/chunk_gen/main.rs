//! Towers and templates.

#[cfg(feature = "bevy")]
mod plugin;
mod templates;
mod towers;
mod worlds;
