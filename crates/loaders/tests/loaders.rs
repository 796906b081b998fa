//! The loaders under Bevy's own asset server and file watcher.

use std::fs;
use std::time::{Duration, Instant};

use bevy_app::prelude::*;
use bevy_asset::AssetLoadFailedEvent;
use bevy_asset::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_difficulty::{Params, Rating};
use surefoot_files::FileError;
use surefoot_loaders::{
    HeroAsset, LevelAsset, LevelSettings, LoadersPlugin, PresetAsset, fault_of,
};
use surefoot_physics::{Goal, Hero};
use tempfile::TempDir;

struct Studio {
    app: App,
    folder: TempDir,
}

impl Studio {
    fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), contents).unwrap();
        let params = Params::declare("[gap]\nvalue = 2\nrange = [0, 9]\nhelp = ''");
        let mut app = App::new();
        app.add_plugins((
            TaskPoolPlugin::default(),
            AssetPlugin { file_path: folder.path().to_str().unwrap().into(), ..Default::default() },
            LoadersPlugin::default().with_mode("leap", params),
        ));
        Self { app, folder }
    }

    fn save(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }

    fn server(&self) -> &AssetServer {
        self.app.world().resource()
    }

    #[track_caller]
    fn until<T>(&mut self, mut look: impl FnMut(&mut World) -> Option<T>) -> T {
        let began = Instant::now();
        loop {
            self.app.update();
            if let Some(found) = look(self.app.world_mut()) {
                return found;
            }
            assert!(began.elapsed() < Duration::from_secs(60), "it never happened");
            std::thread::sleep(Duration::from_millis(2));
        }
    }

    fn loaded<A: Asset + Clone>(&mut self, handle: &Handle<A>, wanted: impl Fn(&A) -> bool) -> A {
        self.until(|world| world.resource::<Assets<A>>().get(handle).cloned().filter(&wanted))
    }

    fn fault<A: Asset>(&mut self) -> FileError {
        fault_of(&self.until(|world| {
            world.resource_mut::<Messages<AssetLoadFailedEvent<A>>>().drain().next()
        }))
    }
}

#[test]
fn a_saved_level_reloads_and_a_broken_save_keeps_the_last_good_one() {
    let mut studio = Studio::with("cave.txt", "S.E\n###");
    let cave: Handle<LevelAsset> = studio.server().load("cave.txt");
    studio.loaded(&cave, |it| it.0.level.grid.width() == 3);

    studio.save("cave.txt", "S.§.E\n#####");
    let fault = studio.fault::<LevelAsset>().to_string();
    assert!(fault.contains("cave.txt:1:3: unknown tile '§'"), "{fault}");
    assert_eq!(studio.loaded(&cave, |_| true).0.level.grid.width(), 3);

    studio.save("cave.txt", "S..E\n####");
    studio.loaded(&cave, |it| it.0.level.grid.width() == 4);
}

#[test]
fn a_level_is_read_with_its_settings() {
    let mut studio = Studio::with("open.txt", "S..\n###");
    let to_the_right = |it: &mut LevelSettings| it.options.goal = "right".parse().ok();
    let open =
        studio.server().load_builder().with_settings(to_the_right).load::<LevelAsset>("open.txt");
    assert_eq!(studio.loaded(&open, |_| true).0.level.goal, Goal::Right);
}

#[test]
fn a_hero_loads_as_on_the_command_line_however_it_was_saved() {
    let utf_16 = "\u{feff}jump_height = 5\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    let mut studio = Studio::with("moth.toml", utf_16.collect::<Vec<_>>());
    let moth = studio.server().load::<HeroAsset>("moth.toml");
    let by_path = Hero::load(studio.folder.path().join("moth.toml")).unwrap();
    assert_eq!(studio.loaded(&moth, |_| true).0, by_path);

    let _none = studio.server().load::<HeroAsset>("none.toml");
    assert!(studio.fault::<HeroAsset>().to_string().starts_with("none.toml: cannot read it"));
}

#[test]
fn a_preset_is_checked_against_the_mode_that_it_names() {
    let mut studio = Studio::with("wide.toml", "mode = 'leap'\n[params]\ngap = 7");
    let wide = studio.server().load::<PresetAsset>("wide.toml");
    assert_eq!(studio.loaded(&wide, |_| true).0.params.whole("gap", Rating::new(0)), 7);

    studio.save("wide.toml", "mode = 'leap'\n[params]\ngap = 70");
    assert_eq!(studio.fault::<PresetAsset>().place(), Some((3, 1)));
}
