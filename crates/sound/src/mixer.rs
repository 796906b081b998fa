//! One tune and a few effects, added up. Every change of level is a fade, so nothing clicks.

use crate::{Performance, SAMPLE_RATE, Score};

/// Also all that can gather while no device takes samples.
const MOST_EFFECTS: usize = 12;
/// The change in level in one sample, for a fade of this many seconds.
const fn fade(seconds: f32) -> f32 {
    1.0 / (seconds * SAMPLE_RATE as f32)
}
const CUT: f32 = fade(0.006);
const KNOB: f32 = fade(0.15);
const TUNE_CHANGE: f32 = fade(0.3);
const LIMITER_RECOVERY: f32 = fade(0.5);
/// A little below full scale, which leaves room for a device's resampling.
const CEILING: f32 = 0.9;

/// A volume that moves smoothly to where it is set.
#[derive(Default)]
pub(crate) struct Fader {
    level: f32,
    target: f32,
}

impl Fader {
    pub(crate) fn set(&mut self, volume: f32) {
        self.target = if volume > 0.0 { volume.min(1.0) } else { 0.0 };
    }

    fn advance(&mut self, pace: f32) -> f32 {
        self.level += (self.target - self.level).clamp(-pace, pace);
        self.level
    }
}

struct Playing {
    performance: Performance,
    fader: Fader,
}

impl Playing {
    fn new(score: &Score) -> Self {
        Self { performance: score.play(), fader: Fader { level: 1.0, target: 1.0 } }
    }

    /// The next sample, until the score ends or has faded out.
    fn next(&mut self, pace: f32) -> Option<f32> {
        let level = self.fader.advance(pace);
        self.performance.next().filter(|_| level > 0.0).map(|sample| sample * level)
    }
}

#[derive(Default)]
pub(crate) struct Mixer {
    pub(crate) music_volume: Fader,
    pub(crate) effects_volume: Fader,
    wanted: Option<Score>,
    tune: Option<Playing>,
    effects: Vec<Playing>,
    /// The share of the level that the limiter takes away.
    squeeze: f32,
}

impl Mixer {
    /// Fades out any other tune, and then starts this one.
    pub(crate) fn set_tune(&mut self, tune: Option<&Score>) {
        self.wanted = tune.cloned();
        if let Some(playing) = &mut self.tune {
            let stays = tune.is_some_and(|tune| tune.is(&playing.performance.score));
            playing.fader.set(f32::from(stays));
        }
    }

    /// Starts an effect. It replaces its own echo, so that a burst of one cue is no louder than one.
    pub(crate) fn start(&mut self, effect: &Score) {
        let same = |playing: &Playing| playing.performance.score.is(effect);
        let waiting =
            self.effects.iter().any(|playing| same(playing) && !playing.performance.has_begun());
        if !waiting && self.effects.len() < MOST_EFFECTS {
            self.effects
                .iter_mut()
                .filter(|playing| same(playing))
                .for_each(|playing| playing.fader.set(0.0));
            self.effects.push(Playing::new(effect));
        }
    }

    pub(crate) fn sample(&mut self) -> f32 {
        let music = self.tune.as_mut().and_then(|tune| tune.next(TUNE_CHANGE));
        if music.is_none() {
            self.tune = self.wanted.as_ref().map(Playing::new);
        }
        let mut effects = 0.0;
        self.effects
            .retain_mut(|effect| effect.next(CUT).map(|sample| effects += sample).is_some());
        let sum = music.unwrap_or(0.0) * self.music_volume.advance(KNOB)
            + effects * self.effects_volume.advance(KNOB);
        self.squeeze =
            (self.squeeze - LIMITER_RECOVERY).max(1.0 - CEILING / sum.abs().max(CEILING));
        sum * (1.0 - self.squeeze)
    }
}
