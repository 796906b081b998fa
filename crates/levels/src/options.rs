//! What the user says about a file.

use std::str::FromStr;

use surefoot_physics::{Goal, TilePos};

use crate::Legend;

/// How to read level files. The default finds everything by its usual name.
///
/// The four lists name layers, groups, tile classes, IntGrid values, tile numbers or objects of an
/// editor's map, in any case.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What the letters of a text level mean, if they are not ours.
    pub legend: Option<Legend>,
    /// The start, in place of the file's own.
    pub start: Option<Start>,
    /// The goal, in place of the file's own.
    pub goal: Option<Target>,
    /// The one level to read from a project of several.
    pub level_name: Option<String>,
    /// What blocks. Naming a layer here turns off the search for solid layers.
    pub solid: Vec<String>,
    /// What is passed from below.
    pub platform: Vec<String>,
    /// What kills.
    pub hazard: Vec<String>,
    /// What is not there.
    pub ignore: Vec<String>,
}

/// Where the hero starts. Parses from `X,Y` or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Start {
    /// In this tile.
    Tile(TilePos),
    /// At the map's object of this name or class.
    Object(String),
}

/// Where the hero must get. Parses from `X,Y`, `right`, `top` or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    /// A tile or an edge.
    Place(Goal),
    /// Any of the map's objects of this name or class.
    Object(String),
}

impl FromStr for Start {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        if text.contains(char::is_alphabetic) && !text.contains(',') {
            return Ok(Self::Object(text.to_owned()));
        }
        let tile = text
            .split_once(',')
            .and_then(|(x, y)| Some(TilePos::new(x.trim().parse().ok()?, y.trim().parse().ok()?)));
        tile.map(Self::Tile)
            .ok_or("write a tile as X,Y: its column and row from the top left, from 0")
    }
}

impl FromStr for Target {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(match text.parse()? {
            Start::Tile(at) => Self::Place(Goal::Tiles(vec![at])),
            Start::Object(name) if name.eq_ignore_ascii_case("right") => Self::Place(Goal::Right),
            Start::Object(name) if name.eq_ignore_ascii_case("top") => Self::Place(Goal::Top),
            Start::Object(name) => Self::Object(name),
        })
    }
}
