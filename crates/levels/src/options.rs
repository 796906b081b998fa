//! What the user says about a file.

use std::str::FromStr;

use surefoot_physics::{Goal, Sides, Sky, TilePos};

use crate::legend::Legend;
use crate::meaning::{Meaning, PLATFORM, Role, Rule, SOLID, SPIKES};

/// How to read level files. The default finds everything by its usual name.
///
/// The four lists name layers, groups, tile classes, IntGrid values, tile numbers or objects of an
/// editor's map, as a [`Rule`] does.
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
    /// What anything else is. The first rule that fits a thing counts.
    pub rules: Vec<Rule>,
    /// Whether other files are read with these options too, so that a rule may name nothing in this one.
    pub is_for_several: bool,
    /// What lies above the level, in place of what the file says.
    pub sky: Option<Sky>,
    /// What lies beside the level, in place of what the file says.
    pub sides: Option<Sides>,
    /// The width and height in a map's pixels of the tile that the hero is measured in.
    pub tile_size: Option<[u32; 2]>,
    /// Whether neighbouring rooms are one level. By default they are if only one of them has a start.
    pub joins_rooms: Option<bool>,
}

impl Options {
    /// The four lists and the rules, in the order in which they count.
    pub(crate) fn all_rules(&self) -> Vec<Rule> {
        let listed = |names: &[String], role| -> Vec<Rule> {
            names.iter().map(|name| Rule::new(name, Meaning(role))).collect()
        };
        let (shared, own) = self.rules.iter().cloned().partition(|rule| rule.is_shared);
        let (ignore, hazard) = (listed(&self.ignore, Role::Scenery), listed(&self.hazard, SPIKES));
        let (platform, solid) = (listed(&self.platform, PLATFORM), listed(&self.solid, SOLID));
        [ignore, hazard, own, platform, solid, shared].concat()
    }

    /// What the start is called, if it is given by name.
    pub(crate) fn start_name(&self) -> Option<&str> {
        if let Some(Start::Object(name)) = &self.start { Some(name) } else { None }
    }

    /// What the goal is called, if it is given by name, and whether all that are called so count.
    pub(crate) fn goal_name(&self) -> Option<(&str, bool)> {
        let Some(Target::Object(name)) = &self.goal else { return None };
        Some(name.strip_prefix("all:").map_or((name, false), |name| (name, true)))
    }
}

/// Where the hero starts. Parses from `X,Y` or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Start {
    /// In this tile.
    Tile(TilePos),
    /// At the map's object of this name or class, or at the tile of a number: `tile:15`.
    Object(String),
}

/// Where the hero must get. Parses from `X,Y`, `right`, `top` or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    /// A tile or an edge.
    Place(Goal),
    /// Any of the map's objects of this name or class, or with `all:` before the name, each of them.
    Object(String),
}

impl FromStr for Start {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        if text.contains(char::is_alphabetic) && (!text.contains(',') || text == "tile:,") {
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
