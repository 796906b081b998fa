use std::sync::Arc;
use std::time::Duration;

use crate::Performance;
use crate::instrument::Instrument;
use crate::pitch::Pitch;

/// Samples a second, in one channel. Most devices run at this rate, and so need no resampling.
pub const SAMPLE_RATE: u32 = 48_000;

/// A tune or an effect, ready to play. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Score {
    pub(crate) tracks: Arc<[Track]>,
    /// In samples.
    pub(crate) step: u32,
    pub(crate) steps: u32,
    pub(crate) loops: bool,
}

impl Score {
    /// Its samples, from -1 to 1. A tune's never end.
    pub fn play(&self) -> Performance {
        Performance::new(self.clone())
    }

    /// The samples in an effect, or in a tune before it repeats.
    pub fn samples(&self) -> usize {
        (self.step * self.steps) as usize
    }

    /// The same as a time.
    pub fn duration(&self) -> Duration {
        Duration::from_secs_f64(self.samples() as f64 / f64::from(SAMPLE_RATE))
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.tracks, &other.tracks)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wave {
    Pulse,
    Triangle,
    Noise,
}

/// One channel's notes, in order. They never overlap.
#[derive(Debug)]
pub(crate) struct Track {
    pub(crate) wave: Wave,
    pub(crate) notes: Vec<Note>,
}

#[derive(Debug)]
pub(crate) struct Note {
    /// In steps.
    pub(crate) start: u32,
    /// In steps.
    pub(crate) length: u32,
    pub(crate) pitch: Pitch,
    /// In semitones.
    pub(crate) transposed: f32,
    pub(crate) instrument: Arc<Instrument>,
}
