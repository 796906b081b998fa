//! What happens around a run: the display, lessons, pausing, and the AI's help.

use bevy_ecs::prelude::*;
use bevy_input::prelude::KeyCode::{self, ArrowRight, Escape, Space};
use bevy_window::WindowFocused;
use surefoot_difficulty::{Pacing, Rating};
use surefoot_game::{Phase, Pilot, Recording, Run, RunSpec};
use surefoot_physics::Buttons;
use surefoot_scene::{Hud, HudLayout, Widget};
use tempfile::tempdir;

use crate::lane::{DASH, WALK};
use crate::rig::{Game, run_of};

fn set_focus(game: &mut Game, focused: bool) {
    game.send(WindowFocused { window: Entity::PLACEHOLDER, focused });
    game.frames(2);
}

fn has_jumped(game: &Game) -> bool {
    game.get::<Recording>().current_inputs().unwrap().iter().any(|held| held.has(Buttons::JUMP))
}

#[test]
fn both_layouts_show_every_figure() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight], 42);
    for layout in [HudLayout::Top, HudLayout::Sides] {
        let figures = vec![("Stars", "2/3".into())];
        game.app.insert_resource(Hud { layout, figures, notice: "Hurry".into(), timer: Some(50) });
        game.frames(1);
        game.expect("SCORE 42 BEST 42 STAGE 1 STARS 2/3 Hurry");
    }
}

#[test]
fn a_lesson_stays_until_it_is_tried() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.frames(400);
    game.expect("→ to walk");
    game.tap(ArrowRight);
    game.expect("SPACE to float");
}

#[test]
fn a_pause_stops_the_ticks_and_its_presses_never_reach_the_hero() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.tap(Escape);
    let paused_at = game.tick();
    game.frames(30);
    assert_eq!(game.tick(), paused_at);
    game.hold(&[Space], 10);
    assert_eq!(game.tick(), paused_at + 11);
    assert!(!has_jumped(&game));
    game.tap(Space);
    assert!(has_jumped(&game));
}

#[test]
fn a_hero_who_runs_by_himself_gets_a_countdown() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&DASH, 1));
    game.tap(Escape);
    let paused_at = game.tick();
    game.tap(Escape);
    game.frames(60);
    assert_eq!(game.tick(), paused_at);
    game.frames(20);
    assert!(game.tick() > paused_at);
}

#[test]
fn losing_focus_pauses_but_starting_without_it_does_not() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    set_focus(&mut game, false);
    assert!(!game.shows("PAUSED"));
    set_focus(&mut game, true);
    set_focus(&mut game, false);
    game.expect("PAUSED");
}

#[test]
fn unplugging_the_gamepad_pauses() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.plug_in(false);
    game.expect("PAUSED");
}

#[test]
fn the_ai_plays_on_without_focus() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), RunSpec { watch: true, ..run_of(&WALK, 1) });
    set_focus(&mut game, true);
    set_focus(&mut game, false);
    game.until_shown("STAGE 1 CLEAR!");
}

#[test]
fn one_press_starts_the_next_run_on_a_new_seed() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&DASH, u64::MAX));
    game.until_shown("GAME OVER");
    game.tap(Space);
    game.expect("GAME OVER");
    game.frames(15);
    game.tap(Space);
    game.until("play begins", Game::is_playing);
    assert_ne!(game.run().spec.request.seed, u64::MAX);
}

#[test]
fn an_adaptive_run_starts_easier_after_one_that_went_badly() {
    let folder = tempdir().unwrap();
    let mut spec = RunSpec { pacing: Pacing::Adaptive, ..run_of(&WALK, 1) };
    spec.request.difficulty = Rating::new(60);
    let mut game = Game::playing(folder.path(), spec);
    game.hold(&[ArrowRight], 250);
    game.tap(Escape);
    game.pick(&["End run", "Play again"]);
    assert!(game.run().spec.request.difficulty < Rating::new(60));
}

#[test]
fn after_three_deaths_the_ai_offers_to_clear_the_stage_and_then_hands_back() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight], 250);
    game.tap(KeyCode::KeyV);
    assert!(!game.shows("Watch the AI") && !game.get::<Pilot>().is_engaged());
    game.hold(&[ArrowRight], 100);
    game.expect("V Stuck? Watch the AI");
    game.tap(KeyCode::KeyV);
    game.until("stage 2 begins", |game| game.run().stage_number() == 2);
    assert!(!game.get::<Pilot>().is_engaged());
}

#[test]
fn the_results_close_when_something_else_restarts_the_run() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&DASH, 1));
    game.until_shown("GAME OVER");
    Run::start(game.app.world_mut(), run_of(&WALK, 2));
    game.until("ticks pass", |game| game.tick() > 5);
    assert!(*game.run().phase() == Phase::Playing && !game.shows("GAME OVER"));
}

#[test]
fn a_generator_that_panics_gives_a_message_and_the_menu() {
    let folder = tempdir().unwrap();
    let spec = run_of(&WALK, crate::lane::CURSED_SEED);
    let mut game = Game::new(crate::lane::LANES, folder.path(), Some(spec));
    game.until_shown("The generator crashed: a cursed seed");
    game.pick(&["Try another seed"]);
    game.until("play begins", Game::is_playing);
}

#[test]
fn a_lesson_never_covers_the_level() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    // The level fills all below the strip, or the middle 12 tiles.
    for (layout, [left, top, right]) in
        [(HudLayout::Top, [0, 13, 384]), (HudLayout::Sides, [96, 0, 288])]
    {
        game.app.insert_resource(Hud { layout, ..Hud::default() });
        game.frames(2);
        game.expect("to walk");
        for widget in game.widgets() {
            if let Widget::Fill([x, y], [width, height], _) = *widget {
                assert!(x + width <= left || x >= right || y + height <= top, "{widget:?}");
            }
        }
    }
}
