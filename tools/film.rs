//! Saves frames of the AI playing each mode and world in the real window, for `scripts/make-gif`.
//!
//! Time moves by a fixed step a frame, so the film is smooth however slow the machine is.

use std::error::Error;
use std::path::PathBuf;

use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, save_to_disk};
use bevy::time::TimeUpdateStrategy;
use surefoot::{Options, SurefootPlugin, engine};
use surefoot_climber::Climber;
use surefoot_difficulty::{Rating, Setting};
use surefoot_game::{Phase, Request, Run, RunSpec};
use surefoot_modes::MODES;
use surefoot_tick::{Clock, Tick};

/// Twenty frames a second.
const TICKS_A_FRAME: u32 = 3;

struct Shot {
    /// A mode, or a world of the climber.
    mode: &'static str,
    seed: u64,
    difficulty: i32,
    /// The tick of the stage at which filming starts.
    from: u32,
    frames: u32,
}

const SHOTS: [Shot; 9] = [
    Shot { mode: "climber", seed: 7, difficulty: 55, from: 30, frames: 40 },
    Shot { mode: "glacier", seed: 3, difficulty: 60, from: 1020, frames: 60 },
    Shot { mode: "mine", seed: 3, difficulty: 60, from: 1000, frames: 60 },
    Shot { mode: "clockwork", seed: 3, difficulty: 60, from: 1000, frames: 60 },
    Shot { mode: "spire", seed: 3, difficulty: 60, from: 1380, frames: 70 },
    Shot { mode: "runner", seed: 7, difficulty: 60, from: 400, frames: 50 },
    Shot { mode: "gauntlet", seed: 7, difficulty: 60, from: 120, frames: 55 },
    Shot { mode: "hopper", seed: 7, difficulty: 60, from: 110, frames: 50 },
    Shot { mode: "graveyard", seed: 7, difficulty: 50, from: 120, frames: 45 },
];

impl Shot {
    fn run(&self) -> RunSpec {
        let named = MODES.find(self.mode);
        let (mode, difficulty) = (named.unwrap_or(&Climber), Rating::new(self.difficulty));
        let mut request = Request { difficulty, ..Request::new(mode, self.seed) };
        if named.is_none() {
            let world = Setting::Choice(self.mode.into());
            request.params.set("world", world).expect("a shot names a mode or a world");
        }
        RunSpec { watch: true, ..RunSpec::new(mode, request) }
    }
}

#[derive(Resource, Default)]
struct Film {
    folder: PathBuf,
    shot: usize,
    frame: u32,
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).ok_or("name a folder for the frames")?.into();
    let data = tempfile::tempdir()?;
    std::fs::write(data.path().join("settings.toml"), "version = 1\nwindow_scale = 1")?;
    let options =
        Options { launch: Some(SHOTS[0].run()), data_dir: Some(data.path().into()), ..default() };
    engine()?
        .add_plugins(SurefootPlugin(options))
        .insert_resource(TimeUpdateStrategy::FixedTimesteps(TICKS_A_FRAME))
        .insert_resource(Film { folder, ..default() })
        .add_systems(Update, roll)
        .run();
    Ok(())
}

fn roll(
    (run, tick, clock): (Res<Run>, Res<Tick>, Res<Clock>),
    developing: Query<(), With<Screenshot>>,
    mut film: ResMut<Film>,
    mut commands: Commands,
) -> Result {
    let Some(shot) = SHOTS.get(film.shot) else {
        if developing.is_empty() {
            commands.write_message(AppExit::Success);
        }
        return Ok(());
    };
    let is_thinking = match run.phase() {
        Phase::Failed(error) => return Err(error.clone().into()),
        Phase::Playing => clock.is_held(),
        phase => *phase == Phase::Generating,
    };
    if film.frame == shot.frames {
        (film.shot, film.frame) = (film.shot + 1, 0);
        if let Some(next) = SHOTS.get(film.shot) {
            commands.queue(|world: &mut World| Run::start(world, next.run()));
        }
    } else if !is_thinking && (film.frame > 0 || tick.0.0 >= shot.from) {
        let path = film.folder.join(format!("{}-{:03}.png", film.shot, film.frame));
        commands.spawn(Screenshot::primary_window()).observe(save_to_disk(path));
        film.frame += 1;
    }
    Ok(())
}
