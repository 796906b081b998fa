//! The sprite sheets, built into the program.

use include_dir::{Dir, include_dir};
use surefoot_view::Art;

static SHEETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/sprites");

/// The game's sprites.
///
/// # Panics
/// If the program was built with a sheet that is not valid.
pub fn art() -> Art {
    let sheets = SHEETS.files().filter_map(|file| {
        let name = file.path().to_str().filter(|name| name.ends_with(".txt"))?;
        Some((name, file.contents_utf8().unwrap_or_else(|| panic!("{name} is not UTF-8"))))
    });
    Art::parse(sheets).unwrap_or_else(|error| panic!("assets/sprites/{error}"))
}
