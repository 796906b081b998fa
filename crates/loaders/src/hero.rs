use bevy_asset::io::Reader;
use bevy_asset::{Asset, AssetLoader, LoadContext};
use bevy_reflect::TypePath;
use serde::Deserialize;
use surefoot_files::{FileError, parse_toml};
use surefoot_physics::Hero;

use crate::source::Folder;

/// A hero file. Untyped loads know it by the ending `.hero.toml`.
#[derive(Asset, TypePath, Clone, Debug)]
pub struct HeroAsset(pub Hero);

#[derive(TypePath)]
pub(crate) struct HeroLoader(pub(crate) Folder);

#[derive(Deserialize)]
struct Named {
    name: Option<String>,
}

impl AssetLoader for HeroLoader {
    type Asset = HeroAsset;
    type Settings = ();
    type Error = FileError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        (): &(),
        context: &mut LoadContext<'_>,
    ) -> Result<HeroAsset, FileError> {
        let (text, path) = self.0.read(reader, context).await?;
        let mut hero = Hero::from_toml(&text).map_err(|error| error.in_file(&path))?;
        if parse_toml::<Named>(&text)?.name.is_none() {
            hero.name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        }
        Ok(HeroAsset(hero))
    }

    fn extensions(&self) -> &[&str] {
        &["hero.toml"]
    }
}
