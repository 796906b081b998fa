//! Run codes, the stages of a run, and the names under which records compete.

use std::fs;
use std::time::{Duration, Instant};

use bevy_app::prelude::*;
use bevy_input::InputPlugin;
use bevy_time::TimePlugin;
use surefoot_difficulty::{Pacing, Rating};
use surefoot_game::{GamePlugin, Phase, Request, Run, RunSpec};
use surefoot_menus::{MenusPlugin, RunCode};
use surefoot_modes::MODES;
use surefoot_saves::{Conditions, Saves};
use surefoot_scoring::{Hits, Score};
use surefoot_tick::Outcome;

use crate::{BUILT_IN, assert_golden, built_in, here, heroes};

const PACINGS: [Pacing; 3] = [Pacing::Ramp, Pacing::Fixed, Pacing::Adaptive];

fn spec(mode: &str, seed: u64, rating: i32, pacing: Pacing) -> RunSpec {
    let mode = MODES.find(mode).unwrap();
    let request = Request { difficulty: Rating::new(rating), ..Request::new(mode, seed) };
    RunSpec { pacing, ..RunSpec::new(mode, request) }
}

#[test]
fn run_codes_name_the_same_runs() {
    let mut lines = Vec::new();
    for mode in ["climber", "runner", "gauntlet", "hopper", "graveyard"] {
        for hero in [None].into_iter().chain(BUILT_IN.map(Some)) {
            let turn = lines.len();
            let seed = [0, 4242, 20_260_314, u64::MAX][turn % 4];
            let mut spec = spec(mode, seed, turn as i32 * 25 % 125, PACINGS[turn % 3]);
            spec.request.hero = hero.map_or(spec.request.hero, built_in);
            let code = RunCode::of(&spec, MODES).unwrap().to_string();
            let read = code.parse::<RunCode>().unwrap().spec(MODES).unwrap();
            assert_eq!((read.mode.about().name, &read.request), (mode, &spec.request));
            let Request { difficulty, hero, .. } = read.request;
            lines.push(format!(
                "{code}: {mode} {seed} {difficulty} {} {:?}",
                hero.name, read.pacing
            ));
        }
    }
    assert_golden("codes.txt", &lines);
}

fn tick_until(app: &mut App, reached: impl Fn(&Phase) -> bool) {
    let began = Instant::now();
    while !reached(app.world().resource::<Run>().phase()) {
        assert!(began.elapsed() < Duration::from_secs(120), "the run is stuck");
        app.world_mut().run_schedule(First);
        app.world_mut().run_schedule(FixedUpdate);
    }
}

#[test]
fn a_run_goes_through_the_same_seeds_and_ratings() {
    use Outcome::{Died, Finished};
    let endings =
        [Finished, Died, Finished, Died, Died, Died, Died, Died, Died, Finished, Finished];
    let mut lines = Vec::new();
    for pacing in PACINGS {
        let mut app = App::new();
        app.add_plugins(GamePlugin(MODES));
        Run::start(app.world_mut(), spec("hopper", 11, 20, pacing));
        for ending in endings {
            tick_until(&mut app, |phase| *phase == Phase::Playing);
            let (run, rating) = (app.world().resource::<Run>(), app.world().resource::<Rating>());
            let (stage, Request { seed, difficulty, .. }) = (run.stage_number(), run.request());
            assert_eq!(*rating, difficulty);
            lines.push(format!("{pacing:?}: stage {stage} seed {seed} at {rating}, {ending:?}"));
            app.world_mut().resource_mut::<Hits>().0 += u32::from(ending == Died);
            app.insert_resource(ending);
            tick_until(&mut app, |phase| *phase != Phase::Playing);
        }
    }
    assert_golden("stages.txt", &lines);
}

/// A hero file's records are kept under a digest of its numbers, which new keys must not change.
#[test]
fn new_records_join_the_stored_ones_under_the_same_names() {
    let folder = tempfile::tempdir().unwrap();
    for (from, to) in [("records-v1.json", "records.json"), ("settings-v1.toml", "settings.toml")] {
        fs::copy(here("../../../saves/tests/fixtures").join(from), folder.path().join(to)).unwrap();
    }
    let climbs = heroes().map(|hero| {
        let mut spec = spec("climber", 1, 35, Pacing::Fixed);
        spec.request.hero = hero;
        spec
    });
    let others = ["runner", "hopper"].map(|mode| spec(mode, 1, 5, Pacing::Adaptive));
    for (score, spec) in (1..).zip(climbs.chain(others)) {
        let mut app = App::new();
        app.add_plugins((TimePlugin, InputPlugin, GamePlugin(MODES)))
            .add_plugins(MenusPlugin { data_dir: Some(folder.path().into()), launch: Some(spec) })
            .update();
        app.insert_resource(Score(score)).world_mut().write_message(AppExit::Success);
        app.world_mut().run_schedule(Last);
    }
    let saves = Saves::in_folder(folder.path());
    assert_eq!((saves.settings().problems, saves.records().problems), (vec![], vec![]));
    let records = saves.records().value;
    let lines = records.iter().map(|record| {
        let Conditions { mode, hero, difficulty, pacing, assisted } = &record.conditions;
        let replay = saves.replay_path(record);
        let replay = replay.file_name().unwrap().display();
        format!("{mode} {hero} {difficulty} {pacing:?} {assisted}: {replay}")
    });
    assert_golden("records.txt", &lines.collect::<Vec<_>>());
}
