use serde_json::{Value, json};
use surefoot_designer::{Layout, Route};

use crate::{designed, order, physics, tuned};

fn pointers(value: &Value, here: String, all: &mut Vec<String>) {
    match value {
        Value::Object(keys) => {
            keys.iter().for_each(|(key, it)| pointers(it, format!("{here}/{key}"), all))
        }
        Value::Array(items) => {
            (0..).zip(items).for_each(|(nth, it)| pointers(it, format!("{here}/{nth}"), all))
        }
        _ => {}
    }
    all.push(here);
}

#[test]
fn a_level_reads_back_as_it_was() {
    for seed in 0..10 {
        let layout = designed(&order(seed, 100)).layout;
        assert_eq!(Layout::from_json(&layout.to_json()).unwrap(), layout);
    }
}

#[test]
fn an_error_names_the_key_and_the_cause() {
    let level = designed(&order(0, 100)).layout.to_json();
    let error = |pointer: &str, value: Value| {
        let mut level = level.clone();
        *level.pointer_mut(pointer).unwrap() = value;
        Layout::from_json(&level).unwrap_err()
    };
    assert_eq!(
        error("/blocks/0/width", json!(0)),
        "blocks[0]: width is 0, but must be from 1 to 60"
    );
    assert_eq!(
        error("/hazards/1/cycle/period", json!(0)),
        "hazards[1]: period is 0, but must be 60, 80, 120 or 240"
    );
    assert_eq!(error("/version", json!(2)), "it is of version 2, and this Surefoot reads 1");
}

#[test]
fn any_damage_is_refused_or_played_without_a_panic() {
    let everything =
        json!({ "style": "classic", "moving": 60, "bouncy": 60, "crumbling": 60, "doom": 100 });
    let design = designed(&tuned(order(2, 100), everything));
    let (level, mut places) = (design.layout.to_json(), Vec::new());
    pointers(&level, String::new(), &mut places);
    let (mut refused, mut played) = (0, 0);
    for place in places {
        for damage in [
            json!(0),
            json!(-1),
            json!(i32::MAX),
            json!(i32::MIN),
            json!(u32::MAX),
            json!("x"),
            json!(null),
        ] {
            let mut level = level.clone();
            *level.pointer_mut(&place).unwrap() = damage;
            match Layout::from_json(&level) {
                Ok(layout) => {
                    played += Route::follow(&layout, &physics(), design.routes[0].inputs.iter())
                        .moments
                        .len()
                        .min(1)
                }
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused > 1000 && played > 50, "{refused} {played}");
}
