//! Score files, and the library that they add up to.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;
use surefoot_files::{FileError, parse_toml};
use surefoot_scene::CueKind;
use toml::Spanned;

use crate::instrument::{Instrument, within};
use crate::notation::Vocabulary;
use crate::score::{Track, Wave};
use crate::{SAMPLE_RATE, Score};

const FORMAT_VERSION: u32 = 1;
const MOST_SECONDS: u32 = 600;

type Named<T> = BTreeMap<Spanned<String>, T>;

#[derive(Deserialize)]
struct Header {
    version: Spanned<u32>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ScoreFile {
    #[serde(rename = "version")]
    _version: u32,
    instruments: Named<Instrument>,
    phrases: BTreeMap<String, Spanned<String>>,
    tunes: Named<Written>,
    effects: Named<Written>,
}

/// A score as its file has it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    tempo: f32,
    steps: Option<u8>,
    beats: Option<u8>,
    pulse1: Option<Spanned<String>>,
    pulse2: Option<Spanned<String>>,
    triangle: Option<Spanned<String>>,
    noise: Option<Spanned<String>>,
}

/// Tunes and effects by name.
#[derive(Clone, Debug, Default)]
pub struct Sounds {
    tunes: BTreeMap<String, Score>,
    effects: BTreeMap<String, Score>,
}

impl Sounds {
    /// Reads score files, each a name for errors and its text. Any file may use any's instruments.
    pub fn parse<'a>(
        files: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, FileError> {
        let mut instruments = BTreeMap::new();
        let mut parsed = Vec::new();
        for (name, text) in files {
            let file = open(text, &mut instruments).map_err(|error| error.in_file(name))?;
            parsed.push((name, text, file));
        }
        let mut sounds = Self::default();
        for (name, text, file) in parsed {
            let phrases =
                file.phrases.into_iter().map(|(name, words)| (name.to_lowercase(), words));
            let phrases = &phrases.collect();
            let vocabulary = Vocabulary { text, instruments: &instruments, phrases };
            let shelves =
                [(file.tunes, &mut sounds.tunes, true), (file.effects, &mut sounds.effects, false)];
            for (written, shelf, loops) in shelves {
                shelve(text, written, shelf, |written| written.arrange(&vocabulary, loops))
                    .map_err(|error| error.in_file(name))?;
            }
        }
        Ok(sounds)
    }

    /// The tune called `name`: a mode's name, or `title`.
    pub fn tune(&self, name: &str) -> Option<&Score> {
        self.tunes.get(name)
    }

    /// The effect that bears the name of `kind`.
    pub fn effect(&self, kind: CueKind) -> Option<&Score> {
        self.effects.get(&format!("{kind:?}").to_lowercase())
    }

    /// Every tune and then every effect, with its name in lower case.
    pub fn all(&self) -> impl Iterator<Item = (&str, &Score)> {
        self.tunes.iter().chain(&self.effects).map(|(name, score)| (name.as_str(), score))
    }
}

/// Parses a file, and moves its instruments to `instruments`.
fn open(
    text: &str,
    instruments: &mut BTreeMap<String, Arc<Instrument>>,
) -> Result<ScoreFile, FileError> {
    let Header { version } = parse_toml(text)?;
    if *version.get_ref() != FORMAT_VERSION {
        let cause =
            format!("this score is of version {version}, and this Surefoot reads {FORMAT_VERSION}");
        return Err(FileError::new(cause).at_offset(text, version.span().start));
    }
    let mut file: ScoreFile = parse_toml(text)?;
    shelve(text, std::mem::take(&mut file.instruments), instruments, |instrument| {
        instrument.check().map_err(FileError::new)?;
        Ok(Arc::new(instrument))
    })?;
    Ok(file)
}

/// Finishes each of `entries` and puts it on `shelf`. A fault with no place gets that of the name.
fn shelve<T, U>(
    text: &str,
    entries: Named<T>,
    shelf: &mut BTreeMap<String, U>,
    finish: impl Fn(T) -> Result<U, FileError>,
) -> Result<(), FileError> {
    for (name, entry) in entries {
        let here = |error: FileError| match error.place() {
            Some(_) => error,
            None => error.at_offset(text, name.span().start),
        };
        if shelf.insert(name.get_ref().to_lowercase(), finish(entry).map_err(here)?).is_some() {
            return Err(here(FileError::new(format!("`{name}` is defined twice"))));
        }
    }
    Ok(())
}

impl Written {
    fn arrange(self, vocabulary: &Vocabulary, loops: bool) -> Result<Score, FileError> {
        let (steps_a_beat, beats) = (self.steps.unwrap_or(4), self.beats.unwrap_or(4));
        within("tempo", self.tempo, 20.0, 600.0)
            .and(within("steps", steps_a_beat.into(), 1.0, 100.0))
            .and(within("beats", beats.into(), 1.0, 32.0))
            .map_err(FileError::new)?;
        let channels = [
            ("pulse1", Wave::Pulse, self.pulse1),
            ("pulse2", Wave::Pulse, self.pulse2),
            ("triangle", Wave::Triangle, self.triangle),
            ("noise", Wave::Noise, self.noise),
        ];
        let (mut tracks, mut steps) = (Vec::new(), 0);
        for (channel, wave, words) in channels {
            let Some(words) = words else { continue };
            let (notes, length) =
                vocabulary.read(&words, u32::from(steps_a_beat) * u32::from(beats))?;
            if loops && !tracks.is_empty() && length != steps {
                let cause =
                    format!("{channel} has {length} steps, but the track before has {steps}");
                return Err(FileError::new(cause)
                    .at_offset(vocabulary.text, words.span().start)
                    .help("the tracks of a tune loop together, so they must be equally long"));
            }
            steps = steps.max(length);
            tracks.push(Track { wave, notes });
        }
        let step =
            (SAMPLE_RATE as f32 * 60.0 / self.tempo / f32::from(steps_a_beat)).round() as u32;
        if steps == 0 {
            return Err(FileError::new("the score is empty")
                .help("give it a track: pulse1, pulse2, triangle or noise"));
        }
        if step.saturating_mul(steps) > MOST_SECONDS * SAMPLE_RATE {
            return Err(FileError::new(format!(
                "the score is past the limit of {MOST_SECONDS} seconds"
            )));
        }
        Ok(Score { tracks: tracks.into(), step, steps, loops })
    }
}
