//! One file as an asset that is loaded again when the file is saved.
//!
//! The file may be anywhere. Bevy's watcher would have to take in its folder with all that lies
//! below, so the file's size and time are looked at instead.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use bevy::asset::meta::Settings;
use bevy::asset::{AssetLoadFailedEvent, AssetPath};
use bevy::ecs::message::MessageCursor;
use bevy::prelude::*;
use surefoot_loaders::fault_of;

const BETWEEN_LOOKS: Duration = Duration::from_millis(80);

type Stamp = Option<(u64, SystemTime)>;

/// Empty for a file that was not named, or that cannot be read twice, such as a pipe.
pub(super) struct Followed<A: Asset>(Option<File<A>>);

struct File<A: Asset> {
    path: PathBuf,
    handle: Handle<A>,
    timer: Timer,
    seen: Stamp,
    loaded: Stamp,
    fault: Option<String>,
    loads: MessageCursor<AssetEvent<A>>,
    failures: MessageCursor<AssetLoadFailedEvent<A>>,
}

fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.len(), metadata.modified().ok()?))
}

impl<A: Asset + Clone> Followed<A> {
    pub(super) fn new<S: Settings>(
        path: Option<&PathBuf>,
        server: &AssetServer,
        settings: impl Fn(&mut S) + Send + Sync + 'static,
    ) -> Self {
        let path = path.filter(|it| it.is_file()).and_then(|it| std::path::absolute(it).ok());
        Self(path.map(|path| {
            File {
                seen: stamp(&path),
                loaded: stamp(&path),
                handle: server
                    .load_builder()
                    .override_unapproved()
                    .with_settings(settings)
                    .load(AssetPath::from_path_buf(path.clone())),
                path,
                timer: Timer::new(BETWEEN_LOOKS, TimerMode::Repeating),
                fault: None,
                loads: default(),
                failures: default(),
            }
        }))
    }

    /// What is wrong with the file as it was last saved.
    pub(super) fn fault(&self) -> Option<String> {
        self.0.as_ref()?.fault.clone()
    }

    /// The asset, if it has just been loaded. Call it in every frame.
    pub(super) fn news(&mut self, world: &World) -> Option<A> {
        let file = self.0.as_mut()?;
        if file.timer.tick(world.resource::<Time<Real>>().delta()).just_finished() {
            let now = stamp(&file.path);
            // Only once it holds still, since an editor may save in several steps.
            if std::mem::replace(&mut file.seen, now) == now && file.loaded != now {
                file.loaded = now;
                world.resource::<AssetServer>().reload(AssetPath::from_path_buf(file.path.clone()));
            }
        }
        let id = file.handle.id();
        if let Some(failure) = file.failures.read(world.resource()).filter(|it| it.id == id).last()
        {
            // The folder would take up all the room on the screen.
            let folder = file.path.with_file_name("").display().to_string();
            file.fault = Some(fault_of(failure).to_string().replacen(&folder, "", 1));
        }
        let loads = file.loads.read(world.resource());
        loads.filter(|event| event.is_added(id) || event.is_modified(id)).last()?;
        file.fault = None;
        world.resource::<Assets<A>>().get(id).cloned()
    }
}
