//! Tells the formats apart: by what a file holds, and by its extension when that is damaged.

use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use surefoot_files::{FileError, parse_json, read_text};

use crate::import::list;
use crate::{Import, Options, ldtk, text, tiled};

/// The levels of one file, in its order. There is at least one, and one may fail without the rest.
pub type Levels = Vec<Result<Import, FileError>>;

/// Reads every level of a file.
pub fn read(path: &Path, options: &Options) -> Result<Levels, FileError> {
    parse(&read_text(path)?, path, options)
}

/// Reads a file that holds one level, or the one that [`Options::level_name`] picks.
pub fn read_one(path: &Path, options: &Options) -> Result<Import, FileError> {
    let mut levels = named_levels(&read_text(path)?, path, options)?;
    if levels.len() > 1 {
        let names = list(levels.iter().filter_map(|(name, _)| name.clone()));
        return Err(FileError::new(format!("the file has {} levels: {names}", levels.len()))
            .in_file(path)
            .help("pass --level-name NAME"));
    }
    let (name, level) = levels.remove(0);
    labelled(path, name, level)
}

/// Reads every level of `text`. The `path` is named in errors, and files that it refers to lie beside it.
pub fn parse(text: &str, path: &Path, options: &Options) -> Result<Levels, FileError> {
    let levels = named_levels(text, path, options)?;
    Ok(levels.into_iter().map(|(name, level)| labelled(path, name, level)).collect())
}

/// Whether a file met in a folder is meant as a level, and is not a tile set, a legend or a read-me.
pub fn is_level_file(path: &Path) -> bool {
    const PAPERS: [&str; 8] =
        ["readme", "license", "licence", "copying", "notice", "credits", "changelog", "cmakelists"];
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    match &*extension(path) {
        "txt" => !PAPERS.iter().any(|paper| stem.split(['-', '.']).next() == Some(paper)),
        "lvl" | "tmx" | "tmj" | "ldtk" => true,
        "json" => match read_text(path) {
            Ok(text) => match parse_json::<Keys>(&text) {
                Ok(keys) => keys.format().is_ok(),
                // A damaged map must be reported, not passed over.
                Err(_) => parse_json::<IgnoredAny>(&text).is_err(),
            },
            Err(_) => true,
        },
        _ => false,
    }
}

pub(crate) type Named = (Option<String>, Result<Import, FileError>);

fn labelled(
    path: &Path,
    name: Option<String>,
    level: Result<Import, FileError>,
) -> Result<Import, FileError> {
    match (level, name) {
        (Ok(import), name) => Ok(Import { name, ..import }),
        (Err(error), Some(name)) => Err(error.in_file(format!("{}#{name}", path.display()))),
        (Err(error), None) => Err(error.in_file(path)),
    }
}

fn named_levels(text: &str, path: &Path, options: &Options) -> Result<Vec<Named>, FileError> {
    let in_file = |error: FileError| error.in_file(path);
    let only = match Format::of(text, path).map_err(in_file)? {
        Format::Ldtk => return ldtk::read(text, path, options).map_err(in_file),
        Format::Text => text::read(text, options),
        Format::Rows => text::read_json(text, options),
        Format::Tmx => tiled::read_tmx(text, path).and_then(|map| map.import(options)),
        Format::TiledJson => tiled::read_json(text, path).and_then(|map| map.import(options)),
    };
    Ok(vec![(None, only)])
}

enum Format {
    Text,
    /// What `generate --format json` writes.
    Rows,
    Tmx,
    TiledJson,
    Ldtk,
}

impl Format {
    fn of(text: &str, path: &Path) -> Result<Self, FileError> {
        let opening = text.trim_start();
        if opening.is_empty() {
            return Err(FileError::new("the file is empty"));
        }
        let is_xml = ["<?xml", "<map ", "<!--"].iter().any(|mark| opening.starts_with(mark));
        let is_json =
            opening.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
        match &*extension(path) {
            _ if is_xml => Ok(Self::Tmx),
            _ if is_json => parse_json::<Keys>(text)?.format(),
            "tmx" => Ok(Self::Tmx),
            "json" | "tmj" | "ldtk" => parse_json::<Keys>(text)?.format(),
            _ => Ok(Self::Text),
        }
    }
}

/// The top-level keys that give a JSON file away.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a Tiled map or an LDtk project")]
struct Keys {
    defs: Option<IgnoredAny>,
    layer_instances: Option<IgnoredAny>,
    layers: Option<IgnoredAny>,
    tilewidth: Option<IgnoredAny>,
    tilesets: Option<IgnoredAny>,
    rows: Option<IgnoredAny>,
    inputs: Option<IgnoredAny>,
    tiles: Option<IgnoredAny>,
}

impl Keys {
    fn format(&self) -> Result<Format, FileError> {
        let (what, help) = match self {
            Self { defs: Some(_), .. } => return Ok(Format::Ldtk),
            Self { layers: Some(_), tilewidth: Some(_), .. } | Self { tilesets: Some(_), .. } => {
                return Ok(Format::TiledJson);
            }
            Self { rows: Some(_), .. } => return Ok(Format::Rows),
            Self { layer_instances: Some(_), .. } => (
                "one level of an LDtk project",
                "give the project's .ldtk file and --level-name NAME",
            ),
            Self { tilewidth: Some(_), .. } => {
                ("a tile set, not a map", "give the map that uses it")
            }
            Self { inputs: Some(_), .. } => {
                ("a replay, not a level", "`surefoot-cli replay` plays it")
            }
            Self { tiles: Some(_), .. } => ("a legend, not a level", "pass it to --legend"),
            _ => ("not a level", "the JSON formats that are read are Tiled maps and LDtk projects"),
        };
        Err(FileError::new(format!("this is {what}")).help(help))
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Reads a file that a map refers to. A pipe or a device would never end.
pub(crate) fn read_linked(path: &Path) -> Result<String, FileError> {
    if path.exists() && !path.is_file() {
        return Err(FileError::new("the map refers to this, but it is not a file").in_file(path));
    }
    read_text(path)
}
