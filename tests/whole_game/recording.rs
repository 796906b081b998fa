use std::fs;
use std::path::Path;

use bevy::prelude::*;
use surefoot::Options;
use surefoot_game::{Headless, Phase, Replay, Summary};
use surefoot_modes::MODES;
use surefoot_tick::{Outcome, StateHash};
use tempfile::TempDir;

use crate::session::{Session, climber, one_stage, watched};

fn replayed(path: &Path) -> Summary {
    Headless::replay(&Replay::load(path, MODES).unwrap())
}

#[test]
fn each_run_gets_a_file_of_its_own_whether_it_ends_is_left_or_the_game_quits() {
    let folder = TempDir::new().unwrap();
    let file = |name| folder.path().join(name);
    fs::write(file("run-2.json"), "someone's file").unwrap();
    let spec = watched(one_stage(climber(), 1, 0));
    let mut session = Session::new(Options {
        launch: Some(spec.clone()),
        record: Some(file("run.json")),
        ..default()
    });
    session.set_frame_rate(5);
    session.run_until(|phase| *phase == Phase::Over);
    assert_eq!(replayed(&file("run.json")).outcome, Outcome::Finished);

    session.start(spec.clone());
    session.frames(3);
    let left = session.get::<StateHash>().to_string();
    session.start(spec);
    session.frames(5);
    session.world().write_message(AppExit::Success);
    session.frames(1);

    assert_eq!(replayed(&file("run.json")).outcome, Outcome::Finished);
    assert_eq!(fs::read_to_string(file("run-2.json")).unwrap(), "someone's file");
    assert_eq!(replayed(&file("run-3.json")).state_hash, left);
    assert_eq!(replayed(&file("run-4.json")).state_hash, session.get::<StateHash>().to_string());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
}

#[test]
fn the_play_behind_the_title_is_not_recorded() {
    let folder = TempDir::new().unwrap();
    let record = folder.path().join("run.json");
    let mut session = Session::new(Options { record: Some(record.clone()), ..default() });
    session.run_until(|phase| *phase == Phase::Playing);
    session.frames(30);
    session.world().write_message(AppExit::Success);
    session.frames(1);
    assert!(!record.exists());
}
