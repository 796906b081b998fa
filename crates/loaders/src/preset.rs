use bevy_asset::io::Reader;
use bevy_asset::{Asset, AssetLoader, LoadContext};
use bevy_reflect::TypePath;
use serde::{Deserialize, Serialize};
use surefoot_difficulty::{Params, Preset};
use surefoot_files::{FileError, parse_toml};

use crate::source::Folder;

/// A preset of generator parameters. Untyped loads know it by the ending `.preset.toml`.
#[derive(Asset, TypePath, Clone, Debug)]
pub struct PresetAsset(pub Preset);

/// How to read a [`PresetAsset`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PresetSettings {
    /// The mode that it must be for. Without one, the file must name its mode.
    pub mode: Option<String>,
}

#[derive(TypePath)]
pub(crate) struct PresetLoader {
    pub(crate) folder: Folder,
    pub(crate) modes: Vec<(&'static str, Params)>,
}

impl AssetLoader for PresetLoader {
    type Asset = PresetAsset;
    type Settings = PresetSettings;
    type Error = FileError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        settings: &PresetSettings,
        context: &mut LoadContext<'_>,
    ) -> Result<PresetAsset, FileError> {
        let (text, path) = self.folder.read(reader, context).await?;
        let named: PresetSettings = parse_toml(&text).map_err(|error| error.in_file(&path))?;
        let name = settings.mode.clone().or(named.mode).unwrap_or_default();
        let Some((mode, params)) = self.modes.iter().find(|(it, _)| it.eq_ignore_ascii_case(&name))
        else {
            let known: Vec<_> = self.modes.iter().map(|(known, _)| *known).collect();
            let fault =
                FileError::new(format!("the preset's mode is {name:?}, which is not known"));
            return Err(fault.in_file(path).help(format!("set mode to one of {known:?}")));
        };
        Preset::parse(&text, &path, mode, params.clone()).map(PresetAsset)
    }

    fn extensions(&self) -> &[&str] {
        &["preset.toml"]
    }
}
