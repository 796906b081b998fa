//! Reads the words of a track: notes, rests, drums, instruments, phrases and bar lines.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use surefoot_files::FileError;
use toml::Spanned;

use crate::instrument::Instrument;
use crate::pitch::Pitch;
use crate::score::Note;

/// Keeps a track's memory small, however its phrases repeat.
const MOST_STEPS: u32 = 16_384;

/// What the words of one file can name.
pub(crate) struct Vocabulary<'a> {
    pub(crate) text: &'a str,
    pub(crate) instruments: &'a BTreeMap<String, Arc<Instrument>>,
    pub(crate) phrases: &'a BTreeMap<String, Spanned<String>>,
}

impl Vocabulary<'_> {
    /// A track's notes and its length in steps. A bar has `bar` steps.
    pub(crate) fn read(
        &self,
        track: &Spanned<String>,
        bar: u32,
    ) -> Result<(Vec<Note>, u32), FileError> {
        let mut reader = Reader {
            vocabulary: self,
            bar,
            notes: Vec::new(),
            now: 0,
            bar_began: 0,
            length: 1,
            instrument: Arc::default(),
            phrase_transposed: None,
        };
        reader.read(track)?;
        Ok((reader.notes, reader.now))
    }
}

struct Reader<'a> {
    vocabulary: &'a Vocabulary<'a>,
    bar: u32,
    notes: Vec<Note>,
    now: u32,
    bar_began: u32,
    length: u32,
    instrument: Arc<Instrument>,
    /// By how many semitones, while inside a phrase.
    phrase_transposed: Option<i32>,
}

impl Reader<'_> {
    fn read(&mut self, words: &Spanned<String>) -> Result<(), FileError> {
        // From the file rather than the parsed string, so that a fault has its line and column.
        let text = self.vocabulary.text;
        let lines = text[words.span()].trim_matches(['"', '\'']).lines();
        for word in
            lines.flat_map(|line| line.split_whitespace().take_while(|word| !word.starts_with('#')))
        {
            self.word(&word.to_lowercase()).map_err(|error| match error.place() {
                Some(_) => error,
                None => error.at_offset(text, word.as_ptr().addr() - text.as_ptr().addr()),
            })?;
        }
        Ok(())
    }

    fn word(&mut self, word: &str) -> Result<(), FileError> {
        if word == "|" {
            self.bar_line()
        } else if let Some(name) = word.strip_prefix('@') {
            self.instrument = find("instrument", name, self.vocabulary.instruments)?.clone();
            Ok(())
        } else if let Some(call) = word.strip_prefix('$') {
            self.phrase(call)
        } else {
            self.note(word)
        }
    }

    fn bar_line(&mut self) -> Result<(), FileError> {
        let steps = self.now - std::mem::replace(&mut self.bar_began, self.now);
        if steps != self.bar {
            return Err(FileError::new(format!("this bar has {steps} steps, not {}", self.bar)));
        }
        Ok(())
    }

    fn phrase(&mut self, call: &str) -> Result<(), FileError> {
        if self.phrase_transposed.is_some() {
            return Err(FileError::new("a phrase cannot play another phrase"));
        }
        let (call, times) = call.split_once('*').unwrap_or((call, "1"));
        let (name, shift) = call.find(['+', '-']).map_or((call, "0"), |sign| call.split_at(sign));
        let words = find("phrase", name, self.vocabulary.phrases)?;
        self.phrase_transposed = Some(number("a transposition", shift, -24..=24)?);
        for _ in 0..number("a repeat", times, 1..=64)? {
            self.read(words)?;
        }
        self.phrase_transposed = None;
        Ok(())
    }

    fn note(&mut self, word: &str) -> Result<(), FileError> {
        let (name, length) =
            word.split_once(':').map_or((word, None), |(name, length)| (name, Some(length)));
        if let Some(length) = length {
            self.length = number("a length", length, 1..=256)? as u32;
        }
        if name != "r" {
            let (pitch, instrument) = self.voicing(name)?;
            let transposed = self.phrase_transposed.unwrap_or(0) as f32;
            self.notes.push(Note {
                start: self.now,
                length: self.length,
                pitch,
                transposed,
                instrument,
            });
        }
        self.now += self.length;
        if self.now > MOST_STEPS {
            return Err(FileError::new(format!(
                "the track is past the limit of {MOST_STEPS} steps"
            )));
        }
        Ok(())
    }

    fn voicing(&self, name: &str) -> Result<(Pitch, Arc<Instrument>), FileError> {
        let drum = || {
            let drum = self.vocabulary.instruments.get(name)?;
            Some((drum.pitch.clone()?, drum.clone()))
        };
        Pitch::parse(name).map(|pitch| (pitch, self.instrument.clone())).or_else(drum).ok_or_else(
            || {
                FileError::new(format!("unknown note `{name}`")).help(
                "write a pitch such as c#4, c4>g4 or c4+e4+g4, r for a rest, or the name of a drum",
            )
            },
        )
    }
}

fn find<'a, T>(kind: &str, name: &str, known: &'a BTreeMap<String, T>) -> Result<&'a T, FileError> {
    known.get(name).ok_or_else(|| {
        let names: Vec<_> = known.keys().map(String::as_str).collect();
        FileError::new(format!("unknown {kind} `{name}`"))
            .help(format!("the {kind}s here are: {}", names.join(", ")))
    })
}

fn number(what: &str, digits: &str, range: RangeInclusive<i32>) -> Result<i32, FileError> {
    digits.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
        let (low, high) = range.into_inner();
        FileError::new(format!("{what} is a whole number from {low} to {high}, not `{digits}`"))
    })
}
