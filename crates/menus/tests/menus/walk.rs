//! Every screen, by each device alone.

use bevy_app::AppExit;
use bevy_input::gamepad::{RawGamepadAxisChangedEvent, RawGamepadEvent};
use bevy_input::prelude::*;
use bevy_input::touch::TouchPhase;
use surefoot_difficulty::Pacing;
use surefoot_game::Pilot;
use surefoot_menus::RunCode;
use surefoot_player::Diverted;
use surefoot_scene::{Presentation, Viewport};
use tempfile::tempdir;

use crate::hands::Hands;
use crate::lane::{DASH, LANES};
use crate::rig::{Game, run_of};

fn walk_every_screen(hands: Hands) {
    let folder = tempdir().unwrap();
    let game = &mut Game::at_title(folder.path());
    game.until("the AI plays behind the title", |game| game.score() > 0);
    assert!(game.get::<Presentation>().demonstration);
    if hands == Hands::OneButton {
        game.hold(&[KeyCode::Space], 90);
        game.expect("Tap to choose");
        hands.choose(game, &["Settings", "One-button menus", "Back"]);
    }
    visit_settings(game, hands);
    set_up_and_pause(game, hands);
    die_and_see_the_record(game, hands);
    enter_a_code(game, hands);

    hands.choose(game, &["Daily run", "DASH"]);
    let today = jiff::Timestamp::now().strftime("%Y%m%d").to_string();
    assert_eq!(game.run().spec.request.seed.to_string(), today);
    game.until_shown("GAME OVER");
    hands.choose(game, &["Quit to title"]);
    assert_eq!(game.app.should_exit(), None);
    hands.choose(game, &["Quit"]);
    assert_eq!(game.app.should_exit(), Some(AppExit::Success));
}

fn visit_settings(game: &mut Game, hands: Hands) {
    hands.choose(game, &["Settings", "Palette"]);
    assert_eq!(game.get::<Presentation>().palette.name, "Meadow");
    hands.choose(game, &["Controls", "SPACE"]);
    game.expect("Press a key.");
    game.until_shown("CONTROLS");
    hands.back(game);
    game.expect("SETTINGS");
    hands.choose(game, &["Back"]);
}

fn set_up_and_pause(game: &mut Game, hands: Hands) {
    hands.choose(game, &["Play", "WALK", "How to play"]);
    game.expect(if hands == Hands::Gamepad { "(A) to float" } else { "SPACE to float" });
    hands.back(game);
    hands.choose(game, &["Hero", "Difficulty", "Pacing", "Type a seed", "1", "3", "OK", "Start"]);
    game.until_shown("this hero cannot cross the pit");
    let spec = &game.run().spec;
    let chosen = (&*spec.request.hero.name, spec.request.difficulty.get(), spec.pacing);
    assert_eq!(chosen, ("leaper", 5, Pacing::Fixed));

    hands.choose(game, &["Try another seed"]);
    game.until("play begins", Game::is_playing);
    assert!(!game.get::<Presentation>().demonstration);
    hands.pause(game);
    hands.choose(game, &["Show me"]);
    game.until("the ghost comes", |game| game.ghost().is_some());
    game.until("the ghost goes", |game| game.ghost().is_none());
    hands.pause(game);
    hands.choose(game, &["Call the AI"]);
    assert!(game.get::<Pilot>().is_engaged());
    hands.pause(game);
    hands.choose(game, &["Take over"]);
    assert!(!game.get::<Pilot>().is_engaged());
    hands.pause(game);
    hands.choose(game, &["End run"]);
    game.expect("AI run: no record");
    hands.choose(game, &["Quit to title"]);
}

fn die_and_see_the_record(game: &mut Game, hands: Hands) {
    hands.choose(game, &["Play", "DASH", "Seed", "Start"]);
    game.until_shown("GAME OVER 100 m ★ NEW RECORD ★");
    hands.choose(game, &["Quit to title", "Records"]);
    game.expect("No records yet");
    hands.choose(game, &["Game", "100 m", "Watch the replay"]);
    game.until_shown("THE END 100 m");
    hands.choose(game, &["Quit to title"]);
}

fn enter_a_code(game: &mut Game, hands: Hands) {
    let code = RunCode::of(&run_of(&DASH, 77), LANES).unwrap().to_string().replace('-', "");
    hands.choose(game, &["Run code", "Z", "OK"]);
    game.expect("A code has 10 to 18 letters.");
    hands.choose(game, &["Erase"]);
    code.chars().for_each(|letter| hands.choose(game, &[&letter.to_string()]));
    hands.choose(game, &["OK"]);
    assert_eq!((game.run().spec.mode.about().name, game.run().spec.request.seed), ("dash", 77));
    game.until_shown("GAME OVER");
    game.frames(15);
    hands.back(game);
}

#[test]
fn every_screen_works_by_keyboard() {
    walk_every_screen(Hands::Keyboard);
}

#[test]
fn every_screen_works_by_gamepad() {
    walk_every_screen(Hands::Gamepad);
}

#[test]
fn every_screen_works_by_mouse() {
    walk_every_screen(Hands::Mouse);
}

#[test]
fn every_screen_works_by_one_button() {
    walk_every_screen(Hands::OneButton);
}

#[test]
fn a_held_stick_steps_once_and_then_repeats() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    let down = RawGamepadAxisChangedEvent::new(game.pad, GamepadAxis::LeftStickY, -1.0);
    game.send(RawGamepadEvent::Axis(down));
    game.frames(15);
    assert_eq!(game.lit()[0].0, "Daily run");
    game.frames(11);
    assert_eq!(game.lit()[0].0, "Run code");
}

#[test]
fn a_touch_chooses_what_is_under_it() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.app.insert_resource(Viewport { corner: [10.0, 20.0], scale: 3.0, ..Viewport::default() });
    let [x, y] = game.find("Settings").map(|pixel| (pixel + 2) as f32 * 3.0);
    let (position, window) = ([x + 10.0, y + 20.0].into(), game.pad);
    game.send(TouchInput { phase: TouchPhase::Started, position, window, force: None, id: 1 });
    game.frames(1);
    game.expect("SETTINGS");
}

#[test]
fn diverted_devices_do_not_reach_a_menu() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    game.app.insert_resource(Diverted { keyboard: true, pointer: true });
    game.tap(KeyCode::ArrowDown);
    game.tap(KeyCode::Enter);
    game.click(MouseButton::Left, game.find("Settings"));
    assert_eq!(game.lit()[0].0, "Play");
}
