//! Each check of an audit is shown a level that should fail it.

use serde_json::json;
use surefoot_designer::{Fate, Layout, Order, PERIOD, Rhythm, broken_rules, dead_ends, simple_bot};
use surefoot_physics::{Buttons, Inputs};

use crate::{designed, layout, order, physics, stone, tuned};

fn faults(layout: &Layout) -> String {
    let run: Inputs = [Buttons::RIGHT; 300].into_iter().collect();
    broken_rules(layout, &physics(), &run).join("; ")
}

/// The simple bot with no short cut.
fn bot_wins(layout: &Layout, wait: u32, rhythm: Rhythm) -> bool {
    let (physics, mut moment) = (physics(), layout.outset());
    let buttons = (0..wait).map(|_| Buttons::NONE).chain((0..900).map(|run| rhythm.buttons(run)));
    let mut fates = buttons.map(|buttons| layout.advance(&physics, &mut moment, buttons).fate);
    fates.find(|&fate| fate != Fate::Alive) == Some(Fate::Finished)
}

#[test]
fn a_plain_floor_falls_to_the_simple_bot() {
    assert!(
        faults(&layout(json!([stone(0, 8, 20, 1)]), json!([]))).contains("the simple bot wins")
    );
}

#[test]
fn the_bots_short_cut_finds_the_same_first_win_as_trying_everything() {
    let mut wins = 0;
    for phase in [0, 70, 150] {
        let cycle = json!({ "period": 240, "phase": phase });
        let ferry = json!({ "kind": "moving", "at": [8, 9], "width": 2, "swing": [32, 24], "cycle": cycle });
        let laser =
            json!({ "kind": "laser", "at": [72, 0], "length": 128, "active": 100, "cycle": cycle });
        let layout = layout(json!([stone(0, 8, 5, 1), ferry, stone(13, 8, 7, 1)]), json!([laser]));
        let plain = Rhythm::all().find_map(|rhythm| {
            Some(((1..=PERIOD).find(|&wait| bot_wins(&layout, wait, rhythm))?, rhythm))
        });
        assert_eq!(simple_bot(&layout, &physics()), plain);
        wins += u32::from(plain.is_some());
    }
    assert_eq!(wins, 3);
}

#[test]
fn levels_that_would_fall_to_the_bot_are_dropped_from_rating_30() {
    let easy = |seed, rating| Order {
        length: 40,
        ..tuned(order(seed, rating), json!({ "style": "pillars" }))
    };
    let falls = |rating| {
        (0..6)
            .filter(|&seed| simple_bot(&designed(&easy(seed, rating)).layout, &physics()).is_some())
            .count()
    };
    assert!(falls(29) > 0);
    assert_eq!(falls(30), 0);
}

#[test]
fn a_hazard_with_no_time_to_signal_is_a_fault() {
    let laser = |active| {
        let cycle = json!({ "period": 60, "phase": 0 });
        let laser = json!({ "kind": "laser", "at": [160, 0], "length": 16, "active": active, "cycle": cycle });
        faults(&layout(json!([stone(0, 8, 20, 1)]), json!([laser])))
    };
    assert!(laser(31).contains("a laser in column 10 strikes without a signal"));
    assert!(!laser(30).contains("signal"));
}

#[test]
fn a_hazard_over_a_safe_spot_is_a_fault() {
    let mut floor = stone(0, 8, 20, 1);
    floor["safe"] = true.into();
    let spikes = json!({ "kind": "spikes", "at": [40, 128], "active": 9, "cycle": { "period": 120, "phase": 20 } });
    let faults = faults(&layout(json!([floor]), json!([spikes])));
    assert!(
        faults.contains("reaches a safe spot") && faults.contains("cannot follow the proof"),
        "{faults}"
    );
}

#[test]
fn a_cup_too_deep_to_leave_is_a_dead_end() {
    let cup = |depth: i32| {
        let walls = [7, 11].map(|column| stone(column, 10 - depth, 1, depth));
        dead_ends(&layout(json!([stone(7, 10, 5, 1), walls[0], walls[1]]), json!([])), &physics())
    };
    assert_eq!(cup(5), [0]);
    assert!(cup(2).is_empty());
}
