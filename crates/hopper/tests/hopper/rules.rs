//! Each rule, played through the real plugins.

use surefoot_game::Headless;
use surefoot_physics::TilePos;
use surefoot_scene::{Hud, Place, TileLayer};
use surefoot_tick::{Avatar, Outcome};

use crate::{game, taps};

fn played(drawing: &str, letters: &str) -> Headless {
    let mut game = game(drawing);
    game.play(&taps(letters, 600));
    game
}

fn hud(game: &Headless) -> &Hud {
    game.world().resource::<Hud>()
}

fn frog(game: &mut Headless) -> Place {
    let world = game.world_mut();
    *world.query_filtered::<&Place, bevy_ecs::query::With<Avatar>>().single(world).unwrap()
}

#[test]
fn the_frog_waits_two_seconds_after_each_hop_entered() {
    let mut game = game("S..E");
    let start = frog(&mut game);
    for count in ["1 hop", "2 hops", "3 hops"] {
        game.play(&taps("R", 115));
        assert_eq!((frog(&mut game), hud(&game).notice.as_str()), (start, count));
        assert_eq!(hud(&game).timer, Some(4));
    }
    game.play(&taps("", 7));
    assert_ne!(frog(&mut game), start);
    assert_eq!(game.play(&taps("", 60)), Outcome::Finished);
}

#[test]
fn jump_sets_off_at_once() {
    assert_eq!(game("SE").play(&taps("RJ", 15)), Outcome::Finished);
    assert_eq!(game("SE").play(&taps("R", 15)), Outcome::Unfinished);
}

#[test]
fn fire_takes_the_last_hop_back() {
    assert_eq!(played("S.E", "RUFR").outcome(), Outcome::Finished);
    assert_eq!(played("S.E", "UFF").outcome(), Outcome::Unfinished);
}

#[test]
fn presses_during_a_sequence_are_ignored() {
    assert_eq!(played("S..E", "RRJUU").outcome(), Outcome::Unfinished);
}

#[test]
fn water_and_the_edge_kill() {
    for hop in ["U", "L", "D"] {
        let summary = played("S.E ~~~", hop).summary();
        assert_eq!((summary.outcome, summary.hits), (Outcome::Died, 1), "{hop}");
    }
}

#[test]
fn dirt_holds_until_it_is_left() {
    assert_eq!(played("Sd. ..E", "R").outcome(), Outcome::Unfinished);
    assert_eq!(hud(&played("Sd. ..E", "RRL")).notice, "Splash!");
    assert_eq!(played("S.. ..E", "RRL").outcome(), Outcome::Unfinished);
}

#[test]
fn sunk_dirt_is_no_longer_drawn() {
    let drawn = |letters| {
        let mut game = played("Sd.E", letters);
        let world = game.world_mut();
        let mut layers = world.query::<&TileLayer>();
        layers.iter(world).filter_map(|layer| layer.get(TilePos::new(1, 0))).count()
    };
    assert_eq!((drawn("R"), drawn("RR")), (2, 1));
}

#[test]
fn an_arrow_slides_the_frog_one_tile_on() {
    assert_eq!(played("Sv ~. ~E", "R").outcome(), Outcome::Unfinished);
    assert_eq!(played("Sv ~. ~E", "RD").outcome(), Outcome::Finished);
    assert_eq!(played("S>v ~~E", "R").outcome(), Outcome::Finished);
    assert_eq!(played("S^ E~", "R").outcome(), Outcome::Died);
    assert_eq!(played("Sd< E.~", "RR").outcome(), Outcome::Died);
}

#[test]
fn a_ring_of_arrows_ends_the_attempt() {
    assert_eq!(played("S>< E~~", "R").outcome(), Outcome::Died);
}

#[test]
fn the_stone_ends_the_level_whatever_hops_remain() {
    assert_eq!(played("SE*", "RRU").outcome(), Outcome::Finished);
}

#[test]
fn stars_are_worth_more_in_one_sequence() {
    assert_eq!(played("S***E", "RRR").summary().score, 10 + 20 + 30);
    assert_eq!(played("S***E", "RRRR").summary().score, 10 + 20 + 30 + 50 + 100);
    assert_eq!(played("S***E", "RLRL").summary().score, 10);
    let mut apart = played("S***E", "RR");
    apart.play(&taps("RR", 600));
    assert_eq!(apart.summary().score, 10 + 20 + 10 + 50);
}

#[test]
fn a_frog_that_is_cut_off_is_told_on_landing_and_not_left_there() {
    let mut game = game("ESd...");
    assert_eq!(game.play(&taps("RRRRJ", 23)), Outcome::Unfinished);
    assert_eq!(game.play(&taps("", 1)), Outcome::Died);
    assert!(hud(&game).notice.starts_with("Cut off"));
    assert!(hud(&played("ES>.", "R")).notice.starts_with("Cut off"));
}
