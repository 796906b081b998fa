use bevy_ecs::prelude::*;
use serde_json::json;
use surefoot_difficulty::Setting;
use surefoot_game::{Course, Headless, Mode, Modes, Recording, Replay};
use surefoot_physics::{Buttons, Ticks};
use surefoot_runner::Runner;
use surefoot_scene::{Hud, Place};
use surefoot_tick::{Avatar, Outcome, Tick};
use surefoot_zones::{Corridor, Feed};

use crate::{begin, request};

/// Lets the AI play to `metres` or to the end, and returns the most entities seen.
fn run_to(game: &mut Headless, course: &dyn Course, metres: i64) -> u32 {
    let mut most = 0;
    while game.summary().score < metres && game.outcome() == Outcome::Unfinished {
        let plan =
            course.plan(game.world()).poll().expect("a plan from a leg's start takes no time");
        game.play(&plan.unwrap().inputs);
        most = most.max(game.world().entities().count_spawned());
    }
    most
}

#[test]
fn an_endless_track_is_the_track_of_its_seed_and_entities_do_not_pile_up() {
    let (mut game, stage) = begin(&request(5, 100, None));
    let at_first = game.world().entities().count_spawned();
    assert!(run_to(&mut game, &*stage.course, 1200) < at_first + 50);
    assert_eq!(game.outcome(), Outcome::Unfinished);
    let grown = stage.course.so_far(game.world()).unwrap().export();
    let whole = Runner.generate(&request(5, 100, Some(1500)), None).unwrap().course.export();
    assert_eq!(grown["zones"].as_array().unwrap()[..12], whole["zones"].as_array().unwrap()[..12]);
}

#[test]
fn a_recording_of_an_endless_run_replays_to_the_same_death() {
    let (mut game, stage) = begin(&request(6, 0, None));
    run_to(&mut game, &*stage.course, 600);
    while game.tick(Buttons::NONE) == Outcome::Unfinished {}
    let text = Recording::replay(game.world()).unwrap().to_json();
    assert_eq!(
        Headless::replay(&Replay::from_json(&text, Modes(&[&Runner])).unwrap()),
        game.summary()
    );
}

#[test]
fn a_track_that_cannot_go_on_gets_a_finish_and_a_notice() {
    let mut request = request(1, 0, None);
    for kind in ["floor_spikes", "spiked_ceiling", "spike_groups", "shuriken_walls"] {
        request.params.set(&format!("{kind}_weight"), Setting::Fixed(0.0)).unwrap();
    }
    // From difficulty 50 only ceiling spikes are left, which ask for nothing.
    for trap in ["shuriken", "wall", "both", "floor"] {
        let fading = Setting::Curve(vec![100.0, 0.0, 0.0]);
        request.params.set(&format!("mixed_{trap}_weight"), fading).unwrap();
    }
    let (mut game, stage) = begin(&request);
    while game.outcome() == Outcome::Unfinished {
        game.play(&stage.course.plan(game.world()).wait().unwrap().inputs);
    }
    assert_eq!(game.outcome(), Outcome::Finished);
    assert!(game.world().resource::<Feed>().halted().is_some());
    assert!(game.world().resource::<Hud>().notice.contains("No fair track"));
}

#[test]
fn play_is_as_smooth_and_as_deadly_5000_km_out() {
    let hero = Runner.default_hero();
    let speed = i64::from(hero.physics().run_speed.0);
    // A multiple of 256 ticks is a whole number of pixels.
    let deaths = [0, 256 * 150_000].map(|skipped: u32| {
        let origin = i64::from(skipped) * speed;
        let x = origin / 256 + 600;
        let mut level = Runner.generate(&request(0, 0, Some(40)), None).unwrap().course.geometry();
        level["finish"] = json!(x + 200);
        let zone = &mut level["zones"][0];
        (zone["start"], zone["end"]) = (json!(x - 100), json!(x + 100));
        zone["traps"] = json!([["floor_spike", x, 0]]);
        let mut game = Headless::new(&Runner, &hero).with_audience();
        game.begin(Runner.load(&level, &hero).unwrap());
        game.world_mut().insert_resource(Tick(Ticks(skipped)));
        game.world_mut().resource_mut::<Corridor>().origin = origin;
        let mut ticks = 0;
        while game.tick(Buttons::NONE) == Outcome::Unfinished {
            ticks += 1;
            let world = game.world_mut();
            let place = world.query_filtered::<&Place, With<Avatar>>().single(world).unwrap();
            assert_eq!(place.x, origin + ticks * speed);
        }
        (ticks, game.outcome())
    });
    assert_eq!(deaths, [(deaths[0].0, Outcome::Died); 2]);
}
