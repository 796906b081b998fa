//! From flags to a level.

use std::path::{Path, PathBuf};

use clap::Args;
use surefoot_files::FileError;
use surefoot_levels::{Import, Legend, Options, Start, Target, read_one};

/// How to read level files.
#[derive(Args, Clone, Debug, Default)]
#[command(about = None, long_about = None, next_help_heading = "Reading levels")]
#[non_exhaustive]
pub struct LevelArgs {
    /// What the letters of a text level mean: {"tiles": {"X": ["solid"]}}
    #[arg(long, value_name = "FILE")]
    pub legend: Option<PathBuf>,
    /// The start: a tile's column and row from the top left, from 0, or an object of the map
    #[arg(long, value_name = "X,Y|NAME")]
    pub start: Option<Start>,
    /// The goal: a tile, the last column, the first row, or an object of the map
    #[arg(long, value_name = "X,Y|right|top|NAME")]
    pub goal: Option<Target>,
    /// The one level to take from an LDtk project
    #[arg(long, value_name = "NAME")]
    pub level_name: Option<String>,
    /// A layer, tile class, IntGrid value, tile number or object that blocks; may be repeated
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
}

impl LevelArgs {
    /// The readers' options, with the legend loaded.
    pub fn options(&self) -> Result<Options, FileError> {
        let mut options = Options::default();
        options.legend = self.legend.as_deref().map(Legend::load).transpose()?;
        options.start.clone_from(&self.start);
        options.goal.clone_from(&self.goal);
        options.level_name.clone_from(&self.level_name);
        options.solid.clone_from(&self.solid);
        options.platform.clone_from(&self.platform);
        options.hazard.clone_from(&self.hazard);
        options.ignore.clone_from(&self.ignore);
        Ok(options)
    }

    /// Reads the one level at `path`; [`Import::level`] is what to play.
    pub fn read(&self, path: &Path) -> Result<Import, FileError> {
        read_one(path, &self.options()?)
    }
}
