//! One table of a project file: the settings for all levels, or an override for some.

use std::path::Path;

use glob::{MatchOptions, Pattern};
use surefoot_files::{FileError, nearest};
use surefoot_levels::{Legend, Meaning, Options, Rule};
use surefoot_physics::Hero;

use super::hero;
use super::value::Value;

const KEYS: [&str; 12] = [
    "version",
    "hero",
    "legend",
    "start",
    "goal",
    "sky",
    "sides",
    "tile_size",
    "rooms",
    "skip",
    "override",
    "files",
];

#[derive(Default)]
pub(super) struct Table {
    /// The levels that an override is for, or those that the whole project skips.
    pub(super) files: Vec<FilePattern>,
    pub(super) hero: Option<Hero>,
    pub(super) options: Options,
    /// Each rule's name, and the error that it is if it names nothing in any map.
    pub(super) rules: Vec<(String, FileError)>,
}

pub(super) struct FilePattern {
    pattern: Pattern,
    /// The error that it is if it fits no level.
    pub(super) if_idle: FileError,
}

impl FilePattern {
    fn read(value: Value) -> Result<Self, FileError> {
        let text = value.text()?.replace('\\', "/");
        let pattern =
            Pattern::new(text.trim_start_matches("./").trim_end_matches('/')).map_err(|fault| {
                value.place(FileError::new(format!("{text:?} is not a pattern: {}", fault.msg)))
            })?;
        Ok(Self {
            pattern,
            if_idle: value.place(FileError::new(format!("{text:?} fits no level file"))),
        })
    }

    /// Whether it fits a path from the project's folder, a folder on that path, or the file's name.
    pub(super) fn fits(&self, path: &Path) -> bool {
        let how = MatchOptions {
            require_literal_separator: true,
            case_sensitive: false,
            ..MatchOptions::new()
        };
        let mut forms = path.ancestors().chain(path.file_name().map(Path::new));
        forms.any(|form| !form.as_os_str().is_empty() && self.pattern.matches_path_with(form, how))
    }
}

impl Table {
    /// `outer` is the project's own table, if this one is an override.
    pub(super) fn read(
        entries: &[Value],
        folder: &Path,
        outer: Option<&Self>,
    ) -> Result<Self, FileError> {
        let mut table = Self::default();
        for &entry in entries {
            let options = &mut table.options;
            match (entry.key, outer.is_some()) {
                ("hero", _) | ("override", false) => {}
                ("version", false) if entry.number() == Some(1.0) => {}
                ("version", false) => {
                    return Err(entry.must_be("1, the only one that this Surefoot reads"));
                }
                ("skip", false) | ("files", true) => {
                    table.files = entry
                        .items()
                        .into_iter()
                        .map(FilePattern::read)
                        .collect::<Result<_, _>>()?;
                }
                ("legend", _) => options.legend = Some(Legend::load(&folder.join(entry.text()?))?),
                ("start", _) => options.start = Some(entry.parse()?),
                ("goal", _) => options.goal = Some(entry.parse()?),
                ("sky", _) => options.sky = Some(entry.parse()?),
                ("sides", _) => options.sides = Some(entry.parse()?),
                ("tile_size", _) => options.tile_size = Some(tile_size(entry)?),
                ("rooms", _) => match &*entry.text()? {
                    word @ ("joined" | "apart") => options.joins_rooms = Some(word == "joined"),
                    _ => return Err(entry.must_be(r#""joined" or "apart""#)),
                },
                _ => table.add_rules(entry)?,
            }
        }
        table.options.rules.sort_by_key(Rule::breadth);
        if let Some(&entry) = entries.iter().find(|entry| entry.key == "hero") {
            let inherited = outer.and_then(|outer| outer.hero.clone()).unwrap_or_default();
            let tile_size =
                table.options.tile_size.or(outer.and_then(|outer| outer.options.tile_size));
            table.hero = Some(hero::read(entry, &inherited, folder, tile_size)?);
        }
        Ok(table)
    }

    /// Any other key is a meaning, with the names that have it.
    fn add_rules(&mut self, entry: Value) -> Result<(), FileError> {
        let meaning: Meaning =
            entry.key.parse().map_err(|error| entry.place(unknown_key(entry.key, error)))?;
        for item in entry.items() {
            let mut rule = Rule::new(item.text()?, meaning);
            rule.is_shared = true;
            let is_rival = |other: &Rule| {
                other.name.eq_ignore_ascii_case(&rule.name) && other.meaning != meaning
            };
            if let Some(rival) = self.options.rules.iter().find(|other| is_rival(other)) {
                let cause =
                    format!("{:?} is given as both {} and {meaning}", rule.name, rival.meaning);
                return Err(item.place(FileError::new(cause)));
            }
            let error =
                FileError::new(format!("{} {:?} names nothing in any level", entry.key, rule.name));
            self.rules.push((
                rule.name.clone(),
                item.place(error.help("correct its spelling, or delete it")),
            ));
            self.options.rules.push(rule);
        }
        Ok(())
    }

    /// Puts what it says in place of what `options` say.
    pub(super) fn apply(&self, options: &mut Options) {
        let own = self.options.clone();
        options.legend = own.legend.or(options.legend.take());
        options.start = own.start.or(options.start.take());
        options.goal = own.goal.or(options.goal.take());
        options.sky = own.sky.or(options.sky);
        options.sides = own.sides.or(options.sides);
        options.tile_size = own.tile_size.or(options.tile_size);
        options.joins_rooms = own.joins_rooms.or(options.joins_rooms);
        options.rules.splice(..0, own.rules);
    }
}

fn tile_size(entry: Value) -> Result<[u32; 2], FileError> {
    let side = |item: &Value| item.parse::<u32>().ok().filter(|it| (1..=65536).contains(it));
    match entry.items().iter().map(side).collect::<Vec<_>>()[..] {
        [Some(side)] => Ok([side; 2]),
        [Some(width), Some(height)] => Ok([width, height]),
        _ => Err(entry.must_be("a whole number of pixels, or [width, height]")),
    }
}

fn unknown_key(key: &str, as_meaning: FileError) -> FileError {
    let error = FileError::new(format!("unknown key `{key}`"));
    match nearest(key, KEYS) {
        _ if Hero::FIELDS.iter().any(|field| field.key == key) => {
            error.help("it belongs under a line [hero]")
        }
        Some("files") if key == "files" => error.help("it belongs under a line [[override]]"),
        Some(known) if known == key => error.help("it belongs at the top of the file"),
        Some(likely) => error.help(format!("did you mean `{likely}`?")),
        None => as_meaning,
    }
}
