//! Where `--proof` and `--image` write: one file, or a folder that mirrors the levels' own.

use std::collections::BTreeSet;
use std::fs;
use std::path::{self, Path, PathBuf};

use surefoot_files::{FileError, write_atomic};
use surefoot_levels::is_level_file;

use crate::inputs::resolved;

pub(super) struct Outlet {
    flag: &'static str,
    path: PathBuf,
    extension: &'static str,
    /// For a folder: the deepest folder that holds every level.
    root: Option<PathBuf>,
}

impl Outlet {
    pub(super) fn new(
        flag: &'static str,
        path: &Path,
        extension: &'static str,
        files: &[&Path],
    ) -> Result<Self, FileError> {
        let is_folder = path.is_dir() || path.to_string_lossy().ends_with(path::is_separator);
        let root = is_folder.then(|| common_folder(files));
        let outlet = Self { flag, path: path.to_owned(), extension, root };
        outlet.admit(files.len())?;
        spare_levels(flag, path, files)?;
        if is_folder {
            create_folder(path)?;
        }
        Ok(outlet)
    }

    /// Refuses several levels for one file.
    pub(super) fn admit(&self, levels: usize) -> Result<(), FileError> {
        if levels <= 1 || self.root.is_some() {
            return Ok(());
        }
        let flag = self.flag;
        Err(FileError::new(format!("{flag} names one file, but there are {levels} levels"))
            .help(format!("give a folder, such as {flag} out/, or check one level")))
    }

    /// The folder that it fills, if it is one.
    pub(super) fn folder(&self) -> Option<&Path> {
        self.root.as_ref().map(|_| &*self.path)
    }

    /// Returns the path written. `level` is one of [`labels`].
    pub(super) fn write(
        &self,
        file: &Path,
        level: Option<&str>,
        contents: &[u8],
    ) -> Result<PathBuf, FileError> {
        let Some(root) = &self.root else {
            return write_atomic(&self.path, contents).map(|()| self.path.clone());
        };
        let file = resolved(file);
        let parts = file.strip_prefix(root).unwrap_or(&file).components();
        let mut target = self.path.clone();
        target.extend(parts.filter(|part| matches!(part, path::Component::Normal(_))));
        if let Some(level) = level {
            target.add_extension(level);
        }
        target.add_extension(self.extension);
        target.parent().map(create_folder).transpose()?;
        write_atomic(&target, contents).map(|()| target)
    }
}

/// Refuses to write over a level.
pub(super) fn spare_levels(flag: &str, path: &Path, files: &[&Path]) -> Result<(), FileError> {
    // As after `--image *.txt`, where the flag swallows the first level.
    let is_input = || files.iter().any(|file| resolved(file) == resolved(path));
    let holds_level = || is_level_file(path) && path.metadata().is_ok_and(|it| it.len() > 0);
    if path.is_file() && (is_input() || holds_level()) {
        return Err(FileError::new(format!("{flag} would overwrite this level")).in_file(path));
    }
    Ok(())
}

/// For each level of a file, a form of its name that is fit for a file's, and that no other has.
pub(super) fn labels<'a>(names: impl Iterator<Item = Option<&'a str>>) -> Vec<Option<String>> {
    let mut taken = BTreeSet::new();
    let mut label = |name: &str| {
        let plain =
            name[..name.floor_char_boundary(100)].replace(|it: char| !it.is_alphanumeric(), "_");
        let mut forms =
            [plain.clone()].into_iter().chain((2..).map(|copy| format!("{plain}-{copy}")));
        // Some file systems know no case.
        forms.find(|form| taken.insert(form.to_lowercase()))
    };
    names.map(|name| label(name?)).collect()
}

fn create_folder(path: &Path) -> Result<(), FileError> {
    fs::create_dir_all(path).map_err(|error| FileError::io("create it", &error).in_file(path))
}

fn common_folder(files: &[&Path]) -> PathBuf {
    let files = files.iter().filter_map(|file| fs::canonicalize(file).ok());
    let folders = files.map(|file| file.parent().map(Path::to_owned).unwrap_or_default());
    let shared = |a: PathBuf, b: PathBuf| {
        a.components().zip(b.components()).take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
    };
    folders.reduce(shared).unwrap_or_default()
}
