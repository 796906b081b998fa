use std::fmt::Debug;
use std::path::Path;

use surefoot_files::FileError;
use surefoot_levels::{
    Import, Legend, Levels, Options, Start, TMX_TILESET_FILE, Target, is_level_file, parse, read,
    read_one, tmx_tileset, to_png, to_tmx,
};
use surefoot_physics::Level;
use surefoot_sketch::{Ink, Sketch};

traits! {
    Import: Clone, Debug;
    Options: Clone, Debug, Default;
    Start: Clone, Debug, Eq;
    Target: Clone, Debug, Eq;
    Legend: Clone, Debug, Eq;
}

fields! {
    Import { name: Option<String>, level: Level, left_out: Vec<String>, notes: Vec<String> }
    Options {
        legend: Option<Legend>, start: Option<Start>, goal: Option<Target>,
        level_name: Option<String>, solid: Vec<String>, platform: Vec<String>, hazard: Vec<String>,
        ignore: Vec<String>,
    }
}

variants! {
    Start { Start::Tile(_), Start::Object(_) }
    Target { Target::Place(_), Target::Object(_) }
}

items! {
    to_png: fn(&Sketch, &[(Ink, &str)]) -> Vec<u8>;
    to_tmx: fn(&Level) -> String;
    tmx_tileset: fn() -> Vec<u8>;
    TMX_TILESET_FILE: &str;
    read: fn(&Path, &Options) -> Result<Levels, FileError>;
    read_one: fn(&Path, &Options) -> Result<Import, FileError>;
    parse: fn(&str, &Path, &Options) -> Result<Levels, FileError>;
    is_level_file: fn(&Path) -> bool;
    Legend::load: fn(&Path) -> Result<Legend, FileError>;
    Legend::from_json: fn(&str) -> Result<Legend, FileError>;
}
