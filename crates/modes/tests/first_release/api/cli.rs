use std::fmt::Debug;
use std::path::{Path, PathBuf};

use surefoot_cli::{LevelArgs, RecipeArgs, RequestArgs, mode_parser};
use surefoot_difficulty::{Rating, Setting};
use surefoot_files::FileError;
use surefoot_game::{Mode, Request};
use surefoot_levels::{Import, Options, Start, Target};

traits! {
    LevelArgs: Clone, Debug, Default;
    RequestArgs: Clone, Default;
    RecipeArgs: Clone, Default;
}

fields! {
    LevelArgs {
        legend: Option<PathBuf>, start: Option<Start>, goal: Option<Target>,
        level_name: Option<String>, solid: Vec<String>, platform: Vec<String>, hazard: Vec<String>,
        ignore: Vec<String>,
    }
    RequestArgs { seed: Option<u64>, recipe: RecipeArgs }
    RecipeArgs {
        mode: Option<&'static dyn Mode>, difficulty: Option<Rating>, hero: Option<PathBuf>,
        length: Option<u32>, params: Option<PathBuf>, set: Vec<(String, Setting)>,
    }
}

items! {
    LevelArgs::options: fn(&LevelArgs) -> Result<Options, FileError>;
    LevelArgs::read: fn(&LevelArgs, &Path) -> Result<Import, FileError>;
    RequestArgs::request: fn(&RequestArgs, &dyn Mode) -> Result<Request, FileError>;
    RecipeArgs::mode: fn(&RecipeArgs) -> Result<Option<&'static dyn Mode>, FileError>;
    RecipeArgs::request: fn(&RecipeArgs, &dyn Mode, u64) -> Result<Request, FileError>;
    RecipeArgs::preset_seed: fn(&RecipeArgs, &dyn Mode) -> Result<Option<u64>, FileError>;
}

functions! {
    mode_parser;
}
