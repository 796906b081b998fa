use serde_json::Value;
use surefoot_modes::MODES;

use crate::Desk;

#[test]
fn every_mode_generates_the_same_level_again_with_a_proof_that_replays() {
    let desk = Desk::new();
    for mode in MODES.0 {
        let about = mode.about();
        let length = about.length.as_ref().map(|(_, range)| format!("--length {}", range.start()));
        let line = format!("generate {} --seed 3 {}", about.name, length.unwrap_or_default());
        let first = desk.run(&format!("{line} --format json --proof proof.json"), 0).object();
        desk.run(&format!("{line} --output again.json"), 0);
        assert_eq!(first, serde_json::from_slice::<Value>(&desk.read("again.json")).unwrap());
        assert_eq!(first["version"], 1);

        let summary = desk.run("replay proof.json --json", 0).object();
        assert_eq!(summary["outcome"], "finished");
        assert!(["ticks", "score", "state_hash"].iter().all(|key| summary.get(key).is_some()));

        desk.run(&format!("{line} --format png --output level"), 0);
        assert!(desk.read("level").starts_with(b"\x89PNG"));
    }
}

#[test]
fn an_exported_stage_checks_as_beatable_again() {
    let desk = Desk::new();
    for file in ["stage.txt", "stage.tmx", "stage.json"] {
        desk.run(
            &format!("generate climber --seed 4 --difficulty 60 --length 2 --output {file}"),
            0,
        );
    }
    let results = desk.run("check stage.txt stage.tmx stage.json --json", 0).objects();
    for result in &results {
        assert_eq!(result["size"], serde_json::json!([12, 24]));
        assert_eq!(result["ticks"], results[0]["ticks"]);
    }
    assert!(desk.read("surefoot-tiles.png").starts_with(b"\x89PNG"));
    desk.run("generate hopper --seed 1 --format tmx", 2).complains("no TMX form");
}

#[test]
fn flags_win_over_a_preset_which_may_name_the_mode() {
    let desk = Desk::new();
    desk.write("mine.toml", "mode = 'climber'\nseed = 5\ndifficulty = 80");
    let level = |flags: &str| desk.run(&format!("generate --length 2 {flags}"), 0).out;
    assert_eq!(level("--params mine.toml"), level("climber --seed 5 --difficulty 80"));
    assert_eq!(level("--params mine.toml --seed 6 --difficulty 0"), level("climber --seed 6"));
    assert_ne!(level("climber --seed 5"), level("climber --seed 6"));
    desk.run("generate hopper --params mine.toml", 2).complains("is for climber");
}

#[test]
fn a_printed_preset_holds_the_defaults_of_every_parameter() {
    let desk = Desk::new();
    for mode in MODES.0 {
        let (name, mut params) = (mode.about().name, mode.params());
        let mut text = desk.run(&format!("params {name}"), 0).out;
        for param in mode.params().declared() {
            text = text.replace(&format!("\n# {} = ", param.key), &format!("\n{} = ", param.key));
            params.set(&param.key, param.value.clone()).unwrap();
        }
        let preset = surefoot_difficulty::Preset::from_toml(&text, name, mode.params()).unwrap();
        assert_eq!(preset.params, params);
    }
}

#[test]
fn a_printed_hero_is_that_hero() {
    let text = Desk::new().run("hero leaper", 0).out;
    assert_eq!(
        surefoot_physics::Hero::from_toml(&text).ok(),
        surefoot_physics::Hero::built_in("leaper")
    );
}

#[test]
fn an_audit_counts_its_levels_and_fails_for_a_hero_that_cannot_climb() {
    let desk = Desk::new();
    let report = desk.run("audit climber --seeds 2..5 --length 2 --json", 0).object();
    for (key, number) in
        [("levels", 3), ("proven", 3), ("replayed", 3), ("distinct", 3), ("softlocks", 0)]
    {
        assert_eq!(report[key], number, "{key}");
    }
    desk.write("flea.toml", "jump_height = 0.25");
    desk.run("audit climber --seeds 0..1 --hero flea.toml", 1).says("seed 0: ");
    desk.run("generate climber --hero flea.toml", 2).complains("no level could be made");
}

#[test]
fn watching_without_a_terminal_prints_a_still() {
    let ran = Desk::new().run("watch --seed 1 --length 2", 0);
    ran.says("climber, seed 1").says("finished after");
    assert!(ran.out.matches('*').count() > 12 && !ran.out.contains('\x1b'), "{}", ran.out);
}
