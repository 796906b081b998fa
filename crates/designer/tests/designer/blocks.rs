use serde_json::json;
use surefoot_designer::{Fate, Layout, PERIOD, Wear};
use surefoot_physics::Subpixels;

use crate::{layout, level, physics, play, stone};

#[test]
fn a_moving_block_carries_its_rider_all_the_way_round() {
    let cycle = json!({ "period": 240, "phase": 0 });
    let ferry =
        json!({ "kind": "moving", "at": [1, 9], "width": 2, "swing": [16, 32], "cycle": cycle });
    let layout = layout(json!([ferry]), json!([]));
    let route = play(&layout, json!([[60 + 2 * PERIOD, ""]]));
    let offset = |moment: &surefoot_designer::Moment| {
        let rect = layout.blocks()[0].rect(moment.tick);
        (moment.body.grounded, moment.body.feet.x - rect.left, moment.body.feet.y - rect.top)
    };
    let ride = &route.moments[60..];
    assert_eq!(route.fate, Fate::Alive);
    assert!(
        ride.iter().all(|moment| offset(moment) == (true, offset(&ride[0]).1, Subpixels::ZERO))
    );
    let heights = || ride.iter().map(|moment| moment.body.feet.y.pixel());
    assert_eq!(heights().max().unwrap() - heights().min().unwrap(), 64);
}

#[test]
fn a_crumbling_block_drops_the_hero_and_grows_back() {
    let crumbling = json!({ "kind": "crumbling", "at": [2, 8], "width": 1, "lasts": 30 });
    let route =
        play(&layout(json!([crumbling, stone(0, 11, 5, 1)]), json!([])), json!([[200, ""]]));
    let state = |tick: usize| {
        (route.moments[tick - 1].footing.wear(0), route.moments[tick - 1].body.grounded)
    };
    assert_eq!(state(30), (Wear::Shaking, true));
    assert_eq!(state(31), (Wear::Gone, false));
    assert_eq!(state(200), (Wear::Whole, true));
    assert_eq!(route.blocks, [0, 1]);
}

#[test]
fn a_bouncy_block_throws_the_hero_by_its_launch() {
    let launch = physics().speed_to_rise(Subpixels::tiles(5));
    let spring = json!({ "kind": "bouncy", "at": [2, 8], "width": 1, "launch": launch });
    let route = play(&layout(json!([spring]), json!([])), json!([[100, ""]]));
    assert_eq!(
        route.moments.iter().map(|moment| moment.body.feet.y.pixel()).min(),
        Some(3 * 16 - 1)
    );
}

#[test]
fn a_ledge_is_passed_from_below_and_stone_is_not() {
    let jump = json!([[1, ""], [80, "J"]]);
    let ledge = json!({ "kind": "ledge", "at": [1, 5], "width": 3 });
    assert_eq!(
        play(&layout(json!([stone(0, 8, 5, 1), ledge]), json!([])), jump.clone()).blocks,
        [0, 1]
    );
    assert_eq!(
        play(&layout(json!([stone(0, 8, 5, 1), stone(1, 5, 3, 1)]), json!([])), jump).blocks,
        [0]
    );
}

#[test]
fn each_hazard_kills_a_hero_who_stands_in_its_way_and_only_then() {
    let cycle = json!({ "period": 120, "phase": 60 });
    let hazards = |x: i32| {
        [
            json!({ "kind": "laser", "at": [x, 0], "length": 128, "active": 20, "cycle": cycle }),
            json!({ "kind": "spikes", "at": [x, 128], "active": 20, "cycle": cycle }),
            json!({ "kind": "spinner", "at": [x, 100], "orbs": 3, "clockwise": true, "cycle": cycle }),
            json!({ "kind": "emitter", "at": [x, 8], "velocity": [0, 512], "flight": 60, "cycle": cycle }),
        ]
    };
    let stand =
        |hazard| play(&layout(json!([stone(0, 8, 20, 1)]), json!([hazard])), json!([[400, ""]]));
    for (near, far) in hazards(40).into_iter().zip(hazards(90)) {
        assert_eq!(stand(near.clone()).fate, Fate::Dead, "{near}");
        assert_eq!(stand(far.clone()).fate, Fate::Alive, "{far}");
    }
}

#[test]
fn the_wall_of_doom_waits_for_the_hero_to_set_off() {
    let mut level = level(json!([stone(0, 8, 20, 1)]), json!([]));
    level["doom"] = json!({ "trigger": 5, "speed": 256 });
    let layout = Layout::from_json(&level).unwrap();
    assert_eq!(play(&layout, json!([[2000, ""], [200, "R"]])).fate, Fate::Finished);
    assert_eq!(play(&layout, json!([[40, "R"], [200, ""]])).fate, Fate::Dead);
}
