//! Pitches as they are written: `c#4`, a slide `c4>g4`, or a chord `c4+e4+g4`.

use serde::Deserialize;

/// Seconds on each note of a chord. One channel plays a chord by running through it quickly.
const ARPEGGIO: f32 = 1.0 / 30.0;

/// In semitones, with middle C at 60.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum Pitch {
    /// One note or more, in turn.
    Chord(Vec<f32>),
    Slide(f32, f32),
}

impl Pitch {
    pub(crate) fn parse(word: &str) -> Option<Self> {
        match word.split_once('>') {
            Some((from, to)) => Some(Self::Slide(semitones(from)?, semitones(to)?)),
            None => word.split('+').map(semitones).collect::<Option<_>>().map(Self::Chord),
        }
    }

    /// The pitch `seconds` into a note, which is the share `along` of it.
    pub(crate) fn at(&self, seconds: f32, along: f32) -> f32 {
        match self {
            Self::Chord(notes) => notes[(seconds / ARPEGGIO) as usize % notes.len()],
            Self::Slide(from, to) => from + (to - from) * along,
        }
    }
}

impl TryFrom<String> for Pitch {
    type Error = String;

    fn try_from(word: String) -> Result<Self, String> {
        Self::parse(&word.to_lowercase())
            .ok_or_else(|| format!("{word:?} is not a pitch such as c#4, c4>g4 or c4+e4+g4"))
    }
}

fn semitones(name: &str) -> Option<f32> {
    let (letter, accidental, octave) = match *name.as_bytes() {
        [letter, octave] => (letter, 0, octave),
        [letter, b'#', octave] => (letter, 1, octave),
        [letter, b'b', octave] => (letter, -1, octave),
        _ => return None,
    };
    let degree = b"c d ef g a b".iter().position(|&known| known == letter && known != b' ')?;
    let octave = char::from(octave).to_digit(9)?;
    Some((12 * (octave as i32 + 1) + degree as i32 + accidental) as f32)
}

pub(crate) fn hertz(semitones: f32) -> f32 {
    440.0 * ((semitones - 69.0) / 12.0).exp2()
}
