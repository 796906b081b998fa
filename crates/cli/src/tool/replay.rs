//! `surefoot-cli replay`.

use std::path::PathBuf;

use clap::Args;
use surefoot_files::FileError;
use surefoot_game::{Headless, Replay, Summary};
use surefoot_modes::MODES;
use surefoot_tick::Outcome;

use crate::output::{self, count, duration};
use crate::status::Status;

#[derive(Args)]
pub(crate) struct PlayBack {
    /// A replay or a proof
    file: PathBuf,
    /// Prints one JSON object
    #[arg(long)]
    json: bool,
}

impl PlayBack {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let summary = Headless::replay(&Replay::load(&self.file, MODES)?);
        output::print(if self.json {
            output::json_line(&summary)
        } else {
            format!("{}, state hash {}\n", describe(&summary), summary.state_hash)
        })?;
        Ok(Status::of(summary.outcome == Outcome::Finished))
    }
}

/// Such as `finished after 754 ticks (12.6 s): score 528, 0 hits`.
pub(crate) fn describe(summary: &Summary) -> String {
    let outcome = match summary.outcome {
        Outcome::Finished => "finished",
        Outcome::Died => "died",
        Outcome::Unfinished => "unfinished",
    };
    let (time, hits) = (duration(summary.ticks), count(summary.hits as usize, "hit"));
    format!("{outcome} after {time}: score {}, {hits}", summary.score)
}
