//! What all of a game's maps have, taken together.

use std::collections::BTreeMap;
use std::path::PathBuf;

use surefoot_levels::{Contents, Entry, Reading};

/// The maps of one file.
pub(super) struct File {
    /// From the project's folder.
    pub(super) path: PathBuf,
    pub(super) maps: Vec<Contents>,
}

/// One name, over all files.
pub(super) struct Named {
    pub(super) name: String,
    /// Unless it is not the same everywhere.
    pub(super) reading: Option<Reading>,
    pub(super) is_guess: bool,
    pub(super) count: usize,
    pub(super) files: usize,
}

pub(super) struct Census {
    pub(super) files: Vec<File>,
    /// The most widespread first, and then numbers in order.
    pub(super) names: Vec<Named>,
}

impl File {
    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.maps.iter().flat_map(|map| &map.entries)
    }

    fn count(&self, fits: impl Fn(&Entry) -> bool) -> usize {
        self.entries().filter(|entry| fits(entry)).map(|entry| entry.count).sum()
    }

    fn has_one(&self, name: &str) -> bool {
        self.count(|entry| entry.name.eq_ignore_ascii_case(name)) == self.maps.len()
    }

    /// What its own start or exit is called.
    pub(super) fn own(&self, reading: Reading) -> Option<&str> {
        self.entries().find(|entry| entry.reading == reading).map(|entry| &*entry.name)
    }
}

impl Census {
    pub(super) fn of(files: Vec<File>) -> Self {
        let mut names = BTreeMap::<String, (Named, Option<usize>)>::new();
        for (index, file) in files.iter().enumerate() {
            for entry in file.entries() {
                let first = || Named {
                    name: entry.name.clone(),
                    reading: Some(entry.reading),
                    is_guess: true,
                    count: 0,
                    files: 0,
                };
                let (named, last_file) =
                    names.entry(entry.name.to_lowercase()).or_insert_with(|| (first(), None));
                named.reading = match (named.reading, entry.reading) {
                    (Some(Reading::Unknown), _) | (_, Reading::Unknown) => Some(Reading::Unknown),
                    (known, reading) => known.filter(|known| *known == reading),
                };
                named.is_guess &= entry.is_guess;
                named.count += entry.count;
                named.files += usize::from(last_file.replace(index) != Some(index));
            }
        }
        let mut names: Vec<_> = names.into_values().map(|(named, _)| named).collect();
        names.sort_by_key(|named| (named.name.parse::<u32>().ok(), std::cmp::Reverse(named.files)));
        Self { files, names }
    }

    pub(super) fn read_as(&self, reading: Reading) -> impl Iterator<Item = &Named> + Clone {
        self.names.iter().filter(move |named| named.reading == Some(reading))
    }

    /// The size of a tile, if all maps agree on whole pixels.
    pub(super) fn tile_size(&self) -> Option<[f64; 2]> {
        let mut sizes =
            self.files.iter().flat_map(|file| &file.maps).filter_map(|map| map.tile_size);
        let first = sizes.next().filter(|size| size.iter().all(|side| side.fract() == 0.0))?;
        sizes.all(|size| size == first).then_some(first)
    }

    /// For a file without an exit: a door that sounds like the way on, its only door, or all its prizes.
    pub(super) fn goal_for(&self, file: &File) -> Option<String> {
        if file.maps.is_empty() || file.own(Reading::Exit).is_some() {
            return None;
        }
        let is_here =
            |named: &&Named| file.count(|it| it.name.eq_ignore_ascii_case(&named.name)) > 0;
        let doors: Vec<_> = self.read_as(Reading::WayOut).filter(is_here).collect();
        let onward = doors.iter().find(|door| door.name.to_lowercase().contains("next"));
        let only = doors.first().filter(|door| doors.len() == 1 && file.has_one(&door.name));
        let prize = || self.read_as(Reading::Prize).filter(is_here).max_by_key(|it| it.count);
        onward
            .or(only)
            .map(|door| door.name.clone())
            .or_else(|| Some(format!("all:{}", prize()?.name)))
    }

    /// For a file without a single start: the door that most files have, if it is not the goal.
    pub(super) fn start_for(&self, file: &File) -> Option<String> {
        let goal = self.goal_for(file);
        let is_fit = |door: &&Named| Some(&door.name) != goal.as_ref() && file.has_one(&door.name);
        let door = self.read_as(Reading::WayOut).find(is_fit).filter(|_| !file.maps.is_empty())?;
        let starts = file.count(|entry| entry.reading == Reading::Start);
        // Where other files start at a door, a lone "spawn" here is somebody else's.
        let has_one_start =
            |it: &File| it.count(|entry| entry.reading == Reading::Start) == it.maps.len();
        let is_usual =
            self.files.iter().filter(|it| has_one_start(it)).count() * 2 > self.files.len();
        (starts != file.maps.len() || !is_usual).then(|| door.name.clone())
    }
}
