//! Walking, digging and being caught, in drawn levels.

use serde_json::{Value, json};
use surefoot_graveyard::{Digger, Event, Yard};
use surefoot_physics::Ticks;
use surefoot_tick::Outcome;

use crate::level::{drawn, game, guard, inputs};

const PLOT: &str = "
    #######
    #..X..#
    #.....#
    ###G###";

/// The hero's pixel after `runs`, and the last event.
fn after(level: &Value, runs: &[(u32, &str)]) -> ([i32; 2], Event) {
    let yard = Yard::from_json(level).unwrap();
    let (mut digger, mut event) = (Digger::entering(&yard), Event::Waited);
    for (held, tick) in inputs(runs).iter().zip(1..) {
        event = yard.advance(&mut digger, held, Ticks(tick));
    }
    ([digger.position().x.pixel(), digger.position().y.pixel()], event)
}

fn outcome(level: &Value, runs: &[(u32, &str)]) -> Outcome {
    game(level).play(&inputs(runs))
}

#[test]
fn the_hero_moves_on_the_first_tick_and_a_tile_takes_twelve_from_any_tick() {
    let level = drawn(PLOT, json!([]));
    assert_eq!(after(&level, &[(1, "U")]).0, [56, 55]);
    for delay in 0..3 {
        assert_eq!(after(&level, &[(delay, ""), (12, "U"), (9, "")]).0, [56, 40]);
    }
}

#[test]
fn rocks_trees_headstones_and_the_fence_block_the_way() {
    for letter in ["o", "T", "+", "#"] {
        let level = drawn(&"X.. .?. ... .G.".replace('?', letter), json!([]));
        assert_eq!(after(&level, &[(60, "U")]).0, [24, 37], "{letter}");
    }
}

#[test]
fn a_clipped_corner_is_rounded_and_a_wall_is_slid_along() {
    let level = drawn("X.. .o. ... .G.", json!([]));
    assert_eq!(after(&level, &[(6, "R"), (60, "U")]).0, [37, 5]);
    assert_eq!(after(&drawn(PLOT, json!([])), &[(36, "U"), (12, "UR")]).0, [72, 21]);
}

#[test]
fn digging_takes_its_whole_time_and_can_be_broken_off() {
    let level = drawn(PLOT, json!([]));
    assert_eq!(after(&level, &[(24, "U"), (29, "J")]).1, Event::Dug(0));
    assert_eq!(after(&level, &[(24, "U"), (30, "J")]).1, Event::Unearthed(0));
    let broken_off = [(24, "U"), (20, "J"), (24, "LJ"), (24, "R"), (10, "J")];
    assert_eq!(after(&level, &broken_off).1, Event::Unearthed(0));
    assert_eq!(after(&level, &[(12, "U"), (30, "J")]).1, Event::Waited);
}

#[test]
fn the_gate_ends_the_level_only_with_every_part() {
    let level = drawn(PLOT, json!([]));
    assert_eq!(outcome(&level, &[(24, "U"), (29, "J"), (40, "D")]), Outcome::Unfinished);
    let mut game = game(&level);
    assert_eq!(game.play(&inputs(&[(24, "U"), (30, "J"), (40, "D")])), Outcome::Finished);
    assert_eq!(game.summary().score, 100 + 200 + 29 * 5);
}

#[test]
fn rocks_and_trees_block_sight_and_headstones_do_not() {
    let watch = json!([guard("constable", &[[0, 0], [3, 0]], 480)]);
    for (letter, expected) in [
        (".", Outcome::Died),
        ("+", Outcome::Died),
        ("o", Outcome::Unfinished),
        ("T", Outcome::Unfinished),
    ] {
        let level = drawn(&"....?G.X".replace('?', letter), watch.clone());
        assert_eq!(outcome(&level, &[(480, "")]), expected, "{letter}");
    }
}

#[test]
fn a_constable_does_not_see_behind_him() {
    let level = drawn("G......X", json!([guard("constable", &[[1, 0], [4, 0]], 480)]));
    let mut game = game(&level);
    assert_eq!(game.play(&inputs(&[(200, "")])), Outcome::Unfinished);
    assert_eq!(game.play(&inputs(&[(100, "")])), Outcome::Died);
    assert_eq!(game.summary().hits, 1);
}

#[test]
fn wanderers_catch_by_touch_alone() {
    for kind in ["zombie", "phantom"] {
        let passing =
            |row| drawn("..G..X ......", json!([guard(kind, &[[0, row], [4, row]], 480)]));
        assert_eq!(outcome(&passing(0), &[(480, "")]), Outcome::Died);
        assert_eq!(outcome(&passing(1), &[(480, "")]), Outcome::Unfinished);
    }
}
