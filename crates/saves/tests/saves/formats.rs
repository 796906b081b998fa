//! A sample of every version of every format must be readable for ever.

use std::fs;
use std::path::{Path, PathBuf};

use surefoot_difficulty::{Pacing, Preset};
use surefoot_game::{Headless, Replay};
use surefoot_modes::MODES;
use surefoot_physics::Hero;
use surefoot_saves::{OneButton, Saves, Settings};
use tempfile::tempdir;

use crate::{add, record, scores};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

#[test]
fn settings_of_version_1_make_a_round_trip() {
    let (old, new) = (tempdir().unwrap(), tempdir().unwrap());
    fs::copy(fixture("settings-v1.toml"), old.path().join("settings.toml")).unwrap();
    let settings = Saves::in_folder(old.path()).settings().value;
    assert_eq!((settings.game_speed.get(), settings.one_button), (70, OneButton::Slow));
    assert_eq!(settings.controls["jump"].keys.as_ref().unwrap(), &["KeyZ", "Space"]);
    assert_eq!(settings.modes["climber"].pacing, Pacing::Adaptive);

    Saves::in_folder(new.path()).change_settings(&Settings::default(), &settings).unwrap();
    assert_eq!(Saves::in_folder(new.path()).settings().value, settings);
}

#[test]
fn records_of_version_1_make_a_round_trip() {
    let (old, new) = (tempdir().unwrap(), tempdir().unwrap());
    fs::copy(fixture("records-v1.json"), old.path().join("records.json")).unwrap();
    let records = Saves::in_folder(old.path()).records().value;
    let best = records.iter().next().unwrap();
    assert_eq!((best.score, best.seed, best.conditions.assisted), (1840, u64::MAX, true));
    let replay = Saves::in_folder(old.path()).replay_path(best);
    assert!(replay.ends_with("replays/climber-leaper-35-fixed-assisted-1840.json"));

    Saves::in_folder(new.path()).add_records(&records, None).unwrap();
    assert_eq!(Saves::in_folder(new.path()).records().value, records);
}

#[test]
fn a_hero_of_version_1_makes_a_round_trip() {
    let hero = Hero::load(fixture("hero-v1.toml")).unwrap();
    assert_eq!((&*hero.name, hero.jump_height, hero.air_jumps), ("moth", 2.8, 1));
    assert_eq!(Hero::from_toml(&hero.to_toml()).unwrap(), hero);
}

#[test]
fn a_preset_of_version_1_makes_a_round_trip() {
    let params = || MODES.find("climber").unwrap().params();
    let preset = Preset::load(&fixture("preset-v1.toml"), "climber", params()).unwrap();
    assert_eq!((preset.seed, preset.params.overrides().len()), (Some(7), 2));
    assert_eq!(Preset::from_toml(&preset.to_toml(), "climber", params()).unwrap(), preset);
}

#[test]
fn each_modes_replay_of_version_1_finishes_and_makes_a_round_trip() {
    for mode in ["climber", "runner", "gauntlet", "hopper", "graveyard"] {
        let replay = Replay::load(&fixture(&format!("replay-{mode}-v1.json")), MODES).unwrap();
        let summary = Headless::replay(&replay);
        assert_eq!(format!("{:?}", summary.outcome), "Finished", "{mode}");
        let again = Replay::from_json(&replay.to_json(), MODES).unwrap();
        assert_eq!(Headless::replay(&again), summary, "{mode}");
    }
}

#[test]
fn only_a_better_score_replaces_a_record_and_its_replay() {
    let folder = tempdir().unwrap();
    let saves = Saves::in_folder(folder.path());
    [10, 30, 20].into_iter().for_each(|score| add(&saves, &record("climber", score)));
    assert_eq!(scores(&saves), [30]);
    let replays = folder.path().join("replays").read_dir().unwrap().map(|it| it.unwrap().path());
    assert_eq!(replays.collect::<Vec<_>>(), [saves.replay_path(&record("climber", 30))]);
}

#[test]
fn an_edited_record_cannot_point_outside_the_folder() {
    let path = Saves::in_folder(Path::new("saves")).replay_path(&record("../../climber", 1));
    assert_eq!(path, Path::new("saves/replays/climber-default-0-ramp-1.json"));
}
