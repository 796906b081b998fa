//! `--record`: writes each run to a file when it ends, is left, or the game quits.

use std::fs;
use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy::window::ExitSystems;
use surefoot_files::FileError;
use surefoot_game::{CurrentStage, Recording, Replay, RunEnded};
use surefoot_scene::Presentation;

/// Records the first run in this file, and each later one in a new file beside it.
pub(crate) struct RecorderPlugin(pub(crate) PathBuf);

impl Plugin for RecorderPlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(Recorder { path: self.0.clone(), ..default() })
            .add_observer(keep_last_take)
            .add_observer(close_run)
            .add_systems(Last, watch.after(ExitSystems));
    }
}

/// Finds out before play, and without touching the file, whether `path` can be written.
pub(crate) fn check_writable(path: &Path) -> Result<(), FileError> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let outcome = match fs::metadata(path) {
        Ok(found) if found.is_dir() => Err(std::io::ErrorKind::IsADirectory.into()),
        Ok(found) if !found.is_file() => Ok(()),
        _ => tempfile::tempfile_in(folder.unwrap_or(Path::new("."))).map(drop),
    };
    outcome.map_err(|error| FileError::io("record to it", &error.kind().into()).in_file(path))
}

#[derive(Resource, Default)]
struct Recorder {
    path: PathBuf,
    /// Whether `path` holds a run already.
    used: bool,
    /// Whether the current run is still to be written. One shown behind a menu never is.
    wanted: bool,
    written: bool,
    /// The run as it was when its last stage was taken down.
    take: Option<Replay>,
}

impl Recorder {
    fn write(&mut self, replay: Option<Replay>) -> Result<(), FileError> {
        let was_played = |replay: &Replay| !replay.attempts[0].inputs.runs().is_empty();
        let Some(replay) = replay.filter(was_played).filter(|_| self.wanted) else { return Ok(()) };
        (self.wanted, self.written) = (false, true);
        let path = self.next_path();
        replay.save(&path).inspect_err(|error| eprintln!("error: {error}"))?;
        self.used = true;
        eprintln!("recorded the run in {}", path.display());
        Ok(())
    }

    fn next_path(&self) -> PathBuf {
        let numbered = (2..).map(|number| {
            let mut name = self.path.file_stem().unwrap_or_default().to_owned();
            name.push(format!("-{number}"));
            self.path
                .extension()
                .iter()
                .for_each(|extension| name.extend([".".as_ref(), *extension]));
            self.path.with_file_name(name)
        });
        let mut free = numbered.filter(|path| !path.exists());
        let later = (self.used && self.path.is_file()).then(|| free.next());
        later.flatten().unwrap_or_else(|| self.path.clone())
    }
}

fn keep_last_take(_: On<Remove, CurrentStage>, world: &World, mut commands: Commands) {
    if world.resource::<Recorder>().wanted {
        let take = Recording::replay(world);
        commands.queue(|world: &mut World| world.resource_mut::<Recorder>().take = take);
    }
}

/// A new recording replaces that of a run that may have been left unfinished.
fn close_run(_: On<Insert, Recording>, mut commands: Commands) {
    commands.queue(|world: &mut World| {
        let mut recorder = world.resource_mut::<Recorder>();
        let take = recorder.take.take();
        // The failure has been reported, and is no reason to stop the next run.
        recorder.write(take).ok();
        (recorder.wanted, recorder.written) = (false, false);
    });
}

fn watch(world: &mut World, mut ends: Local<bevy::ecs::message::MessageCursor<RunEnded>>) {
    let ended = ends.read(world.resource::<Messages<RunEnded>>()).count() > 0;
    let quitting = !world.resource::<Messages<AppExit>>().is_empty();
    let in_play = world.contains_resource::<CurrentStage>();
    let for_real = !world.resource::<Presentation>().demonstration;
    let replay = (ended || quitting).then(|| Recording::replay(world));
    let mut recorder = world.resource_mut::<Recorder>();
    recorder.wanted |= in_play && for_real && !recorder.written;
    if let Some(replay) = replay {
        let replay = replay.or_else(|| recorder.take.take());
        if recorder.write(replay).is_err() && quitting {
            world.resource_mut::<Messages<AppExit>>().clear();
            world.write_message(AppExit::from_code(crate::BAD_INPUT));
        }
    }
}
