use bevy_asset::io::Reader;
use bevy_asset::{Asset, AssetLoader, LoadContext};
use bevy_reflect::TypePath;
use serde::{Deserialize, Serialize};
use surefoot_files::FileError;
use surefoot_levels::{Import, Options, parse};

use crate::source::Folder;

/// A text level, a Tiled map or one level of an LDtk project. Untyped loads know text by the ending
/// `.level.txt`.
#[derive(Asset, TypePath, Clone, Debug)]
pub struct LevelAsset(pub Import);

/// How to read a [`LevelAsset`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LevelSettings {
    /// What the flags of `surefoot-cli check` would say. Set in code; a `.meta` file cannot hold it.
    #[serde(skip)]
    pub options: Options,
}

#[derive(TypePath)]
pub(crate) struct LevelLoader(pub(crate) Folder);

impl AssetLoader for LevelLoader {
    type Asset = LevelAsset;
    type Settings = LevelSettings;
    type Error = FileError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        settings: &LevelSettings,
        context: &mut LoadContext<'_>,
    ) -> Result<LevelAsset, FileError> {
        let (text, path) = self.0.read(reader, context).await?;
        match <[_; 1]>::try_from(parse(&text, &path, &settings.options)?) {
            Ok([only]) => only.map(LevelAsset),
            Err(all) => Err(FileError::new(format!("the file has {} levels", all.len()))
                .in_file(path)
                .help("name the one to take")),
        }
    }

    fn extensions(&self) -> &[&str] {
        &["level.txt", "tmx", "tmj", "ldtk"]
    }
}
