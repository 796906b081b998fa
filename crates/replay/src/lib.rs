//! The file format of replays and proofs. `surefoot-game` re-exports it.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use surefoot_course::{Course, Mode, Modes};
use surefoot_files::{FileError, parse_json, read_text, write_atomic};
use surefoot_physics::{Hero, Inputs};

const FORMAT_VERSION: u32 = 1;

/// A recorded run or a proof. It holds no outcome: that is always computed.
#[derive(Clone)]
pub struct Replay {
    /// The mode played.
    pub mode: &'static dyn Mode,
    /// The hero who played it.
    pub hero: Hero,
    /// Each stage and each retry, in order. There is at least one.
    pub attempts: Vec<Attempt>,
}

/// One go at one course.
#[derive(Clone)]
pub struct Attempt {
    /// The level. A retry shares it with the attempt before.
    pub course: Arc<dyn Course>,
    /// The buttons.
    pub inputs: Inputs,
}

#[derive(Deserialize)]
#[serde(expecting = "a replay: an object with version, mode, hero, level and inputs")]
struct Header {
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    mode: String,
    hero: Hero,
    level: Value,
    inputs: Inputs,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    then: Vec<StoredAttempt>,
}

#[derive(Serialize, Deserialize)]
struct StoredAttempt {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    level: Option<Value>,
    inputs: Inputs,
}

impl Replay {
    /// A single attempt, such as a proof.
    pub fn of(
        mode: &'static dyn Mode,
        hero: Hero,
        course: Arc<dyn Course>,
        inputs: Inputs,
    ) -> Self {
        Self { mode, hero, attempts: vec![Attempt { course, inputs }] }
    }

    /// Reads a replay of one of `modes`.
    pub fn load(path: &Path, modes: Modes) -> Result<Self, FileError> {
        Self::from_json(&read_text(path)?, modes).map_err(|error| error.in_file(path))
    }

    /// Writes the replay atomically.
    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        write_atomic(path, self.to_json().as_bytes())
    }

    /// Reads the text of a replay of one of `modes`.
    pub fn from_json(text: &str, modes: Modes) -> Result<Self, FileError> {
        let at_key = |key: &str, cause: String| {
            FileError::new(cause).at_offset(text, text.find(&format!("\"{key}\"")).unwrap_or(0))
        };
        let Header { version } = parse_json(text)?;
        if version != FORMAT_VERSION {
            let cause = format!(
                "this replay is of version {version}, and this Surefoot reads {FORMAT_VERSION}"
            );
            return Err(at_key("version", cause));
        }
        let Stored { mode, hero, level, inputs, then, .. } = parse_json(text)?;
        let mode = modes.find(&mode).ok_or_else(|| {
            at_key("mode", format!("unknown mode {mode:?}"))
                .help(format!("the modes are {}", modes.names().collect::<Vec<_>>().join(", ")))
        })?;
        let ticks = then.iter().map(|later| &later.inputs).chain([&inputs]).map(Inputs::ticks);
        if ticks.map(|ticks| u64::from(ticks.0)).sum::<u64>() > Inputs::MAX_TICKS.0.into() {
            return Err(at_key(
                "then",
                "the replay lasts longer than the limit of 24 hours".into(),
            ));
        }
        let mut course = mode
            .load(&level, &hero)
            .map_err(|cause| at_key("level", format!("the level is not valid: {cause}")))?;
        let mut attempts = vec![Attempt { course: course.clone(), inputs }];
        for (index, later) in then.into_iter().enumerate() {
            if let Some(level) = &later.level {
                course = mode.load(level, &hero).map_err(|cause| {
                    at_key("then", format!("the level of then[{index}] is not valid: {cause}"))
                })?;
            }
            attempts.push(Attempt { course: course.clone(), inputs: later.inputs });
        }
        Ok(Self { mode, hero, attempts })
    }

    /// The text of the replay: one line of JSON.
    pub fn to_json(&self) -> String {
        let later = self.attempts.windows(2).map(|pair| StoredAttempt {
            level: (!Arc::ptr_eq(&pair[0].course, &pair[1].course))
                .then(|| pair[1].course.geometry()),
            inputs: pair[1].inputs.clone(),
        });
        let stored = Stored {
            version: FORMAT_VERSION,
            mode: self.mode.about().name.to_owned(),
            hero: self.hero.clone(),
            level: self.attempts[0].course.geometry(),
            inputs: self.attempts[0].inputs.clone(),
            then: later.collect(),
        };
        serde_json::to_string(&stored).expect("a replay has only string keys") + "\n"
    }
}
