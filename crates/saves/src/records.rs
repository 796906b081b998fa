//! `records.json`.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};
use surefoot_difficulty::{Pacing, Rating};
use surefoot_files::{FileError, parse_json};

use crate::shelf::{Format, Header};

const FORMAT_VERSION: u32 = 1;

/// What a run was played under. Only runs under the same conditions compete.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conditions {
    /// The mode's name.
    pub mode: String,
    /// The hero's name. That of a hero file also holds a digest of its numbers.
    pub hero: String,
    /// The rating it started at.
    pub difficulty: Rating,
    /// How the rating moved.
    pub pacing: Pacing,
    /// Whether it was slowed down or shown a hint.
    pub assisted: bool,
}

impl Conditions {
    /// Adaptive runs compete wherever they began, since the rating soon finds its own level.
    fn compete_with(&self, other: &Self) -> bool {
        (&self.mode, &self.hero, self.pacing, self.assisted)
            == (&other.mode, &other.hero, other.pacing, other.assisted)
            && (self.pacing == Pacing::Adaptive || self.difficulty == other.difficulty)
    }
}

/// The best run under some conditions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record {
    /// Its score.
    pub score: i64,
    /// The stage it reached, from 1.
    pub stage: u32,
    /// Its seed.
    pub seed: u64,
    /// The day it was set, such as `2026-03-14`.
    pub date: String,
    /// What it was played under.
    pub conditions: Conditions,
}

impl Record {
    /// Made from the record and not stored, so that an edited file cannot point outside the folder.
    pub(crate) fn replay_name(&self) -> String {
        let Conditions { mode, hero, difficulty, pacing, assisted } = &self.conditions;
        let plain = |name: &str| -> String {
            let letters: Vec<_> = name.chars().filter(char::is_ascii_alphanumeric).collect();
            letters[letters.len().saturating_sub(40)..].iter().collect()
        };
        let assisted = if *assisted { "-assisted" } else { "" };
        let (mode, hero, score) = (plain(mode), plain(hero), self.score);
        format!("{mode}-{hero}-{difficulty}-{pacing:?}{assisted}-{score}.json").to_lowercase()
    }
}

/// One record for each set of conditions, highest first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Records(Vec<Record>);

impl Records {
    /// Every record, highest first.
    pub fn iter(&self) -> impl Iterator<Item = &Record> {
        self.0.iter()
    }

    /// The record to beat under `conditions`.
    pub fn under(&self, conditions: &Conditions) -> Option<&Record> {
        self.iter().find(|record| record.conditions.compete_with(conditions))
    }

    /// Enters `record` if it beats the one that stands, and tells whether it did.
    pub fn offer(&mut self, record: Record) -> bool {
        let stands = self.under(&record.conditions).is_none_or(|best| record.score > best.score);
        if stands {
            self.0.retain(|other| !other.conditions.compete_with(&record.conditions));
            self.0.push(record);
            self.0.sort_by_key(|record| Reverse(record.score));
        }
        stands
    }

    pub(crate) fn contains(&self, record: &Record) -> bool {
        self.0.contains(record)
    }

    pub(crate) fn merged(lists: Vec<Self>) -> Self {
        lists.into_iter().flat_map(|list| list.0).collect()
    }
}

impl Extend<Record> for Records {
    fn extend<I: IntoIterator<Item = Record>>(&mut self, records: I) {
        for record in records {
            self.offer(record);
        }
    }
}

impl FromIterator<Record> for Records {
    fn from_iter<I: IntoIterator<Item = Record>>(records: I) -> Self {
        let mut all = Self::default();
        all.extend(records);
        all
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    version: u32,
    records: Vec<Record>,
}

impl Format for Records {
    const STEM: &str = "records";
    const EXTENSION: &str = "json";

    fn parse(text: &str) -> Result<Self, FileError> {
        parse_json::<Header>(text)?.expect(FORMAT_VERSION, text)?;
        Ok(parse_json::<Stored>(text)?.records.into_iter().collect())
    }

    fn print(&self) -> String {
        let stored = Stored { version: FORMAT_VERSION, records: self.0.clone() };
        serde_json::to_string_pretty(&stored).expect("records have only string keys") + "\n"
    }
}
