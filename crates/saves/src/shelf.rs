//! A saved file and the spares that stand in for it while it cannot be read.

use std::io::ErrorKind::{NotADirectory, NotFound};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use surefoot_files::{FileError, read_text, write_atomic};

const SPARES: usize = 9;

/// What was read, and what could not be.
#[derive(Clone, Debug)]
pub struct Loaded<T> {
    /// All that could be read.
    pub value: T,
    /// Faults that the player should hear of. The files they name were left as they are.
    pub problems: Vec<FileError>,
}

/// A kind of saved file.
pub(crate) trait Format: Sized {
    const STEM: &str;
    const EXTENSION: &str;

    fn parse(text: &str) -> Result<Self, FileError>;
    fn print(&self) -> String;
}

/// Read before the rest, since a newer file may differ in any other way.
#[derive(Deserialize)]
#[serde(expecting = "an object with a version")]
pub(crate) struct Header {
    pub(crate) version: Option<u32>,
}

impl Header {
    pub(crate) fn expect(&self, known: u32, text: &str) -> Result<(), FileError> {
        let Some(version) = self.version.filter(|&version| version != known) else { return Ok(()) };
        let cause = format!("this file is of version {version}, and this Surefoot reads {known}");
        Err(FileError::new(cause).at_offset(text, text.find("version").unwrap_or(0)))
    }
}

/// The files of one format in one folder, the main one first.
pub(crate) struct Shelf<T> {
    folder: PathBuf,
    found: Vec<T>,
    problems: Vec<FileError>,
    /// The first file that is sound or absent.
    target: Option<PathBuf>,
}

impl<T: Format> Shelf<T> {
    pub(crate) fn read(folder: &Path) -> Self {
        let mut shelf =
            Self { folder: folder.into(), found: vec![], problems: vec![], target: None };
        let spares = (1..=SPARES).map(|number| format!("{}.spare{number}", T::STEM));
        for stem in [T::STEM.to_owned()].into_iter().chain(spares) {
            let path = folder.join(format!("{stem}.{}", T::EXTENSION));
            match read_one(&path) {
                Ok(value) => {
                    shelf.found.extend(value);
                    shelf.target.get_or_insert(path);
                }
                Err(error) => shelf.problems.push(
                    error.in_file(&path).help("it is kept as it is; a spare beside it is used"),
                ),
            }
        }
        shelf
    }

    pub(crate) fn found(&self) -> &[T] {
        &self.found
    }

    pub(crate) fn into_loaded(self, combine: impl FnOnce(Vec<T>) -> T) -> Loaded<T> {
        Loaded { value: combine(self.found), problems: self.problems }
    }

    /// The caller must have held the folder's lock since before the read.
    pub(crate) fn rewrite(
        mut self,
        combine: impl FnOnce(Vec<T>) -> T,
    ) -> Result<Loaded<T>, FileError> {
        let target = self.target.take().ok_or_else(|| {
            FileError::new(format!("cannot save: every {} file here is damaged", T::STEM))
                .in_file(&self.folder)
        })?;
        let loaded = self.into_loaded(combine);
        write_atomic(&target, loaded.value.print().as_bytes())?;
        Ok(loaded)
    }
}

fn read_one<T: Format>(path: &Path) -> Result<Option<T>, FileError> {
    match path.metadata() {
        Err(error) if matches!(error.kind(), NotFound | NotADirectory) => Ok(None),
        // Nothing in a folder that cannot be entered can be overwritten, and saving reports it.
        Err(_) if path.symlink_metadata().is_err() => Ok(None),
        Ok(metadata) if !metadata.is_file() => Err(FileError::new("this is not a plain file")),
        _ => T::parse(&read_text(path)?).map(Some),
    }
}
