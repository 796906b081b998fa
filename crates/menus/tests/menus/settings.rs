//! Settings take effect, and last.

use bevy_input::prelude::*;
use bevy_window::{Window, WindowMode};
use surefoot_physics::Buttons;
use surefoot_player::Bindings;
use surefoot_scene::Presentation;
use tempfile::tempdir;

use crate::lane::WALK;
use crate::rig::{Game, run_of};

fn window(game: &mut Game) -> Window {
    let world = game.app.world_mut();
    world.query::<&Window>().single(world).unwrap().clone()
}

fn keys(game: &Game, button: Buttons) -> &[KeyCode] {
    &game.get::<Bindings>().0[&button].keys
}

#[test]
fn picture_sound_and_window_settings_outlast_the_game() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.pick(&["Settings"]);
    game.hold(&[KeyCode::ArrowLeft], 120);
    game.pick(&["Effects", "Screen shake", "Flashing", "Window size"]);
    game.quit();

    let mut game = Game::at_title(folder.path());
    let Presentation { music_volume, effects_volume, shake, flashing, .. } = *game.get();
    assert_eq!((music_volume, effects_volume, shake, flashing), (0.0, 0.8, false, false));
    assert_eq!(window(&mut game).size().to_array(), [1536.0, 864.0]);
    game.tap(KeyCode::F11);
    assert!(matches!(window(&mut game).mode, WindowMode::BorderlessFullscreen(_)));
}

#[test]
fn a_rebound_key_and_button_move_the_hero_after_a_restart() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.pick(&["Settings", "Controls", "D"]);
    game.tap(KeyCode::KeyL);
    game.pick(&["→"]);
    game.press(GamepadButton::RightTrigger);
    game.quit();

    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[KeyCode::KeyD], 50);
    game.hold(&[KeyCode::KeyL], 10);
    game.press(GamepadButton::RightTrigger);
    assert_eq!(game.score(), 11);
}

#[test]
fn no_control_is_left_without_a_key() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.pick(&["Settings", "Controls", "SPACE"]);
    game.tap(KeyCode::KeyX);
    assert_eq!(
        [Buttons::JUMP, Buttons::FIRE].map(|it| keys(&game, it)),
        [[KeyCode::KeyX], [KeyCode::Space]]
    );
    game.pick(&["-"]);
    game.tap(KeyCode::KeyX);
    game.expect("only key");
    game.pick(&["X"]);
    game.tap(KeyCode::F1);
    assert_eq!(keys(&game, Buttons::JUMP), [KeyCode::KeyX]);
    game.pick(&["Restore the defaults"]);
    assert_eq!(*game.get::<Bindings>(), Bindings::default());
}

#[test]
fn the_assist_slows_the_game_and_marks_the_run() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("settings.toml"), "game_speed = 50").unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    let from = game.tick();
    game.frames(100);
    assert!((49..=51).contains(&(game.tick() - from)));
    assert!(game.run().marks.assisted);
}

#[test]
fn an_unknown_key_in_the_file_is_reported_and_the_default_kept() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("settings.toml"), "controls.jump.keys = ['Spcae']").unwrap();
    let game = Game::at_title(folder.path());
    game.expect("controls.jump: unknown key \"Spcae\"");
    assert_eq!(keys(&game, Buttons::JUMP), [KeyCode::Space]);
}

#[test]
fn settings_that_know_no_dash_get_one_that_clashes_with_nothing() {
    use {GamepadButton as Pad, KeyCode as Key};
    let cases: [(&str, &[Key], Pad); 4] = [
        ("", &[Key::KeyC, Key::ShiftLeft], Pad::RightTrigger),
        ("jump.keys = ['KeyC']", &[Key::ShiftLeft], Pad::RightTrigger),
        (
            "jump.keys = ['KeyC', 'KeyZ']\nhint = { keys = ['ShiftLeft'], pad = ['RightTrigger'] }",
            &[Key::KeyE],
            Pad::LeftTrigger,
        ),
        ("dash = { keys = ['KeyK'], pad = ['East'] }", &[Key::KeyK], Pad::East),
    ];
    for (controls, dash_keys, dash_button) in cases {
        let folder = tempdir().unwrap();
        let text = format!("version = 1\n[controls]\n{controls}");
        std::fs::write(folder.path().join("settings.toml"), text).unwrap();
        let game = Game::at_title(folder.path());
        let dash = &game.get::<Bindings>().0[&Buttons::DASH];
        assert_eq!((&*dash.keys, &*dash.pad), (dash_keys, &[dash_button][..]), "{controls}");
    }
}

#[test]
fn the_dash_can_be_rebound_for_good() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.pick(&["Settings", "Controls", "C"]);
    game.tap(KeyCode::KeyX);
    game.quit();
    let game = Game::at_title(folder.path());
    assert_eq!(keys(&game, Buttons::DASH), [KeyCode::KeyX, KeyCode::ShiftLeft]);
    assert_eq!(keys(&game, Buttons::FIRE), [KeyCode::KeyC]);
}
