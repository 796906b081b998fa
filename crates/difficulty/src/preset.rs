//! The parameter file that users write and the inspector saves.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use surefoot_files::{FileError, parse_toml, read_text};
use toml::{Spanned, Value};

use crate::{Params, Rating, Setting};

const FORMAT_VERSION: i64 = 1;

/// Overridden parameters for one mode, with the seed and the rating they were tuned at.
#[derive(Clone, Debug, PartialEq)]
pub struct Preset {
    /// The mode's name.
    pub mode: String,
    /// The seed, if the preset fixes it.
    pub seed: Option<u64>,
    /// The rating, if the preset fixes it.
    pub difficulty: Option<Rating>,
    /// The mode's parameters with the preset's overrides.
    pub params: Params,
}

#[derive(Deserialize)]
struct Header {
    version: Option<Spanned<i64>>,
    mode: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    #[serde(rename = "version")]
    _version: Option<i64>,
    mode: Option<Spanned<String>>,
    seed: Option<Spanned<Value>>,
    difficulty: Option<Rating>,
    #[serde(default)]
    params: BTreeMap<Spanned<String>, Setting>,
}

impl Preset {
    /// The mode that the preset at `path` names, if it names one.
    pub fn mode_of(path: &Path) -> Result<Option<String>, FileError> {
        Ok(header(&read_text(path)?).map_err(|error| error.in_file(path))?.mode)
    }

    /// Reads a preset for `mode`, whose parameters are `params`. Its paths count from its folder.
    pub fn load(path: &Path, mode: &str, params: Params) -> Result<Self, FileError> {
        Self::parse(&read_text(path)?, path, mode, params)
    }

    /// As [`load`](Self::load), for a file whose `text` has been read already.
    pub fn parse(text: &str, path: &Path, mode: &str, params: Params) -> Result<Self, FileError> {
        let mut preset =
            Self::from_toml(text, mode, params).map_err(|error| error.in_file(path))?;
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        preset.params.anchor_paths(path.parent().unwrap_or(&path));
        Ok(preset)
    }

    /// Reads the text of a preset for `mode`, whose parameters are `params`.
    pub fn from_toml(text: &str, mode: &str, mut params: Params) -> Result<Self, FileError> {
        header(text)?;
        let stored: Stored = parse_toml(text)?;
        if let Some(named) = stored.mode.filter(|named| !named.get_ref().eq_ignore_ascii_case(mode))
        {
            let cause = format!("this preset is for {}, not {mode}", named.get_ref());
            return Err(FileError::new(cause).at_offset(text, named.span().start));
        }
        for (key, setting) in stored.params {
            params
                .set(key.get_ref(), setting)
                .map_err(|error| error.at_offset(text, key.span().start))?;
        }
        let seed = stored.seed.map(|seed| {
            let digits = seed.get_ref().to_string();
            digits.trim_matches('"').parse().map_err(|_| {
                FileError::new("the seed must be a whole number, 0 or more")
                    .at_offset(text, seed.span().start)
            })
        });
        Ok(Self {
            mode: mode.into(),
            seed: seed.transpose()?,
            difficulty: stored.difficulty,
            params,
        })
    }

    /// The text of the preset.
    pub fn to_toml(&self) -> String {
        let mut text = format!("version = {FORMAT_VERSION}\nmode = {}\n", Value::from(&*self.mode));
        match self.seed {
            // TOML's integers are signed, so the upper half of the seeds goes in quotes.
            Some(seed) if i64::try_from(seed).is_err() => text += &format!("seed = \"{seed}\"\n"),
            Some(seed) => text += &format!("seed = {seed}\n"),
            None => {}
        }
        if let Some(difficulty) = self.difficulty {
            text += &format!("difficulty = {difficulty}\n");
        }
        let overrides = toml::to_string(self.params.overrides()).expect("settings are valid TOML");
        format!("{text}\n[params]\n{overrides}")
    }
}

fn header(text: &str) -> Result<Header, FileError> {
    let header: Header = parse_toml(text)?;
    match &header.version {
        Some(version) if *version.get_ref() != FORMAT_VERSION => Err(FileError::new(format!(
            "this preset is of version {}, and this Surefoot reads {FORMAT_VERSION}",
            version.get_ref()
        ))
        .at_offset(text, version.span().start)),
        _ => Ok(header),
    }
}
