use std::f32::consts::TAU;

use serde::Deserialize;

use crate::pitch::Pitch;

/// Every note rises from silence and falls back to it in these many seconds, so nothing clicks.
const ATTACK: f32 = 0.002;
const RELEASE: f32 = 0.008;
const VIBRATO_HERTZ: f32 = 5.5;
/// In seconds. Short notes stay straight, as a singer's do.
const VIBRATO_ONSET: f32 = 0.35;

/// How a note sounds. The units are in `assets/README.md`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Instrument {
    volume: f32,
    pub(crate) duty: f32,
    decay: f32,
    sustain: f32,
    pub(crate) hold: f32,
    vibrato: f32,
    /// What it plays when a track names it as a drum.
    pub(crate) pitch: Option<Pitch>,
}

impl Default for Instrument {
    fn default() -> Self {
        Self {
            volume: 100.0,
            duty: 50.0,
            decay: 0.1,
            sustain: 100.0,
            hold: 100.0,
            vibrato: 0.0,
            pitch: None,
        }
    }
}

impl Instrument {
    pub(crate) fn check(&self) -> Result<(), String> {
        [
            ("volume", self.volume, 0.0, 100.0),
            ("duty", self.duty, 10.0, 50.0),
            ("decay", self.decay, 0.005, 10.0),
            ("sustain", self.sustain, 0.0, 100.0),
            ("hold", self.hold, 1.0, 100.0),
            ("vibrato", self.vibrato, 0.0, 12.0),
        ]
        .into_iter()
        .try_for_each(|(key, value, low, high)| within(key, value, low, high))
    }

    /// From 0 to 1, `seconds` into a note that has `left` seconds to go.
    pub(crate) fn loudness(&self, seconds: f32, left: f32) -> f32 {
        let sustain = self.sustain / 100.0;
        let body = sustain + (1.0 - sustain) * (-seconds / self.decay).exp();
        let edges = (seconds / ATTACK).min(left / RELEASE).min(1.0);
        self.volume / 100.0 * body * edges
    }

    /// In semitones.
    pub(crate) fn waver(&self, seconds: f32) -> f32 {
        self.vibrato * (seconds / VIBRATO_ONSET).min(1.0) * (TAU * VIBRATO_HERTZ * seconds).sin()
    }
}

pub(crate) fn within(key: &str, value: f32, low: f32, high: f32) -> Result<(), String> {
    let allowed = (low..=high).contains(&value);
    allowed.then_some(()).ok_or_else(|| format!("{key} must be from {low} to {high}, not {value}"))
}
