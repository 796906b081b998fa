//! Settings, records and best replays, saved so that nothing is lost.
//!
//! [`Saves`] names the folders. Every write takes a lock, reads the file again, merges, and replaces
//! it in one step, so neither a crash nor a second copy of the game loses a record. A damaged file,
//! or one of a newer version, is reported and left as it is while a spare beside it takes its place.
//!
//! ```
//! use surefoot_saves::{Saves, Settings};
//!
//! let folder = tempfile::tempdir()?;
//! let saves = Saves::in_folder(folder.path());
//! let before = saves.settings().value;
//! let mut after = before.clone();
//! after.shake = false;
//! saves.change_settings(&before, &after)?;
//! assert!(!saves.settings().value.shake);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod lock;
mod records;
mod settings;
mod shelf;
mod within;

use std::path::{Path, PathBuf};

use directories::ProjectDirs;
use surefoot_files::{FileError, parse_json, read_text, write_atomic};

pub use records::{Conditions, Record, Records};
pub use settings::{Choices, Keys, OneButton, Settings};
pub use shelf::Loaded;
pub use within::Within;

use lock::FolderLock;
use shelf::Shelf;

/// The folders in which the game keeps its files.
#[derive(Clone, Debug)]
pub struct Saves {
    config: PathBuf,
    data: PathBuf,
}

impl Saves {
    /// Keeps everything in `folder`, which is made when first written to.
    pub fn in_folder(folder: &Path) -> Self {
        Self { config: folder.to_owned(), data: folder.to_owned() }
    }

    /// The platform's usual folders, unless the user has no home.
    pub fn usual() -> Option<Self> {
        let folders = ProjectDirs::from("", "", "Surefoot")?;
        Some(Self { config: folders.config_dir().into(), data: folders.data_dir().into() })
    }

    /// Makes the folders, and tells whether they can be written.
    pub fn check_writable(&self) -> Result<(), FileError> {
        [&self.data, &self.config].into_iter().try_for_each(|at| FolderLock::take(at).map(drop))
    }

    /// The saved settings, or the defaults.
    pub fn settings(&self) -> Loaded<Settings> {
        Shelf::read(&self.config).into_loaded(|found| found.into_iter().next().unwrap_or_default())
    }

    /// Saves what differs between `before` and `after`. Other settings keep their saved values.
    pub fn change_settings(
        &self,
        before: &Settings,
        after: &Settings,
    ) -> Result<Loaded<Settings>, FileError> {
        let _lock = FolderLock::take(&self.config)?;
        Shelf::<Settings>::read(&self.config)
            .rewrite(|found| found.first().unwrap_or(before).with_changes(before, after))
    }

    /// The saved records.
    pub fn records(&self) -> Loaded<Records> {
        Shelf::read(&self.data).into_loaded(Records::merged)
    }

    /// Adds `records` to the saved ones and returns them all. `replay` is the text of one's replay,
    /// kept if that record stands.
    pub fn add_records(
        &self,
        records: &Records,
        replay: Option<(&Record, &str)>,
    ) -> Result<Loaded<Records>, FileError> {
        let _lock = FolderLock::take(&self.data)?;
        let shelf = Shelf::<Records>::read(&self.data);
        let earlier = Records::merged(shelf.found().to_vec());
        let all = Records::merged(vec![earlier.clone(), records.clone()]);
        let replay = replay.filter(|(new, _)| all.contains(new) && !earlier.contains(new));
        // The replay goes first and its forerunner last, so a record never lacks one after a crash.
        let replay_fault = replay.and_then(|(new, text)| self.write_replay(new, text).err());
        let mut saved = shelf.rewrite(|_| all)?;
        if let (Some((new, text)), None) = (replay, &replay_fault)
            && let Some(beaten) = earlier.under(&new.conditions)
        {
            remove_if_like(&self.replay_path(beaten), text);
        }
        saved.problems.extend(replay_fault);
        Ok(saved)
    }

    /// Where the replay of `record` is kept.
    pub fn replay_path(&self, record: &Record) -> PathBuf {
        self.data.join("replays").join(record.replay_name())
    }

    fn write_replay(&self, record: &Record, text: &str) -> Result<(), FileError> {
        lock::prepare(&self.data.join("replays"))?;
        write_atomic(&self.replay_path(record), text.as_bytes())
    }
}

/// Removes a beaten replay, unless it is damaged or of another version than `successor`.
fn remove_if_like(path: &Path, successor: &str) {
    let version = |text: &str| parse_json::<shelf::Header>(text).ok().map(|header| header.version);
    if read_text(path).is_ok_and(|text| version(&text) == version(successor)) {
        // One that stays behind costs only its space.
        std::fs::remove_file(path).ok();
    }
}
