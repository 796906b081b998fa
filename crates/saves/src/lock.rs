//! One writer to a folder at a time, across processes.

use std::fs::{self, File, TryLockError};
use std::path::Path;
use std::time::{Duration, Instant};

use surefoot_files::FileError;

/// A save takes milliseconds, so a copy that holds the lock this long has been suspended.
const PATIENCE: Duration = Duration::from_secs(10);

/// Held until dropped. The system lifts it if the process dies.
pub(crate) struct FolderLock {
    _file: File,
}

impl FolderLock {
    pub(crate) fn take(folder: &Path) -> Result<Self, FileError> {
        let file = fs::create_dir_all(folder)
            .and_then(|()| File::options().create(true).append(true).open(folder.join(".lock")))
            .map_err(|error| unwritable(folder, &error))?;
        let began = Instant::now();
        // Any other failure is a file system without locks, where writes are still atomic.
        while let Err(TryLockError::WouldBlock) = file.try_lock() {
            if began.elapsed() > PATIENCE {
                let cause = "cannot save here: another copy of the game holds the folder";
                return Err(FileError::new(cause).in_file(folder));
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        prepare(folder)?;
        Ok(Self { _file: file })
    }
}

/// Makes `folder`, and removes the drafts that a killed game left in it.
pub(crate) fn prepare(folder: &Path) -> Result<(), FileError> {
    // A fresh one may be a recording in progress, which takes no lock.
    const STALE: Duration = Duration::from_secs(60 * 60);
    fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(".surefoot-draft-")
            && age() > Some(STALE)
        {
            fs::remove_file(entry.path()).ok();
        }
    }
    Ok(())
}

fn unwritable(folder: &Path, error: &std::io::Error) -> FileError {
    let fault = if folder.is_file() {
        FileError::new("cannot save here: it is a file, not a folder")
    } else {
        FileError::io("save here", error)
    };
    fault.in_file(folder).help("the game plays on without saving; --data-dir names another folder")
}
