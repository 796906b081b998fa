//! Saves, on real files and with real processes.

mod damage;
mod formats;
mod processes;

use surefoot_difficulty::{Pacing, Rating};
use surefoot_saves::{Conditions, Record, Saves};

fn record(mode: &str, score: i64) -> Record {
    let conditions = Conditions {
        mode: mode.into(),
        hero: "default".into(),
        difficulty: Rating::new(0),
        pacing: Pacing::Ramp,
        assisted: false,
    };
    Record { score, stage: 1, seed: 7, date: "2026-03-14".into(), conditions }
}

/// Long enough that a kill is likely to land in the middle of writing it.
fn replay_of(record: &Record) -> String {
    format!("{{\"version\": 1, \"score\": {}{}}}", record.score, " ".repeat(100_000))
}

fn add(saves: &Saves, record: &Record) {
    let records = [record.clone()].into_iter().collect();
    saves.add_records(&records, Some((record, &replay_of(record)))).unwrap();
}

fn scores(saves: &Saves) -> Vec<i64> {
    saves.records().value.iter().map(|record| record.score).collect()
}
