//! Files that other files refer to.

use std::path::{Path, PathBuf};

use surefoot_files::{FileError, read_text};

/// Reads a file that a map refers to. A pipe or a device would never end.
pub(crate) fn read_linked(path: &Path) -> Result<String, FileError> {
    if path.exists() && !path.is_file() {
        return Err(FileError::new("the map refers to this, but it is not a file").in_file(path));
    }
    read_text(path)
}

/// The folder that a file's references start from.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

/// The names of the files beside `path`, its own included, in order.
pub(crate) fn names_beside(path: &Path) -> Vec<String> {
    let entries = folder_of(path).join(".").read_dir().into_iter().flatten().flatten();
    let mut names: Vec<_> = entries.filter_map(|it| it.file_name().into_string().ok()).collect();
    names.sort();
    names
}

/// In lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The name of a file without its folders and extension, whichever system wrote the path.
pub(crate) fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// The one path of a file that there are several ways to.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
