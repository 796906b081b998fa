//! From an asset's bytes to text, and from its failure to an error.

use std::path::PathBuf;

use bevy_asset::io::{AssetReaderError, Reader};
use bevy_asset::{Asset, AssetLoadError, AssetLoadFailedEvent, LoadContext};
use bevy_tasks::futures_lite::AsyncReadExt;
use surefoot_files::{FileError, MAX_FILE_BYTES, decode};

/// The assets' folder on the disk, where a map's tile sets and a preset's templates are looked for.
#[derive(Clone)]
pub(crate) struct Folder(pub(crate) PathBuf);

impl Folder {
    /// The text of the asset being loaded, and its path.
    pub(crate) async fn read(
        &self,
        reader: &mut dyn Reader,
        context: &mut LoadContext<'_>,
    ) -> Result<(String, PathBuf), FileError> {
        let (path, mut bytes) = (self.0.join(context.path().path()), Vec::new());
        let text = match reader.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).await {
            Ok(length) if length as u64 > MAX_FILE_BYTES => {
                Err(FileError::new("the file is larger than the limit of 64 MB"))
            }
            Ok(_) => decode(&bytes),
            Err(error) => Err(FileError::io("read it", &error)),
        };
        Ok((text.map_err(|error| error.in_file(&path))?, path))
    }
}

/// What went wrong with a load, in the words that the command line would use.
pub fn fault_of<A: Asset>(failure: &AssetLoadFailedEvent<A>) -> FileError {
    let fault = match &failure.error {
        AssetLoadError::AssetLoaderError(fault) => fault.error().downcast_ref().cloned(),
        AssetLoadError::AssetReaderError(AssetReaderError::NotFound(_)) => {
            Some(FileError::new("cannot read it: no such file or directory"))
        }
        _ => None,
    };
    fault.unwrap_or_else(|| FileError::new(failure.error.to_string())).in_file(failure.path.path())
}
