use surefoot_difficulty::Setting;
use surefoot_game::Mode;
use surefoot_physics::Buttons;
use surefoot_runner::Runner;
use surefoot_sketch::{StepKind, Trace};
use surefoot_tick::Outcome;

use crate::{begin, request};

#[test]
fn the_trace_tells_of_redraws_and_ends_in_the_track_returned() {
    let mut request = request(2, 100, Some(300));
    request.params.set("slack", Setting::Fixed(10.0)).unwrap();
    let mut trace = Trace::default();
    let traced = Runner.generate(&request, Some(&mut trace)).unwrap().course;
    assert_eq!(traced.geometry(), Runner.generate(&request, None).unwrap().course.geometry());
    assert_eq!(trace.steps.last().unwrap().sketch, traced.sketch());
    let redrawn = StepKind::Rejected("no way through with enough slack".into());
    assert!(trace.steps.iter().any(|step| step.kind == redrawn));
    assert!(!trace.proving.is_zero() && !trace.difficulty.is_empty());
}

#[test]
fn the_survey_follows_the_hero_to_his_doom() {
    let (mut game, stage) = begin(&request(1, 50, None));
    let survey = stage.course.survey(game.world()).wait();
    assert!(survey.summary.contains("has a way on") && survey.stale_at.is_some());
    assert!(survey.overlays.iter().all(|overlay| !overlay.sketch.shapes.is_empty()));
    let explain = survey.explain.unwrap();
    assert!(explain([100.0, 99.5]).unwrap().0.contains("can survive"));

    while game.tick(Buttons::NONE) == Outcome::Unfinished {}
    let survey = stage.course.survey(game.world()).wait();
    assert!(survey.summary.contains("No buttons can save"));
    let x = f64::from(game.summary().ticks.0) * 683.0 / 256.0 + 1.0;
    assert!(explain([x, 99.5]).unwrap().0.contains("no hero"));
}

#[test]
fn the_export_is_in_metres_with_the_promised_keys() {
    let course = Runner.generate(&request(1, 45, Some(300)), None).unwrap().course;
    let export = course.export();
    let zones = export["zones"].as_array().unwrap();
    assert_eq!(zones[0]["difficulty"], 46);
    for zone in zones {
        let [start, length] = ["start_m", "length_m"].map(|key| zone[key].as_f64().unwrap());
        assert!(course.text().contains(&format!("{}, {start} m", zone["kind"].as_str().unwrap())));
        for trap in zone["traps"].as_array().unwrap() {
            let [x, y] = ["x_m", "y_m"].map(|key| trap[key].as_f64().unwrap());
            let heights = match trap["kind"].as_str().unwrap() {
                "floor_spike" => 0.3..=0.3,
                "ceiling_spike" => 4.7..=4.7,
                _ => 0.625..=4.375,
            };
            assert!((start..start + length).contains(&x) && heights.contains(&y), "{trap}");
        }
    }
}
