//! Tells the formats apart: by what a file holds, and by its extension when that is damaged.

use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use surefoot_files::{FileError, parse_json};

use crate::csv;
use crate::options::Options;
use crate::paths::extension;

/// Files that hold levels and that we do not read, by their extensions.
const FOREIGN: [(&str, &str); 15] = [
    ("scn res", "a binary Godot file"),
    ("unity prefab asset", "a Unity scene"),
    ("yy yyp gmx", "a GameMaker room"),
    ("oel ogmo", "a level of the Ogmo editor"),
    ("p8 tic", "a fantasy console's cartridge"),
    ("lua js py gd", "source code"),
    ("stl stwm", "a SuperTux level"),
    ("umap uasset", "an Unreal asset"),
    ("tilemap collection", "a Defold file"),
    ("c3p capx", "a Construct project"),
    ("tbin tide", "a tIDE map"),
    ("png gif jpg jpeg bmp webp ase aseprite pyxel", "a picture"),
    ("xls xlsx ods", "a spreadsheet"),
    ("zip gz 7z tar pck", "an archive"),
    ("yaml yml toml ron", "a file of settings"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    /// What `generate --format json` writes.
    Rows,
    Tiled,
    /// Tiled's maps laid side by side.
    World,
    Ldtk,
    Godot,
    Csv,
}

fn not_read(what: &str) -> FileError {
    FileError::new(format!("this is {what}, which is not read")).help(
        "the formats are text, CSV, Tiled (TMX, JSON, .world), LDtk, and Godot 4 scenes saved as text",
    )
}

impl Format {
    /// What to say of a file that could not be read, if it is of a kind that we do not read.
    pub(crate) fn foreign(path: &Path) -> Option<FileError> {
        let extension = extension(path);
        let found = FOREIGN.iter().find(|(known, _)| known.split(' ').any(|it| it == extension));
        found.filter(|_| path.is_file()).map(|(_, what)| not_read(what).in_file(path))
    }

    pub(crate) fn of(text: &str, path: &Path, options: &Options) -> Result<Self, FileError> {
        let opening = text.trim_start();
        let opens = |marks: &[&str]| marks.iter().any(|mark| opening.starts_with(mark));
        let is_json =
            opening.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
        let is_numbers = || csv::is_grid(text);
        match &*extension(path) {
            _ if opening.is_empty() => Err(FileError::new("the file is empty")),
            _ if opens(&["<?xml", "<map ", "<!--", "<!DOCTYPE map", "<tileset ", "<template>"]) => {
                Ok(Self::Tiled)
            }
            _ if opens(&["[gd_scene", "[gd_resource"]) => Ok(Self::Godot),
            _ if opens(&["%YAML"]) => Err(not_read("a Unity scene, or other YAML")),
            _ if opens(&["(supertux-"]) => Err(not_read("a SuperTux level")),
            "world" if is_json => Ok(Self::World),
            _ if is_json => Self::of_json(text),
            "tmx" => Ok(Self::Tiled),
            "json" | "tmj" | "ldtk" => Self::of_json(text),
            "tscn" => Ok(Self::Godot),
            "csv" | "tsv"
                if is_numbers() || text.contains([',', ';', '\t']) && options.legend.is_none() =>
            {
                Ok(Self::Csv)
            }
            _ if options.legend.is_none() && is_numbers() => Ok(Self::Csv),
            _ => Ok(Self::Text),
        }
    }

    pub(crate) fn of_json(text: &str) -> Result<Self, FileError> {
        parse_json::<Keys>(text)?.format()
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
    maps: Option<IgnoredAny>,
    patterns: Option<IgnoredAny>,
    #[serde(rename = "type")]
    kind: Option<serde_json::Value>,
    ogmo_version: Option<IgnoredAny>,
}

impl Keys {
    fn format(&self) -> Result<Format, FileError> {
        let (what, help) = match self {
            Self { defs: Some(_), .. } => return Ok(Format::Ldtk),
            Self { ogmo_version: Some(_), .. } => {
                return Err(not_read("a level of the Ogmo editor"));
            }
            Self { maps, patterns, kind: Some(kind), .. }
                if kind == "world" && (maps.is_some() || patterns.is_some()) =>
            {
                return Ok(Format::World);
            }
            Self { layers: Some(_), tilewidth: Some(_), .. } | Self { tilesets: Some(_), .. } => {
                return Ok(Format::Tiled);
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
