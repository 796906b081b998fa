//! A generator's parameters: declared in a TOML file, read at a rating, overridden by name.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use surefoot_files::{FileError, nearest, parse_toml};
use toml::Spanned;

use crate::Rating;

/// The value of a parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "expected a number, a list of numbers, or a name in quotes")]
pub enum Setting {
    /// The same at every rating.
    Fixed(f64),
    /// Evenly spaced points from rating 0 to rating 100, joined by straight lines.
    Curve(Vec<f64>),
    /// One of the parameter's named choices, or a path.
    Choice(String),
}

impl Setting {
    /// The number at `rating`, unless this is a choice.
    pub fn at(&self, rating: Rating) -> Option<f64> {
        match self {
            Self::Fixed(number) => Some(*number),
            Self::Curve(points) => {
                let along = rating.share() * points.len().checked_sub(1)? as f64;
                let (from, to) = (points[along.floor() as usize], points[along.ceil() as usize]);
                Some(from + (to - from) * along.fract())
            }
            Self::Choice(_) => None,
        }
    }
}

/// One declared parameter.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Param {
    /// Its name in files.
    #[serde(skip)]
    pub key: String,
    /// Its value unless overridden.
    pub value: Setting,
    /// The least and the greatest number allowed.
    #[serde(default)]
    pub range: [f64; 2],
    /// Whether it is used rounded to a whole number.
    #[serde(default)]
    pub whole: bool,
    /// The names allowed, for a choice.
    #[serde(default)]
    pub choices: Vec<String>,
    /// Whether it is the path of a file or folder, or empty for none, rather than a choice.
    #[serde(default)]
    pub path: bool,
    /// Its unit.
    #[serde(default)]
    pub unit: String,
    /// The heading that it stands under in an editor.
    #[serde(default)]
    pub group: String,
    /// One line on what it does.
    pub help: String,
}

impl Param {
    fn check(&self, setting: &Setting) -> Result<(), FileError> {
        if self.path {
            let needs_path = || FileError::new(format!("{} must be a path in quotes", self.key));
            return matches!(setting, Setting::Choice(_)).then_some(()).ok_or_else(needs_path);
        }
        let [low, high] = self.range;
        let in_range = |number: &f64| self.choices.is_empty() && (low..=high).contains(number);
        let allowed = match setting {
            Setting::Fixed(number) => in_range(number),
            Setting::Curve(points) => !points.is_empty() && points.iter().all(in_range),
            Setting::Choice(name) => self.choices.contains(name),
        };
        match (allowed, self.choices.is_empty()) {
            (true, _) => Ok(()),
            (false, true) => Err(FileError::new(format!(
                "{} must be a number from {low} to {high} ({}), or a list of such numbers",
                self.key, self.unit
            ))),
            (false, false) => Err(FileError::new(format!(
                "{} must be one of \"{}\"",
                self.key,
                self.choices.join("\", \"")
            ))),
        }
    }
}

/// A generator's parameters, with any overrides. Cheap to clone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Params {
    declared: Arc<[Param]>,
    overrides: BTreeMap<String, Setting>,
}

impl Params {
    /// Reads a generator's own parameter file: one table a [`Param`], kept in the file's order.
    ///
    /// # Panics
    /// If the text is invalid. It is part of the program; users' files are [`Preset`](crate::Preset)s.
    pub fn declare(text: &str) -> Self {
        let table: BTreeMap<Spanned<String>, Param> =
            parse_toml(text).unwrap_or_else(|error| panic!("invalid parameters: {error}"));
        let mut entries: Vec<_> = table.into_iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let declared = entries.into_iter().map(|(key, param)| {
            let param = Param { key: key.into_inner(), ..param };
            param.check(&param.value).unwrap_or_else(|error| panic!("invalid default: {error}"));
            param
        });
        Self { declared: declared.collect(), overrides: BTreeMap::new() }
    }

    /// Every parameter, in the order declared.
    pub fn declared(&self) -> &[Param] {
        &self.declared
    }

    /// The parameters that no longer have their declared value.
    pub fn overrides(&self) -> &BTreeMap<String, Setting> {
        &self.overrides
    }

    /// Overrides a parameter, if the key is known and the setting allowed.
    pub fn set(&mut self, key: &str, setting: Setting) -> Result<(), FileError> {
        let keys = || self.declared.iter().map(|param| param.key.as_str());
        let unknown = || {
            FileError::new(format!("unknown parameter `{key}`")).help(match nearest(key, keys()) {
                Some(likely) => format!("did you mean `{likely}`?"),
                None => format!("the parameters are {}", keys().collect::<Vec<_>>().join(", ")),
            })
        };
        self.find(key).ok_or_else(unknown)?.check(&setting)?;
        self.overrides.insert(key.to_owned(), setting);
        Ok(())
    }

    /// Makes overridden paths count from `folder`.
    pub(crate) fn anchor_paths(&mut self, folder: &Path) {
        for param in self.declared.iter().filter(|param| param.path) {
            if let Some(Setting::Choice(path)) = self.overrides.get_mut(&param.key)
                && !path.is_empty()
            {
                *path = folder.join(&path).to_string_lossy().into_owned();
            }
        }
    }

    /// Returns a parameter to its declared value.
    pub fn reset(&mut self, key: &str) {
        self.overrides.remove(key);
    }

    /// The setting in force.
    ///
    /// # Panics
    /// Here and in the readers below: if no such parameter of that kind is declared.
    pub fn setting(&self, key: &str) -> &Setting {
        let declared = || self.find(key).map(|param| &param.value);
        self.overrides.get(key).or_else(declared).unwrap_or_else(|| panic!("no parameter {key}"))
    }

    /// The number at `rating`.
    pub fn number(&self, key: &str, rating: Rating) -> f64 {
        self.setting(key).at(rating).unwrap_or_else(|| panic!("{key} is not a number"))
    }

    /// The number at `rating`, rounded.
    pub fn whole(&self, key: &str, rating: Rating) -> i32 {
        self.number(key, rating).round() as i32
    }

    /// A percentage at `rating`, as a chance from 0 to 1.
    pub fn chance(&self, key: &str, rating: Rating) -> f64 {
        (self.number(key, rating) / 100.0).clamp(0.0, 1.0)
    }

    /// The name chosen.
    pub fn choice(&self, key: &str) -> &str {
        match self.setting(key) {
            Setting::Choice(name) => name,
            _ => panic!("{key} is not a choice"),
        }
    }

    fn find(&self, key: &str) -> Option<&Param> {
        self.declared.iter().find(|param| param.key == key)
    }
}
