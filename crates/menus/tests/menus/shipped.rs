//! The menus with the real modes.

use bevy_input::prelude::KeyCode;
use surefoot_modes::MODES;
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Place, Widget};
use surefoot_tick::Avatar;
use tempfile::tempdir;

use crate::rig::{Game, run_of};

#[track_caller]
fn assert_panels_fit(game: &Game) {
    for widget in game.widgets() {
        if let Widget::Panel([x, y], [width, height]) = *widget {
            let fits = x + width <= CANVAS_WIDTH as i32 && y + height <= CANVAS_HEIGHT as i32 - 13;
            assert!(x >= 0 && y >= 0 && fits, "{widget:?} around {:?}", game.texts());
        }
    }
}

#[test]
fn every_modes_screens_fit_the_canvas() {
    let folder = tempdir().unwrap();
    let mut game = Game::new(MODES, folder.path(), None);
    for mode in MODES.0 {
        let title = mode.about().title.to_uppercase();
        let visits =
            ["Records", "Back", "Settings", "Controls", "Back", "Back", "Run code", "Back"];
        for label in visits.into_iter().chain(["Play", &title, "How to play", "Back", "Start"]) {
            game.pick(&[label]);
            assert_panels_fit(&game);
        }
        // The pause gains an item when the stage arrives.
        game.until("play begins", Game::is_playing);
        game.tap(KeyCode::Escape);
        for label in ["End run", "Quit to title"] {
            assert_panels_fit(&game);
            game.pick(&[label]);
        }
    }
}

#[test]
fn in_every_mode_a_hints_ghost_sets_out_from_the_hero() {
    for &mode in MODES.0 {
        let folder = tempdir().unwrap();
        let mut game = Game::new(MODES, folder.path(), Some(run_of(mode, 3)));
        game.until("play begins", |game| game.tick() > 20);
        let before = game.seen();
        let world = game.app.world_mut();
        let hero = *world.query::<(&Place, &Avatar)>().single(world).unwrap().0;
        game.key(KeyCode::KeyH, true);
        game.until("the ghost comes", |game| game.shows("Like this"));
        let is_beside =
            |at: Place| (at.x - hero.x).abs().max((at.y - hero.y).abs()) <= Place::pixels(4, 0).x;
        let ghost_is_beside =
            |game: &mut Game| game.seen().iter().any(|(at, look)| look.ghostly && is_beside(*at));
        assert!(ghost_is_beside(&mut game), "{}", mode.about().name);
        game.until("the ghost sets out", |game| !ghost_is_beside(game));
        game.until("the ghost goes", |game| !game.shows("Like this"));
        assert_eq!(game.seen(), before, "{}", mode.about().name);
    }
}

#[test]
fn the_acrobat_can_be_chosen_and_its_moves_are_explained_where_they_work() {
    for (mode, has_moves) in [("climber", true), ("gauntlet", false)] {
        let folder = tempdir().unwrap();
        let mut game = Game::new(MODES, folder.path(), None);
        game.pick(&["Play", &mode.to_uppercase()]);
        game.pick(&["Hero"; 5]);
        game.expect("Acrobat");
        assert_eq!(game.shows("and dashes"), has_moves);
        assert_panels_fit(&game);
        game.pick(&["How to play"]);
        assert_eq!(game.shows("C dash the way you steer"), has_moves);
        assert_panels_fit(&game);
    }
}
