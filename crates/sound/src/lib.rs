//! Chiptune from text: a four-channel synthesiser, and the plugin that plays it.
//!
//! [`Sounds::parse`] reads score files, and [`Score::play`] gives a score's samples with no device
//! and no engine.
//!
//! ```
//! use surefoot_sound::{SAMPLE_RATE, Sounds};
//!
//! let file = r#"
//!     version = 1
//!     instruments.beep = { volume = 80, duty = 25 }
//!     effects.Jump = { tempo = 60, steps = 10, pulse1 = "@beep c4>c5:2" }
//! "#;
//! let sounds = Sounds::parse([("jump.toml", file)])?;
//! let jump = sounds.effect(surefoot_scene::CueKind::Jump).unwrap();
//! assert_eq!(jump.play().count(), SAMPLE_RATE as usize / 5);
//! # Ok::<(), surefoot_files::FileError>(())
//! ```
//!
//! In `PostUpdate`, [`SoundPlugin`] reads `Cue`s, the `Run` and the `Presentation`, and writes only to
//! its own [`Speaker`]. It knows no mode: a tune is chosen by the mode's name.

mod instrument;
mod mixer;
mod notation;
mod pitch;
mod plugin;
mod score;
mod sounds;
mod speaker;
mod synth;

pub use plugin::SoundPlugin;
pub use score::{SAMPLE_RATE, Score};
pub use sounds::Sounds;
pub use speaker::{Speaker, Stream};
pub use synth::Performance;
