//! The readers and the exporters.

mod any_input;
mod exports;
mod ldtk;
mod limits;
mod maps;
mod text;
mod tiled;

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
