//! `surefoot.toml`: what a game's levels are checked with, so that `check` needs no flags.

mod hero;
mod table;
mod value;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use surefoot_files::{FileError, parse_toml, read_text};
use surefoot_levels::Options;
use surefoot_physics::Hero;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use self::table::Table;
use self::value::Value;
use crate::inputs::resolved;

pub(crate) const FILE_NAME: &str = "surefoot.toml";

pub(crate) struct Project {
    pub(crate) path: PathBuf,
    /// The folder of the file, which its paths and patterns start from.
    pub(crate) root: PathBuf,
    settings: Table,
    overrides: Vec<Table>,
}

impl Project {
    /// The project file in a level's folder, or in the nearest folder above that has one.
    pub(crate) fn file_for(level: &Path) -> Option<PathBuf> {
        let absolute = resolved(level.parent()?.join(".").as_path());
        let found =
            absolute.ancestors().map(|folder| folder.join(FILE_NAME)).find(|it| it.is_file())?;
        // As the user would write it, where that is possible.
        let mut as_given = level.ancestors().skip(1).map(|folder| folder.join(FILE_NAME));
        Some(as_given.find(|path| resolved(path) == resolved(&found)).unwrap_or(found))
    }

    pub(crate) fn load(path: &Path) -> Result<Self, FileError> {
        Self::parse(&read_text(path)?, path).map_err(|error| error.in_file(path))
    }

    fn parse(source: &str, path: &Path) -> Result<Self, FileError> {
        // For its errors, which are in plain words.
        parse_toml::<toml::Table>(source)?;
        let whole = DeTable::parse(source).map_err(|fault| FileError::new(fault.message()))?;
        let inner = Spanned::new(whole.span(), DeValue::Table(whole.into_inner()));
        let entries = Value { key: "", inner: &inner, source }.entries().unwrap_or_default();
        let folder = path.parent().unwrap_or(Path::new(""));
        let settings = Table::read(&entries, folder, None)?;
        let read_override = |item: Value| {
            let entries = item.entries().ok_or_else(|| item.must_be("written as [[override]]"))?;
            let table = Table::read(&entries, folder, Some(&settings))?;
            let no_files = || {
                item.place(
                    FileError::new("this override is for no files")
                        .help(r#"add a line such as files = "caves/*.tmx""#),
                )
            };
            if table.files.is_empty() { Err(no_files()) } else { Ok(table) }
        };
        let overrides =
            entries.iter().filter(|entry| entry.key == "override").flat_map(|entry| entry.items());
        let overrides = overrides.map(read_override).collect::<Result<_, _>>()?;
        Ok(Self { path: path.to_owned(), root: resolved(&folder.join(".")), settings, overrides })
    }

    /// A level's path from the project's folder.
    fn inner(&self, level: &Path) -> PathBuf {
        let folder = resolved(&level.parent().unwrap_or(level).join("."));
        folder
            .strip_prefix(&self.root)
            .unwrap_or(&folder)
            .join(level.file_name().unwrap_or_default())
    }

    pub(crate) fn skips(&self, level: &Path) -> bool {
        self.settings.files.iter().any(|pattern| pattern.fits(&self.inner(level)))
    }

    /// The options and the hero for one level. A later override wins.
    pub(crate) fn settings_for(&self, level: &Path) -> (Options, Option<&Hero>) {
        let inner = self.inner(level);
        let overrides =
            self.overrides.iter().filter(|it| it.files.iter().any(|pattern| pattern.fits(&inner)));
        let (mut options, mut hero) = (Options::default(), None);
        for table in [&self.settings].into_iter().chain(overrides) {
            table.apply(&mut options);
            hero = table.hero.as_ref().or(hero);
        }
        (options, hero)
    }

    /// An error for each pattern that fits none of the project's levels, and for each rule that is
    /// not among those `used` in any of them.
    pub(crate) fn idle_settings(
        &self,
        levels: &[PathBuf],
        used: &BTreeSet<String>,
    ) -> Vec<FileError> {
        let levels: Vec<_> = levels.iter().map(|level| self.inner(level)).collect();
        let patterns = self.overrides.iter().flat_map(|table| &table.files);
        let patterns =
            patterns.filter(|it| !levels.iter().any(|level| it.fits(level))).map(|it| &it.if_idle);
        let rules =
            [&self.settings].into_iter().chain(&self.overrides).flat_map(|table| &table.rules);
        let rules = rules.filter(|(name, _)| !used.contains(name)).map(|(_, error)| error);
        patterns.chain(rules).map(|error| error.clone().in_file(&self.path)).collect()
    }
}
