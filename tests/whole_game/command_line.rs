use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

/// The game, in `folder` and with no display.
pub(crate) fn surefoot(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new("env");
    // Tests that were started in the background would hand on their deafness to Ctrl+C.
    command.args(cfg!(target_os = "linux").then_some("--default-signal=INT"));
    command.arg(env!("CARGO_BIN_EXE_surefoot"));
    command.current_dir(folder).args(arguments.split_whitespace());
    for variable in ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "RUST_LOG"] {
        command.env_remove(variable);
    }
    command
}

#[track_caller]
pub(crate) fn assert_refused(output: &Output, status: i32, words: &str) {
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{said}");
    assert!(said.contains(words) && !said.contains("panicked"), "expected {words:?} in {said}");
}

#[test]
fn bad_flags_and_files_are_refused_before_any_window() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("cave.txt"), "S.?E\n####\n").unwrap();
    fs::write(folder.path().join("flat.txt"), "S..E\n####\n").unwrap();
    fs::write(folder.path().join("hero.toml"), "jump_hight = 3\n").unwrap();
    fs::write(folder.path().join("cut.json"), "{\"version\": 1, ").unwrap();
    let cases = [
        ("climer", "climber"),
        ("--seed -1", "a seed is a whole number"),
        ("--difficulty 101", "100"),
        ("--pacing fast", "adaptive"),
        ("--hero nobody", "nobody"),
        ("--hero hero.toml", "hero.toml:1:1"),
        ("--params missing.toml", "missing.toml"),
        ("climber --length 0", "--length"),
        ("--level cave.txt", "cave.txt:1:3"),
        ("runner --level flat.txt", "climber"),
        ("--level flat.txt --seed 1", "cannot be used with"),
        ("--start 1,1", "--level"),
        ("--replay cut.json", "cut.json:1:"),
        ("--replay cut.json --seed 1", "cannot be used with"),
        ("--record no/such/run.json", "no/such/run.json: cannot record"),
        ("--record .", "directory"),
        ("--level flat.txt --record flat.txt", "would overwrite"),
    ];
    for (arguments, words) in cases {
        assert_refused(&surefoot(folder.path(), arguments).output().unwrap(), 2, words);
    }
}

#[test]
fn help_version_and_completions_need_no_display() {
    let cases = [
        ("--help", "--data-dir"),
        ("--version", env!("CARGO_PKG_VERSION")),
        ("--completions bash", "climber"),
        ("--completions fish", "replay"),
    ];
    for (arguments, words) in cases {
        let output = surefoot(&std::env::temp_dir(), arguments).output().unwrap();
        assert!(output.status.success(), "{arguments}");
        assert!(String::from_utf8_lossy(&output.stdout).contains(words), "{arguments}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn with_no_display_the_game_says_so() {
    let folder = TempDir::new().unwrap();
    let mut game = surefoot(folder.path(), "climber --data-dir data");
    assert_refused(&game.output().unwrap(), 1, "there is no display");
    game.env("WAYLAND_DISPLAY", folder.path().join("gone"));
    assert_refused(&game.output().unwrap(), 1, "cannot open a window");
}
