//! From flags to a level.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use surefoot_files::FileError;
use surefoot_levels::{Import, Legend, Options, Rule, Start, Target, read_one};
use surefoot_physics::{Sides, Sky};

/// How to read level files.
#[derive(Args, Clone, Debug, Default)]
#[command(about = None, long_about = None, next_help_heading = "Reading levels")]
#[non_exhaustive]
pub struct LevelArgs {
    /// What the letters of a text level mean: {"tiles": {"X": ["solid"]}}
    #[arg(long, value_name = "FILE")]
    pub legend: Option<PathBuf>,
    /// The start: a tile's column and row from the top left, from 0, an object of the map, or tile:NUMBER
    #[arg(long, value_name = "X,Y|NAME")]
    pub start: Option<Start>,
    /// The goal: a tile, the last column, the first row, an object of the map, tile:NUMBER, or all:NAME for each such object
    #[arg(long, value_name = "X,Y|right|top|NAME")]
    pub goal: Option<Target>,
    /// The one level to take from an LDtk project
    #[arg(long, value_name = "NAME")]
    pub level_name: Option<String>,
    /// A layer, tile class, IntGrid value, tile number (or range: 0-8) or object that blocks; may be repeated
    #[arg(long, value_name = "NAME", alias = "layer")]
    pub solid: Vec<String>,
    /// One that is a platform passed from below
    #[arg(long, value_name = "NAME")]
    pub platform: Vec<String>,
    /// One that kills
    #[arg(long, value_name = "NAME")]
    pub hazard: Vec<String>,
    /// One that is not there
    #[arg(long, value_name = "NAME")]
    pub ignore: Vec<String>,
    /// One that is climbed
    #[arg(long, value_name = "NAME")]
    pub ladder: Vec<String>,
    /// One that throws the hero up
    #[arg(long, value_name = "NAME")]
    pub spring: Vec<String>,
    /// One that is anything else: rope, water, ice, lift, "spring 8", "slope 0 1", "key red"...
    #[arg(long, value_name = "NAME=MEANING")]
    pub treat: Vec<Rule>,
    /// What lies above the level [default: open]
    #[arg(long, value_name = "open|closed")]
    pub sky: Option<Sky>,
    /// What lies beside the level [default: walls]
    #[arg(long, value_name = "walls|open|wrap")]
    pub sides: Option<Sides>,
    /// The side of the tile that the hero is measured in [default: the map's own]
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(1..))]
    pub tile_size: Option<u32>,
    /// Whether a world's neighbouring rooms are one level [default: joined if only one has a start]
    #[arg(long, value_name = "joined|apart", hide_possible_values = true)]
    #[arg(value_parser = PossibleValuesParser::new(["joined", "apart"]).map(|it| it == "joined"))]
    pub rooms: Option<bool>,
}

impl LevelArgs {
    /// The readers' options, with the legend loaded.
    pub fn options(&self) -> Result<Options, FileError> {
        self.over(Options::default())
    }

    /// `options`, with these flags in place of what they say.
    pub fn over(&self, mut options: Options) -> Result<Options, FileError> {
        options.legend = self.legend.as_deref().map(Legend::load).transpose()?.or(options.legend);
        options.start = self.start.clone().or(options.start);
        options.goal = self.goal.clone().or(options.goal);
        options.level_name = self.level_name.clone().or(options.level_name);
        options.sky = self.sky.or(options.sky);
        options.sides = self.sides.or(options.sides);
        options.tile_size = self.tile_size.map(|side| [side; 2]).or(options.tile_size);
        options.joins_rooms = self.rooms.or(options.joins_rooms);
        options.solid.extend_from_slice(&self.solid);
        options.platform.extend_from_slice(&self.platform);
        options.hazard.extend_from_slice(&self.hazard);
        options.ignore.extend_from_slice(&self.ignore);
        for (names, meaning) in [(&self.ladder, "ladder"), (&self.spring, "spring")] {
            let meaning = meaning.parse()?;
            options.rules.extend(names.iter().map(|name| Rule::new(name, meaning)));
        }
        options.rules.extend_from_slice(&self.treat);
        Ok(options)
    }

    /// Reads the one level at `path`; [`Import::level`] is what to play.
    pub fn read(&self, path: &Path) -> Result<Import, FileError> {
        read_one(path, &self.options()?)
    }
}
