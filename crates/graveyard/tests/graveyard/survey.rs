//! What the audit and the inspector say of good and bad levels.

use bevy_ecs::world::World;
use serde_json::{Value, json};
use surefoot_game::{Findings, Mode, Survey};
use surefoot_graveyard::Graveyard;
use surefoot_physics::{Hero, Inputs, TilePos};
use surefoot_sketch::{StepKind, Trace};

use crate::level::{LEVELS, course, drawn, guard, request};

fn examine(level: &Value) -> Findings {
    course(level).examine(&Hero::default(), &Inputs::default())
}

fn survey(level: &Value) -> Survey {
    course(level).survey(&World::new()).wait()
}

#[track_caller]
fn assert_fault(level: &Value, words: &str) {
    let faults = examine(level).faults;
    assert!(faults.iter().any(|fault| fault.contains(words)), "{faults:?}");
}

#[test]
fn examining_finds_each_broken_rule_of_the_paths() {
    let edited = |key: &str, value| {
        let mut level = LEVELS[0].json.clone();
        level[key] = value;
        level
    };
    assert_fault(&LEVELS[0].json, "the proof does not");
    assert_fault(&edited("min_path_distance", json!(30)), "keep their distance");
    assert_fault(&edited("path_reach", json!(1)), "near a path");
    assert_fault(&edited("paths", json!(LEVELS[0].list("paths")[1..])), "one network");
    let off_the_map = json!([guard("constable", &[[0, 0], [5, 0]], 480)]);
    assert_fault(&edited("guards", off_the_map), "where a constable cannot");
}

#[test]
fn a_corridor_that_a_guard_fills_is_a_dead_end_and_undecided() {
    let level = drawn("G.......X", json!([guard("zombie", &[[3, 0], [5, 0]], 240)]));
    assert_eq!(examine(&level).softlocks, 3);
    assert_fault(&level, "cannot be dug unseen at 8,0");
    assert_eq!(survey(&level).beatable, None);
    assert_fault(
        &drawn("G..X", json!([guard("zombie", &[[1, 0], [2, 0]], 240)])),
        "start is not safe",
    );
}

#[test]
fn a_niche_lets_the_hero_past_that_guard() {
    let level = drawn("G.......X ####.####", json!([guard("zombie", &[[2, 0], [6, 0]], 480)]));
    assert_eq!(examine(&level).softlocks, 0);
    let survey = survey(&level);
    assert_eq!(survey.beatable, Some(true));
    let explain = survey.explain.unwrap();
    assert!(explain([72.0, 24.0]).unwrap().0.contains("hiding place"));
    assert!(explain([72.0, 8.0]).unwrap().0.contains("% of the time"));
    assert!(explain([-1e30, 1e30]).is_none());
}

#[test]
fn painting_a_rock_across_the_way_makes_a_level_unbeatable() {
    let open = course(&drawn("G...X", json!([])));
    let blocked = open.paint(TilePos::new(2, 0), 'o').unwrap();
    assert_eq!(survey(&open.geometry()).beatable, Some(true));
    assert_eq!(survey(&blocked.geometry()).beatable, Some(false));
    for (x, letter) in [(0, 'o'), (2, '.'), (2, 'G'), (4, '.'), (9, 'o')] {
        assert!(open.paint(TilePos::new(x, 0), letter).is_none(), "{letter} at {x}");
    }
}

#[test]
fn a_trace_tells_every_phase_and_changes_nothing() {
    let mut trace = Trace::default();
    let stage = Graveyard.generate(&request(0, 0, &[]), Some(&mut trace)).unwrap();
    assert_eq!(stage.course.export(), LEVELS[0].json);
    let mut parts: Vec<_> = trace.steps.iter().map(|step| step.part.as_str()).collect();
    parts.dedup();
    assert_eq!(parts, ["grounds", "paths", "graves", "guards", "proof"]);
    assert!(trace.steps.iter().any(|step| matches!(step.kind, StepKind::Rejected(_))));
    assert_eq!(trace.steps.last().unwrap().kind, StepKind::Accepted);
}
