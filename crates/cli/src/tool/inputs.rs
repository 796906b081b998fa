//! From arguments to files.

use std::path::{Path, PathBuf};

use surefoot_files::FileError;
use surefoot_levels::is_level_file;
use walkdir::{DirEntry, WalkDir};

/// Each file named, and each level file within a folder named, by name.
pub(crate) fn gather(arguments: &[PathBuf]) -> Vec<Result<PathBuf, FileError>> {
    let expand = |path: &PathBuf| if path.is_dir() { within(path) } else { vec![Ok(path.clone())] };
    arguments.iter().flat_map(expand).collect()
}

fn within(folder: &Path) -> Vec<Result<PathBuf, FileError>> {
    let is_hidden = |entry: &DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter();
    let mut files = Vec::new();
    for entry in entries.filter_entry(|entry| !is_hidden(entry)) {
        match entry {
            Ok(entry) if entry.path().is_file() && is_level_file(entry.path()) => {
                files.push(Ok(entry.into_path()));
            }
            Ok(_) => {}
            Err(fault) => {
                let path = fault.path().unwrap_or(folder).to_owned();
                files.push(Err(FileError::io("read it", &fault.into()).in_file(path)));
            }
        }
    }
    // Otherwise a CI job that points at the wrong folder would pass.
    if files.is_empty() {
        let error = FileError::new("there is no level in this folder").in_file(folder);
        files.push(Err(
            error.help("levels end in .txt, .lvl, .csv, .tmx, .tmj, .json, .world, .ldtk or .tscn")
        ));
    }
    files
}

/// The one path of a file that there are several ways to.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
