use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::FileError;

/// Replaces the file in one step: a crash or a full disk leaves the old contents whole.
pub fn write_atomic(path: &Path, contents: &[u8]) -> Result<(), FileError> {
    replace(path, contents).map_err(|error| FileError::io("write it", &error).in_file(path))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A pipe or a device such as /dev/stdout must be written to, not replaced.
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fs::write(path, contents);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut draft = draft_beside(&target)?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(&target).map(drop).map_err(|failure| failure.error)
}

/// Writes a file that must not exist yet.
pub fn write_new(path: &Path, contents: &[u8]) -> Result<(), FileError> {
    let write = || {
        let mut draft = draft_beside(path)?;
        draft.write_all(contents)?;
        draft.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| FileError::io("write it", &error).in_file(path))
}

fn draft_beside(target: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = target.parent().filter(|parent| !parent.as_os_str().is_empty());
    tempfile::Builder::new()
        .prefix(".surefoot-draft-")
        .make_in(folder.unwrap_or(Path::new(".")), |name| fs::File::create_new(name))
}
