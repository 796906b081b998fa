//! Which runs set records, and that none is lost.

use std::path::Path;

use bevy_input::prelude::KeyCode::{ArrowRight, Escape, KeyH, Space};
use surefoot_difficulty::Rating;
use surefoot_game::{Headless, Replay, Run, RunSpec};
use surefoot_saves::{Record, Saves};
use surefoot_scene::Viewport;
use surefoot_scoring::Best;
use tempfile::tempdir;

use crate::lane::{DASH, LANES, WALK};
use crate::rig::{Game, run_of};

fn saved(folder: &Path) -> Vec<Record> {
    Saves::in_folder(folder).records().value.iter().cloned().collect()
}

fn walk_and_quit(folder: &Path, spec: RunSpec, steps: u32) {
    let mut game = Game::playing(folder, spec);
    game.hold(&[ArrowRight, Space], steps);
    game.quit();
}

#[test]
fn quitting_mid_run_keeps_the_record_and_a_replay_that_scores_the_same() {
    let folder = tempdir().unwrap();
    walk_and_quit(folder.path(), run_of(&WALK, 1), 70);
    let [record] = &saved(folder.path())[..] else { panic!("one record") };
    let path = Saves::in_folder(folder.path()).replay_path(record);
    assert_eq!(
        (record.score, Headless::replay(&Replay::load(&path, LANES).unwrap()).score),
        (70, 70)
    );

    walk_and_quit(folder.path(), run_of(&WALK, 2), 30);
    assert_eq!(*Game::playing(folder.path(), run_of(&WALK, 3)).get::<Best>(), Best(70));
}

#[test]
fn a_cleared_stage_is_saved_at_once() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight, Space], 205);
    game.until("the record is on the disk", |_| {
        saved(folder.path()).iter().any(|it| it.score == 200)
    });
}

#[test]
fn the_ai_the_inspector_and_odd_lengths_set_no_record() {
    let folder = tempdir().unwrap();
    walk_and_quit(folder.path(), RunSpec { watch: true, ..run_of(&WALK, 1) }, 70);
    let mut short = run_of(&WALK, 1);
    short.request.length = Some(1);
    walk_and_quit(folder.path(), short, 70);
    let mut game = Game::playing(folder.path(), run_of(&DASH, 1));
    game.app.world_mut().resource_mut::<Run>().marks.inspected = true;
    game.until_shown("Inspected: no record");
    game.quit();
    let mut title = Game::at_title(folder.path());
    title.until("the demonstration scores", |game| game.score() > 250);
    title.quit();
    assert_eq!(saved(folder.path()), []);
}

#[test]
fn points_before_the_inspector_was_opened_stand() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight], 20);
    game.app.insert_resource(Viewport { reserved: 300.0, ..Viewport::default() });
    game.frames(1);
    game.app.world_mut().resource_mut::<Run>().marks.inspected = true;
    game.hold(&[ArrowRight], 30);
    game.quit();
    assert_eq!(saved(folder.path())[0].score, 20);
}

#[test]
fn points_before_a_hint_stand_plain_and_later_ones_assisted() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight], 20);
    game.tap(KeyH);
    let asked_at = game.tick();
    game.until("play resumes", |game| game.tick() > asked_at);
    game.hold(&[ArrowRight], 30);
    game.expect("ASSISTED");
    game.quit();
    let records = saved(folder.path()).into_iter().map(|it| (it.score, it.conditions.assisted));
    assert_eq!(records.collect::<Vec<_>>(), [(50, true), (20, false)]);
}

#[test]
fn other_starting_conditions_have_their_own_records_and_show_them() {
    let folder = tempdir().unwrap();
    let mut harder = run_of(&WALK, 1);
    harder.request.difficulty = Rating::new(40);
    walk_and_quit(folder.path(), harder, 90);
    let mut impostor = run_of(&WALK, 1);
    impostor.request.hero.jump_height = 12.0;
    walk_and_quit(folder.path(), impostor, 80);

    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    assert_eq!(*game.get::<Best>(), Best(0));
    game.tap(Escape);
    game.pick(&["Quit to title", "Records"]);
    game.expect("90 Default · Ramp 40 80 Default#");
}

#[test]
fn a_folder_that_cannot_be_written_gives_a_notice_and_the_game_plays_on() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("file");
    std::fs::write(&file, "").unwrap();
    let mut game = Game::playing(&file.join("saves"), run_of(&DASH, 1));
    game.until_shown("cannot save here");
    game.until_shown("NEW RECORD");
    game.pick(&["Play again"]);
    assert_eq!(*game.get::<Best>(), Best(100));
}

#[test]
fn a_damaged_file_is_reported_on_the_screen() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("records.json"), "{\"version\": 1, \"rec").unwrap();
    Game::at_title(folder.path()).expect("records.json:1:");
}
