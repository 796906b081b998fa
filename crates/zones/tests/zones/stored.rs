use serde_json::{Value, json};
use surefoot_zones::Track;

use crate::track;

#[test]
fn a_seed_is_a_track() {
    assert_eq!(track(7, 30, 200), track(7, 30, 200));
    assert_ne!(track(7, 30, 200), track(8, 30, 200));
}

#[test]
fn a_track_is_read_back_as_it_was_stored() {
    let track = track(1, 60, 300);
    let read = Track::from_json(&track.to_json()).unwrap();
    assert_eq!(read.to_json(), track.to_json());
    assert!(read.traps_in(0..6000).eq(track.traps_in(0..6000)));
}

#[test]
fn a_damaged_track_is_refused_with_the_place_and_the_cause() {
    let sound = track(1, 60, 200).to_json();
    for (pointer, damage, words) in [
        ("", json!(3), "expected a track"),
        ("/version", json!(2), "version 2"),
        ("/finish", json!(i64::MAX), "the finish is at"),
        ("/metres_a_step", json!(0), "metres_a_step"),
        ("/zones/1/start", json!(0), "zones[1]: it runs from 0"),
        ("/zones/1/end", json!(i64::MAX), "zones[1]: it runs from"),
        ("/zones/0/kind", json!("lava"), "zones[0]: unknown variant `lava`"),
        ("/zones/0/traps/2/1", json!(i64::MIN), "zones[0]: traps[2] is at"),
        ("/zones/0/traps/2/2", json!(i32::MAX), "zones[0]: traps[2] is 2147483647 off the floor"),
        ("/zones/0/traps", Value::Null, "zones[0]"),
    ] {
        let mut damaged = sound.clone();
        *damaged.pointer_mut(pointer).unwrap() = damage;
        let refusal = Track::from_json(&damaged).unwrap_err();
        assert!(refusal.contains(words), "{refusal}");
    }
}
