//! Hints, last chances and races.

use bevy_input::prelude::KeyCode::{ArrowRight, Escape, KeyH, Space};
use surefoot_scene::{Framing, Place};
use surefoot_tick::StateHash;
use tempfile::tempdir;

use crate::lane::{DASH, PIT, WALK};
use crate::rig::{Game, run_of};

/// Each place that the ghost is seen at in `frames`, in pixels, checking that the camera is on it.
fn trail(game: &mut Game, frames: u32) -> Vec<i64> {
    game.until("a ghost appears", |game| game.ghost().is_some());
    let mut trail = Vec::new();
    for _ in 0..frames {
        let Some(place) = game.ghost() else { break };
        assert_eq!(game.get::<Framing>().focus, place);
        trail.push(place.to_pixels()[0] as i64);
        game.frames(1);
    }
    trail
}

#[test]
fn a_hint_goes_on_from_where_the_hero_is_and_leaves_the_game_as_it_was() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.hold(&[ArrowRight], 30);
    let state = |game: &mut Game| {
        (game.tick(), *game.get::<StateHash>(), game.seen(), *game.get::<Framing>())
    };
    let before = state(&mut game);
    game.key(KeyH, true);
    let mut trail = trail(&mut game, 500);
    trail.dedup();
    assert_eq!(trail, Vec::from_iter(31..=120));
    assert_eq!(state(&mut game), before);
    assert!(game.run().marks.assisted);
}

#[test]
fn a_press_cuts_a_hint_short() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 1));
    game.tap(KeyH);
    trail(&mut game, 5);
    game.tap(Escape);
    assert!(game.ghost().is_none() && !game.shows("PAUSED"));
}

#[test]
fn the_last_chance_is_shown_from_before_it_and_lingered_on() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&DASH, 1));
    let trail = trail(&mut game, 130);
    game.expect("You could have lived: float");
    assert_eq!((trail[0], trail[129]), (PIT - 40, PIT + 19));
    assert!(trail.iter().filter(|&&x| x == PIT).count() > 30);
    game.pick(&["Play again"]);
    game.until("play begins", Game::is_playing);
    assert_eq!(game.seen().len(), 2);
}

#[test]
fn the_best_run_is_raced_on_its_own_seed_stage_by_stage() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 7));
    game.key(ArrowRight, true);
    game.key(Space, true);
    game.until("stage 2 is half done", |game| game.score() == 350);
    game.quit();

    let mut game = Game::at_title(folder.path());
    game.pick(&["Play", "WALK", "Race your best"]);
    assert_eq!(game.run().spec.request.seed, 7);
    game.until("the ghost finishes", |game| game.ghost() == Some(Place::pixels(200, 0)));
    game.hold(&[ArrowRight, Space], 205);
    game.until("it stops in stage 2", |game| game.ghost() == Some(Place::pixels(150, 0)));
    assert_eq!(game.run().stage_number(), 2);

    let mut elsewhere = Game::playing(folder.path(), run_of(&WALK, 8));
    elsewhere.frames(5);
    assert!(game.shows("RACE") && !elsewhere.shows("RACE"));
}

#[test]
fn a_damaged_best_replay_is_reported_and_the_race_goes_on_alone() {
    let folder = tempdir().unwrap();
    let mut game = Game::playing(folder.path(), run_of(&WALK, 7));
    game.hold(&[ArrowRight], 20);
    game.quit();
    for replay in folder.path().join("replays").read_dir().unwrap() {
        std::fs::write(replay.unwrap().path(), "{").unwrap();
    }
    let mut game = Game::playing(folder.path(), run_of(&WALK, 7));
    game.until_shown("the file ends in the middle");
    game.hold(&[ArrowRight], 30);
    assert_eq!((game.score(), game.ghost()), (30, None));
}
