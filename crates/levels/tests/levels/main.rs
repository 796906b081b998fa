//! The readers and the exporters.

mod any_input;
mod csv;
mod exports;
mod godot;
mod ldtk;
mod limits;
mod maps;
mod shapes;
mod text;
mod things;
mod tiled;
mod worlds;

use std::path::Path;

use surefoot_levels::{Import, Options, parse};
use surefoot_physics::Level;

fn try_import(name: &str, text: &str, options: &Options) -> Result<Import, String> {
    let first = parse(text, Path::new(name), options).and_then(|mut levels| levels.remove(0));
    first.map_err(|error| error.to_string())
}

#[track_caller]
fn import(name: &str, text: &str, options: &Options) -> Import {
    try_import(name, text, options).unwrap_or_else(|error| panic!("{error}\nin:\n{text}"))
}

#[track_caller]
fn assert_refused(name: &str, text: &str, options: &Options, words: &[&str]) {
    let error = try_import(name, text, options).expect_err(text);
    for word in words {
        assert!(error.contains(word), "no {word:?} in: {error}");
    }
}

fn level(drawing: &str) -> Level {
    drawing.parse().unwrap()
}

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn ends(start: &str, goal: &str) -> Options {
    options(|it| (it.start, it.goal) = (start.parse().ok(), goal.parse().ok()))
}

/// A folder with these files in it.
fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}

/// What is unknown, in one text.
fn unknowns(import: &Import) -> String {
    import.unknown.iter().map(|it| format!("{}; ", it.what)).collect()
}
