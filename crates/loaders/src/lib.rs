//! Levels, heroes and presets as Bevy assets, which reload when their files are saved.
//!
//! A load that names its type takes a file of any name. A failed one keeps the last good asset, and
//! [`fault_of`] gives its error with the file, the place and the cause.
//!
//! ```no_run
//! use bevy_asset::{AssetServer, Handle};
//! use surefoot_loaders::{HeroAsset, LevelAsset};
//!
//! fn load(assets: &AssetServer) -> (Handle<LevelAsset>, Handle<HeroAsset>) {
//!     (assets.load("cave.tmx"), assets.load("moth.toml"))
//! }
//! ```

mod hero;
mod level;
mod preset;
mod source;

use bevy_app::prelude::*;
use bevy_asset::io::file::FileAssetReader;
use bevy_asset::prelude::*;
use surefoot_difficulty::Params;

pub use hero::HeroAsset;
pub use level::{LevelAsset, LevelSettings};
pub use preset::{PresetAsset, PresetSettings};
pub use source::fault_of;

/// Adds the three assets and their loaders. It goes after `AssetPlugin`, and does nothing without.
#[derive(Clone, Default)]
pub struct LoadersPlugin {
    modes: Vec<(&'static str, Params)>,
}

impl LoadersPlugin {
    /// Lets it read presets for the mode called `name`, whose parameters are `params`.
    #[must_use]
    pub fn with_mode(mut self, name: &'static str, params: Params) -> Self {
        self.modes.push((name, params));
        self
    }
}

impl Plugin for LoadersPlugin {
    fn build(&self, app: &mut App) {
        let Some(assets) = app.get_added_plugins::<AssetPlugin>().pop() else { return };
        let folder = source::Folder(FileAssetReader::get_base_path().join(&assets.file_path));
        app.init_asset::<LevelAsset>()
            .init_asset::<HeroAsset>()
            .init_asset::<PresetAsset>()
            .register_asset_loader(level::LevelLoader(folder.clone()))
            .register_asset_loader(hero::HeroLoader(folder.clone()))
            .register_asset_loader(preset::PresetLoader { folder, modes: self.modes.clone() });
    }
}
