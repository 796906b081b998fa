//! Stored levels, sound and damaged.

use serde_json::{Value, json};
use surefoot_graveyard::{Digger, Yard};
use surefoot_physics::Ticks;

use crate::level::{LEVELS, drawn, guard};

fn sound() -> Value {
    let mut level = drawn("G====X ......", json!([guard("constable", &[[2, 0], [4, 0]], 480)]));
    level["paths"] = json!([{"from": [0, 0], "to": [4, 0]}]);
    level
}

fn with(place: &str, value: Value) -> Result<Yard, String> {
    let mut level = sound();
    *level.pointer_mut(place).unwrap() = value;
    Yard::from_json(&level)
}

#[test]
fn a_level_is_read_back_as_it_was_written() {
    LEVELS.iter().for_each(|level| assert_eq!(level.yard().to_json(), level.json));
}

#[test]
fn damage_is_named_with_its_place() {
    for (place, value, words) in [
        ("", json!([]), "is an object"),
        ("/version", json!(2), "version 2"),
        ("/rows", json!([]), "rows is 0 by 0"),
        ("/rows/1", json!(".."), "rows[1] is 2 tiles wide"),
        ("/rows/1", json!("..é..."), "unknown tile 'é' at 2,1"),
        ("/rows/1", json!("G....."), "one gate (G), and has 2"),
        ("/rows/0", json!("G====."), "fresh graves (X), and has 0"),
        ("/paths/0/to", json!([4, 1]), "paths[0] must be horizontal or vertical"),
        ("/dig_ticks", json!(0), "dig_ticks must be a whole number from 1"),
        ("/guards/0/kind", json!("ghoul"), "guards[0]: unknown variant `ghoul`"),
        ("/guards/0/route/1", json!([9, 0]), "guards[0]: route leaves the map at 9,0"),
        ("/guards/0/route/1", json!([2, 0]), "twice in a row"),
        ("/guards/0/lap_ticks", json!(0), "must divide"),
        ("/guards/0/lap_ticks", json!(120), "at least 232"),
        ("/guards/0/head_start", json!(480), "less than lap_ticks"),
        ("/guards/0/sight_pixels", json!(-1), "sight_pixels must be 1 to"),
    ] {
        let error = with(place, value).unwrap_err();
        assert!(error.contains(words), "{place}: {error}");
    }
}

fn places(value: &Value, place: String) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(items) => (0..).map(|index: u32| index.to_string()).zip(items).collect(),
        Value::Object(entries) => entries.iter().map(|(key, entry)| (key.clone(), entry)).collect(),
        _ => Vec::new(),
    };
    let below =
        children.into_iter().flat_map(|(key, child)| places(child, format!("{place}/{key}")));
    below.chain([place.clone()]).collect()
}

#[test]
fn any_value_anywhere_is_either_refused_or_playable() {
    let odd = json!([null, "", [], {}, -1, 0, 1, 1.5, 128, 2880, i32::MIN, i32::MAX, u64::MAX]);
    let mut tallies = [0, 0];
    for place in places(&sound(), String::new()) {
        for value in odd.as_array().unwrap() {
            let read = with(&place, value.clone());
            if let Ok(yard) = &read {
                yard.way_out(Digger::entering(yard), Ticks::ZERO);
            }
            tallies[usize::from(read.is_ok())] += 1;
        }
    }
    assert!(tallies[0] > 200 && tallies[1] > 10, "{tallies:?}");
}
