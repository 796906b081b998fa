//! The mixer as one endless source of the engine's audio.
//!
//! With no device the engine never starts a player, and so never despawns one either. A player for
//! each effect would pile up; this one player is all there ever is.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use bevy::audio::{ChannelCount, SampleRate, Source};
use bevy::prelude::*;

use crate::SAMPLE_RATE;
use crate::mixer::Mixer;

/// Samples mixed for each taking of the lock: under 3 ms of sound, and microseconds of work.
const BLOCK: usize = 128;

/// All that the game sounds like.
#[derive(Resource, Asset, TypePath, Clone, Default)]
pub struct Speaker(Arc<Mutex<Mixer>>);

impl Speaker {
    /// Takes its samples, as a device does. For recording in an app that has no audio plugin.
    pub fn stream(&self) -> Stream {
        Stream { speaker: self.clone(), block: [0.0; BLOCK], used: BLOCK }
    }

    pub(crate) fn mixer(&self) -> MutexGuard<'_, Mixer> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Decodable for Speaker {
    type Decoder = Stream;

    fn decoder(&self) -> Stream {
        self.stream()
    }
}

/// The endless samples of a [`Speaker`].
pub struct Stream {
    speaker: Speaker,
    block: [f32; BLOCK],
    used: usize,
}

impl Iterator for Stream {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        if self.used == BLOCK {
            let mut mixer = self.speaker.mixer();
            self.block.fill_with(|| mixer.sample());
            self.used = 0;
        }
        self.used += 1;
        Some(self.block[self.used - 1])
    }
}

impl Source for Stream {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> ChannelCount {
        ChannelCount::MIN
    }

    fn sample_rate(&self) -> SampleRate {
        const { SampleRate::new(SAMPLE_RATE).unwrap() }
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}
