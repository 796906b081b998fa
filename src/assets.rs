//! The sprite sheets and the scores, built into the program.

use include_dir::{Dir, include_dir};
use surefoot_sound::Sounds;
use surefoot_view::Art;

static SHEETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/sprites");
static SCORES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/sounds");

/// The game's sprites.
///
/// # Panics
/// If the program was built with a sheet that is not valid.
pub fn art() -> Art {
    Art::parse(texts(&SHEETS, ".txt")).unwrap_or_else(|error| panic!("assets/sprites/{error}"))
}

pub(crate) fn sounds() -> Sounds {
    Sounds::parse(texts(&SCORES, ".toml")).unwrap_or_else(|error| panic!("assets/sounds/{error}"))
}

fn texts<'a>(folder: &'a Dir, ending: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    folder.files().filter_map(move |file| {
        let name = file.path().to_str().filter(|name| name.ends_with(ending))?;
        Some((name, file.contents_utf8().unwrap_or_else(|| panic!("{name} is not UTF-8"))))
    })
}
