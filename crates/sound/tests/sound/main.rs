//! The notation, the synthesiser, the game's own scores and the plugin, all without a device.

mod notation;
mod plugin;
mod shipped;

use surefoot_sound::SAMPLE_RATE;

const SECOND: usize = SAMPLE_RATE as usize;

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak))
}

/// The largest change from one sample to the next. In a triangle wave, a large one is a click.
fn steepest(samples: &[f32]) -> f32 {
    peak(&samples.windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>())
}

/// The pitch, to the nearest 10 Hz, by counting upward crossings of zero.
fn hertz(samples: &[f32]) -> usize {
    let crossings = samples.windows(2).filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0).count();
    (crossings * SECOND / samples.len() + 5) / 10 * 10
}
