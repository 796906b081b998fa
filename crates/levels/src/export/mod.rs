//! Levels for other tools, and for the eye.

mod canvas;
mod key;
mod png;
mod tmx;

pub use png::to_png;
pub use tmx::{TMX_FEATURES_FILE, TMX_TILESET_FILE, tmx_features, tmx_tileset, to_tmx};
