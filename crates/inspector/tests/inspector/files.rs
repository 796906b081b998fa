use std::fs;

use surefoot_difficulty::Preset;
use surefoot_physics::Hero;

use crate::desk::Desk;

#[test]
fn a_saved_preset_brings_its_level_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("tuned.toml");
    let mut desk = Desk::playing("climber");
    desk.slide("Difficulty", 0.4);
    desk.slide("Platform share", 0.7);
    let (tuned, level) = (desk.run().request(), desk.course().text());
    desk.type_in("Preset", path.to_str().unwrap());
    desk.click("Save");
    let preset = Preset::load(&path, "climber", desk.run().spec.mode.params()).unwrap();
    assert!(preset.params == tuned.params && !preset.params.overrides().is_empty());
    desk.click("Reset all");
    desk.click("Next");
    desk.click("Load");
    assert_eq!((desk.run().request(), desk.course().text()), (tuned, level));
}

#[test]
fn a_saved_hero_is_named_after_its_file_and_moves_the_same() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("flea.toml");
    let mut desk = Desk::playing("climber");
    desk.click("Hero");
    desk.slide("Jump height", 0.4);
    desk.type_in("Hero file", path.to_str().unwrap());
    desk.click("Save");
    let saved = Hero::load(&path).unwrap();
    assert_eq!((&*saved.name, saved.physics()), ("flea", desk.run().request().hero.physics()));
    assert_ne!(saved.jump_height, Hero::default().jump_height);
    desk.click("Default");
    desk.click("Load");
    assert_eq!(desk.run().request().hero, saved);
}

#[test]
fn an_existing_file_is_replaced_only_when_asked_twice() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.toml");
    fs::write(&path, "precious").unwrap();
    let mut desk = Desk::playing("climber");
    desk.type_in("Preset", path.to_str().unwrap());
    desk.click("Save");
    assert_eq!(fs::read_to_string(&path).unwrap(), "precious");
    desk.click("Replace it");
    assert!(fs::read_to_string(&path).unwrap().contains("mode = \"climber\""));
}

#[test]
fn a_bad_file_gets_its_place_and_cause_and_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bad.toml");
    fs::write(&path, "seed = 5\n[params]\nzzz = 1\n").unwrap();
    let mut desk = Desk::playing("climber");
    desk.type_in("Preset", path.to_str().unwrap());
    desk.click("Load");
    assert!(desk.says("bad.toml:3:1: unknown parameter `zzz`"));
    assert_eq!(desk.run().request().seed, 1);
    desk.type_in("Preset", folder.path().join("nowhere/new.toml").to_str().unwrap());
    desk.click("Save");
    assert!(desk.says("new.toml: cannot write it"));
}
