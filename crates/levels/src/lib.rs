//! Reads other people's levels, and writes ours for other people's tools. No Bevy.
//!
//! [`read`] takes our text levels, text with a [`Legend`], Tiled maps and LDtk projects. It never
//! guesses in silence: an [`Import`] says how the file was understood and what was left out, and an
//! ambiguous file gets an error that lists what it has. [`to_tmx`] and [`to_png`] go the other way.
//!
//! ```
//! use std::path::Path;
//! use surefoot_levels::{Options, parse};
//!
//! let text = "# The first cave\nS..E\n####\n";
//! let cave = parse(text, Path::new("cave.txt"), &Options::default())?.remove(0)?;
//! assert_eq!(cave.level.grid.height(), 2);
//! # Ok::<(), surefoot_files::FileError>(())
//! ```

mod export;
mod format;
mod import;
mod ldtk;
mod map;
mod options;
mod text;
mod tiled;

pub use export::{TMX_TILESET_FILE, tmx_tileset, to_png, to_tmx};
pub use format::{Levels, is_level_file, parse, read, read_one};
pub use import::Import;
pub use options::{Options, Start, Target};
pub use text::Legend;
