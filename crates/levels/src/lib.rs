//! Reads other people's levels, and writes ours for other people's tools. No Bevy.
//!
//! [`read`] takes our text levels, text with a [`Legend`], CSV grids, Tiled maps, LDtk projects and
//! Godot 4 scenes. It never guesses in silence. Everything in a file is modelled, harmless or
//! [`Unknown`], and an [`Import`] says which; an ambiguous file gets an error that lists what it has.
//! [`to_tmx`] and [`to_png`] go the other way.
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

mod contents;
mod csv;
mod export;
mod folder;
mod format;
mod godot;
mod import;
mod ldtk;
mod legend;
mod map;
mod meaning;
mod options;
mod paths;
mod reading;
mod text;
mod tiled;
mod unknown;
mod wording;

pub use contents::{Contents, Entry, Reading};
pub use export::{TMX_FEATURES_FILE, TMX_TILESET_FILE, tmx_features, tmx_tileset, to_png, to_tmx};
pub use folder::{is_level_file, whole_levels};
pub use import::Import;
pub use legend::Legend;
pub use meaning::{Meaning, Rule};
pub use options::{Options, Start, Target};
pub use reading::{Levels, contents, parse, read, read_one};
pub use unknown::Unknown;
