//! Turns notes into samples, as they are asked for: nothing is rendered ahead.

use crate::pitch::hertz;
use crate::score::{Note, Wave};
use crate::{SAMPLE_RATE, Score};

const RATE: f32 = SAMPLE_RATE as f32;
/// The four channels' peaks add up to 1, so a score cannot clip.
const PULSE_PEAK: f32 = 0.26;
const TRIANGLE_PEAK: f32 = 0.3;
const NOISE_PEAK: f32 = 0.18;
/// Noise takes a new value this many times in a period of its pitch.
const NOISE_CLOCK: f32 = 8.0;

/// The samples of a [`Score`].
#[derive(Clone, Debug)]
pub struct Performance {
    pub(crate) score: Score,
    position: u32,
    voices: [Voice; 4],
}

impl Performance {
    pub(crate) fn new(score: Score) -> Self {
        Self { score, position: 0, voices: Default::default() }
    }

    pub(crate) fn has_begun(&self) -> bool {
        self.position > 0
    }
}

impl Iterator for Performance {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        if self.position as usize == self.score.samples() {
            if !self.score.loops {
                return None;
            }
            (self.position, self.voices) = Default::default();
        }
        let mut sum = 0.0;
        for (track, voice) in self.score.tracks.iter().zip(&mut self.voices) {
            let Some(note) = track.notes.get(voice.note) else { continue };
            let Some(age) = self.position.checked_sub(note.start * self.score.step) else {
                continue;
            };
            let length = note.length * self.score.step;
            sum += voice.sound(track.wave, note, age, length);
            if age + 1 == length {
                *voice = Voice { note: voice.note + 1, ..Voice::default() };
            }
        }
        self.position += 1;
        Some(sum)
    }
}

/// One channel's oscillator. It starts afresh with each note.
#[derive(Clone, Copy, Debug)]
struct Voice {
    note: usize,
    /// From 0 to 1.
    phase: f32,
    shift_register: u16,
    hiss: f32,
}

impl Default for Voice {
    fn default() -> Self {
        // Any seed with its bits well mixed; a sparse one would begin with a thump.
        Self { note: 0, phase: 0.0, shift_register: 0x59a6, hiss: 0.0 }
    }
}

impl Voice {
    /// The sample at `age` of a note of `length` samples.
    fn sound(&mut self, wave: Wave, note: &Note, age: u32, length: u32) -> f32 {
        let instrument = &note.instrument;
        let (seconds, held) = (age as f32 / RATE, length as f32 / RATE * instrument.hold / 100.0);
        if seconds >= held {
            return 0.0;
        }
        let pitch = note.pitch.at(seconds, seconds / held) + note.transposed;
        let stride = hertz(pitch + instrument.waver(seconds)) / RATE;
        let value = match wave {
            Wave::Pulse => PULSE_PEAK * self.pulse(stride.min(0.25), instrument.duty / 100.0),
            Wave::Triangle => TRIANGLE_PEAK * self.triangle(stride.min(0.25)),
            Wave::Noise => NOISE_PEAK * self.noise((stride * NOISE_CLOCK).min(1.0)),
        };
        value * instrument.loudness(seconds, held - seconds)
    }

    fn pulse(&mut self, stride: f32, duty: f32) -> f32 {
        self.phase = (self.phase + stride).fract();
        let since_fall =
            if self.phase < duty { self.phase + 1.0 - duty } else { self.phase - duty };
        let square = if self.phase < duty { 1.0 } else { 0.0 };
        let smooth = square + rounding(self.phase, stride) - rounding(since_fall, stride);
        // Without its mean, which would thump at each note, and scaled to a peak of 1.
        (smooth - duty) / (1.0 - duty)
    }

    fn triangle(&mut self, stride: f32) -> f32 {
        self.phase = (self.phase + stride).fract();
        4.0 * ((self.phase + 0.75).fract() - 0.5).abs() - 1.0
    }

    fn noise(&mut self, stride: f32) -> f32 {
        self.phase += stride;
        if self.phase >= 1.0 {
            self.phase -= 1.0;
            let feedback = (self.shift_register ^ self.shift_register >> 1) & 1;
            self.shift_register = self.shift_register >> 1 | feedback << 14;
        }
        // Smoothed in step with the pitch, so that low noise rumbles instead of crackling.
        let target = if self.shift_register & 1 == 0 { 1.0 } else { -1.0 };
        self.hiss += (target - self.hiss) * (3.0 * stride).min(1.0);
        self.hiss
    }
}

/// What to add near a rising edge at phase 0 to spread it over two samples (a polynomial
/// band-limited step). Hard edges would fold high harmonics back as notes out of tune.
fn rounding(phase: f32, stride: f32) -> f32 {
    let after = (1.0 - phase / stride).max(0.0);
    let before = (1.0 - (1.0 - phase) / stride).max(0.0);
    (before * before - after * after) / 2.0
}
