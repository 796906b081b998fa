//! A track as a replay stores it. All lengths are in pixels.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use surefoot_difficulty::Rating;

use crate::{CORRIDOR_HEIGHT, Fairness, Track, Trap, TrapKind, Zone, ZoneKind};

const FORMAT_VERSION: u32 = 1;
/// Farther than any hero runs before the ticks themselves run out.
const FARTHEST: i64 = 1 << 36;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a track: an object with version and zones")]
struct StoredTrack {
    version: u32,
    difficulty: Rating,
    metres_a_step: u32,
    finish: Option<i64>,
    zones: Vec<Value>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a zone: an object with kind, start, end and traps")]
struct StoredZone {
    kind: ZoneKind,
    start: i64,
    end: i64,
    difficulty: Rating,
    fairness: Fairness,
    /// Each trap's kind, middle column and height off the floor.
    traps: Vec<(TrapKind, i64, i32)>,
}

impl Track {
    /// Its geometry, without the proof.
    pub fn to_json(&self) -> Value {
        let zones = self.zones.iter().map(|zone| {
            serde_json::json!(StoredZone {
                kind: zone.kind,
                start: zone.columns.start,
                end: zone.columns.end,
                difficulty: zone.difficulty,
                fairness: zone.fairness,
                traps: zone.traps.iter().map(|trap| (trap.kind, trap.x, trap.lift)).collect(),
            })
        });
        serde_json::json!(StoredTrack {
            version: FORMAT_VERSION,
            difficulty: self.difficulty,
            metres_a_step: self.metres_a_step,
            finish: self.finish,
            zones: zones.collect(),
        })
    }

    /// Reads back [`to_json`](Self::to_json), which may have been edited or damaged.
    pub fn from_json(value: &Value) -> Result<Self, String> {
        if let Some(version) = value.get("version").filter(|version| **version != FORMAT_VERSION) {
            return Err(format!(
                "this track is of version {version}, and this Surefoot reads {FORMAT_VERSION}"
            ));
        }
        let StoredTrack { difficulty, metres_a_step, finish, zones: stored, .. } =
            StoredTrack::deserialize(value).map_err(|fault| fault.to_string())?;
        if metres_a_step == 0 {
            return Err("metres_a_step must be 1 or more".into());
        }
        if let Some(finish) = finish.filter(|finish| !(1..=FARTHEST).contains(finish)) {
            return Err(format!("the finish is at {finish}, but must be from 1 to {FARTHEST}"));
        }
        let mut zones: Vec<Arc<Zone>> = Vec::new();
        for (index, zone) in stored.iter().enumerate() {
            let earliest = zones.last().map_or(0, |last| last.columns.end);
            let zone = read_zone(zone, earliest).map_err(|why| format!("zones[{index}]: {why}"))?;
            zones.push(Arc::new(zone));
        }
        Ok(Self { difficulty, metres_a_step, zones, finish })
    }
}

fn read_zone(value: &Value, earliest: i64) -> Result<Zone, String> {
    let StoredZone { kind, start, end, difficulty, fairness, traps: stored } =
        StoredZone::deserialize(value).map_err(|fault| fault.to_string())?;
    if !(earliest <= start && start < end && end <= FARTHEST) {
        return Err(format!(
            "it runs from {start} to {end}, but must run forward between {earliest} and {FARTHEST}"
        ));
    }
    let mut traps = Vec::new();
    for (index, (kind, x, lift)) in stored.into_iter().enumerate() {
        let trap = Trap { x, lift, kind };
        let highest = CORRIDOR_HEIGHT - trap.size()[1];
        if !(start..end).contains(&x) {
            return Err(format!("traps[{index}] is at {x}, outside its zone, {start} to {end}"));
        }
        if !(0..=highest).contains(&lift) {
            return Err(format!("traps[{index}] is {lift} off the floor, not 0 to {highest}"));
        }
        traps.push(trap);
    }
    traps.sort();
    Ok(Zone { kind, columns: start..end, difficulty, fairness, traps, leg: None })
}
