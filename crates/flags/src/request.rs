//! From flags to a generator's [`Request`].

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use surefoot_difficulty::{Preset, Rating, Setting};
use surefoot_files::{FileError, parse_json};
use surefoot_game::{About, Mode, Request};
use surefoot_modes::MODES;
use surefoot_physics::Hero;

/// Parses a mode's name, and lists the modes in help and in completions.
pub fn mode_parser() -> impl TypedValueParser<Value = &'static dyn Mode> {
    let abouts = MODES.0.iter().map(|mode| mode.about());
    PossibleValuesParser::new(abouts.map(|about| PossibleValue::new(about.name).help(about.blurb)))
        .try_map(|name| MODES.find(&name).ok_or("no such mode"))
}

/// A mode, a seed and a recipe: all that one level follows from.
#[derive(Args, Clone, Default)]
#[command(about = None, long_about = None)]
#[non_exhaustive]
pub struct RequestArgs {
    /// The same seed always gives the same level [default: the preset's, or a random one]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = seed)]
    pub seed: Option<u64>,
    /// All but the seed.
    #[command(flatten)]
    pub recipe: RecipeArgs,
}

/// All that a level follows from but its seed.
#[derive(Args, Clone, Default)]
#[command(about = None, long_about = None)]
#[non_exhaustive]
pub struct RecipeArgs {
    /// The game mode
    #[arg(value_name = "MODE", ignore_case = true, value_parser = mode_parser())]
    pub mode: Option<&'static dyn Mode>,
    /// How hard the level is [default: the preset's, or 0]
    #[arg(long, value_name = "0..100", allow_negative_numbers = true)]
    pub difficulty: Option<Rating>,
    /// A built-in hero (default, leaper, doubler, glider, slider, acrobat) or a hero file
    #[arg(long, value_name = "NAME|FILE")]
    pub hero: Option<PathBuf>,
    /// The level's length: chunks in the climber, metres in the runner, tiles in Gauntlet
    #[arg(long, value_name = "L", allow_negative_numbers = true)]
    pub length: Option<u32>,
    /// A preset of generator parameters, as `surefoot-cli params MODE` prints it
    #[arg(long, value_name = "FILE")]
    pub params: Option<PathBuf>,
    /// Sets one generator parameter to a number, a name or a curve such as [2,6]; may be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = assignment)]
    pub set: Vec<(String, Setting)>,
}

impl RequestArgs {
    /// The request for `mode`. Flags win over the preset, and a seed that neither gives is random.
    pub fn request(&self, mode: &dyn Mode) -> Result<Request, FileError> {
        let seed = match self.seed {
            Some(seed) => seed,
            // Short enough to read off the screen and type again.
            None => self.recipe.preset_seed(mode)?.unwrap_or(entropy() % 1_000_000),
        };
        self.recipe.request(mode, seed)
    }
}

impl RecipeArgs {
    /// The mode that the command line names, or else the one that the preset names.
    pub fn mode(&self) -> Result<Option<&'static dyn Mode>, FileError> {
        let (None, Some(path)) = (self.mode, &self.params) else { return Ok(self.mode) };
        let Some(name) = Preset::mode_of(path)? else { return Ok(None) };
        MODES.find(&name).map(Some).ok_or_else(|| {
            FileError::new(format!("unknown mode {name:?}"))
                .in_file(path)
                .help(format!("the modes are {}", MODES.names().collect::<Vec<_>>().join(", ")))
        })
    }

    /// The request for `seed` of `mode`. Flags win over the preset.
    pub fn request(&self, mode: &dyn Mode, seed: u64) -> Result<Request, FileError> {
        let mut request = Request::new(mode, seed);
        if let Some(preset) = self.preset(mode)? {
            request.params = preset.params;
            request.difficulty = preset.difficulty.unwrap_or_default();
        }
        for (key, setting) in &self.set {
            request.params.set(key, setting.clone()).map_err(|error| error.in_file("--set"))?;
        }
        if let Some(hero) = &self.hero {
            request.hero = Hero::load(hero)?;
        }
        request.difficulty = self.difficulty.unwrap_or(request.difficulty);
        request.length = self.length.map(|length| allowed(length, mode.about())).transpose()?;
        Ok(request)
    }

    /// The seed that the preset fixes, if there is one.
    pub fn preset_seed(&self, mode: &dyn Mode) -> Result<Option<u64>, FileError> {
        Ok(self.preset(mode)?.and_then(|preset| preset.seed))
    }

    fn preset(&self, mode: &dyn Mode) -> Result<Option<Preset>, FileError> {
        let load = |path: &PathBuf| Preset::load(path, mode.about().name, mode.params());
        self.params.as_ref().map(load).transpose()
    }
}

fn entropy() -> u64 {
    use std::hash::{BuildHasher, RandomState};
    // The standard library keys this from the operating system's randomness.
    RandomState::new().hash_one(())
}

fn allowed(length: u32, about: &About) -> Result<u32, FileError> {
    let name = about.name;
    match &about.length {
        Some((_, range)) if range.contains(&length) => Ok(length),
        Some((unit, range)) => Err(FileError::new(format!(
            "--length is {length}, but {name} levels are from {} to {} {unit} long",
            range.start(),
            range.end()
        ))),
        None => Err(FileError::new(format!("{name} levels have no --length"))
            .help(format!("`surefoot-cli params {name}` lists what can be set"))),
    }
}

fn seed(text: &str) -> Result<u64, String> {
    text.trim().parse().map_err(|_| format!("a seed is a whole number from 0 to {}", u64::MAX))
}

fn assignment(text: &str) -> Result<(String, Setting), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE, such as blocks=8")?;
    let value = value.trim();
    let setting = value.parse().map(Setting::Fixed).or_else(|_| parse_json(value));
    Ok((key.trim().to_owned(), setting.unwrap_or_else(|_| Setting::Choice(value.to_owned()))))
}
