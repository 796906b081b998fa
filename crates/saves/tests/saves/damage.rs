//! Files that cannot be read, and folders that cannot be written.

use std::fs;

use surefoot_saves::{Saves, Settings};
use tempfile::tempdir;

use crate::{add, record, replay_of, scores};

#[test]
fn unreadable_records_are_reported_and_kept_while_new_ones_are_saved() {
    let cases: [(&[u8], &str); 5] = [
        (b"", "records.json: the file is empty"),
        (b"{\"version\": 1, \"records\": [{\"sco", "records.json:1:32: the file ends"),
        (b"{\"version\": 2, \"tables\": {}}", "of version 2, and this Surefoot reads 1"),
        (b"{\"version\": 1, \"records\": [], \"medals\": 3}", "unknown field `medals`"),
        (b"\x7fELF\0\x01\x02\x03\x04\x05\x06\x07", "not a text file"),
    ];
    for (contents, complaint) in cases {
        let folder = tempdir().unwrap();
        let (saves, path) = (Saves::in_folder(folder.path()), folder.path().join("records.json"));
        fs::write(&path, contents).unwrap();
        add(&saves, &record("climber", 5));
        let problem = saves.records().problems[0].to_string();
        assert!(problem.contains(complaint), "{problem}");
        assert_eq!((scores(&saves), fs::read(&path).unwrap()), (vec![5], contents.to_vec()));
    }
}

#[test]
fn unreadable_settings_are_reported_and_kept_while_changes_are_saved() {
    let cases = [
        ("version = 2\ncolours = 4", "settings.toml:1:1: this file is of version 2"),
        ("shake = true\nmusic_volume = 300", "settings.toml:2:16: 300 is not from 0 to 100"),
        ("game_speed = 0", "0 is not from 40 to 100"),
        ("shaek = true", "unknown field `shaek`"),
    ];
    for (contents, complaint) in cases {
        let folder = tempdir().unwrap();
        let (saves, path) = (Saves::in_folder(folder.path()), folder.path().join("settings.toml"));
        fs::write(&path, contents).unwrap();
        let mut changed = Settings::default();
        changed.flashing = false;
        saves.change_settings(&Settings::default(), &changed).unwrap();
        let loaded = saves.settings();
        assert!(loaded.problems[0].to_string().contains(complaint), "{}", loaded.problems[0]);
        assert_eq!((loaded.value, &*fs::read_to_string(&path).unwrap()), (changed, contents));
    }
}

#[test]
fn a_mended_file_is_merged_with_its_spare() {
    let folder = tempdir().unwrap();
    let (saves, path) = (Saves::in_folder(folder.path()), folder.path().join("records.json"));
    add(&saves, &record("climber", 9));
    let sound = fs::read(&path).unwrap();
    fs::write(&path, &sound[..40]).unwrap();
    add(&saves, &record("runner", 4));
    fs::write(&path, sound).unwrap();
    assert_eq!(scores(&saves), [9, 4]);
}

#[test]
fn a_beaten_replay_of_a_newer_version_is_kept() {
    let folder = tempdir().unwrap();
    let saves = Saves::in_folder(folder.path());
    add(&saves, &record("climber", 1));
    let path = saves.replay_path(&record("climber", 1));
    fs::write(&path, "{\"version\": 2}").unwrap();
    add(&saves, &record("climber", 2));
    assert!(path.exists());
}

#[test]
fn a_record_is_saved_even_if_its_replay_cannot_be() {
    let folder = tempdir().unwrap();
    let (saves, best) = (Saves::in_folder(folder.path()), record("climber", 3));
    fs::write(folder.path().join("replays"), "").unwrap();
    let records = [best.clone()].into_iter().collect();
    let saved = saves.add_records(&records, Some((&best, &replay_of(&best)))).unwrap();
    assert_eq!((saved.problems.len(), scores(&saves)), (1, vec![3]));
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error_that_names_it() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let saves = Saves::in_folder(&file.path().join("saves"));
    assert!(saves.check_writable().unwrap_err().to_string().contains("saves: cannot save here"));
    assert!(saves.records().problems.is_empty());
}
