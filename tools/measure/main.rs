//! Benchmarks of the whole game: `cargo run --release --example measure -- --help`.
//!
//! Each prints its figures, and exits with 1 if they miss its target.

mod first_frame;
mod frames;
mod hour;

use std::error::Error;
use std::process::ExitCode;

use clap::Parser;
use surefoot::Options;
use surefoot_difficulty::Rating;
use surefoot_game::{Mode, Request, RunSpec};

#[derive(Parser)]
#[command(about = "Benchmarks of the whole game")]
enum Benchmark {
    /// The time that the game's own systems take in a frame of each mode; under 1 ms
    Frames,
    /// The time from the start to a picture of play in the window; under 2 s
    FirstFrame,
    /// Entities, assets and memory over an hour of AI play, drawn in the window; flat
    Hour,
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let benchmark = Benchmark::parse();
    let data = tempfile::tempdir()?;
    let options = Options { data_dir: Some(data.path().into()), ..Options::default() };
    let met = match benchmark {
        Benchmark::Frames => frames::measure(&options),
        Benchmark::FirstFrame => first_frame::measure(options)?,
        Benchmark::Hour => {
            // The smallest window, since a software renderer spends most of the time filling it.
            std::fs::write(data.path().join("settings.toml"), "version = 1\nwindow_scale = 1")?;
            hour::measure(options)?
        }
    };
    Ok(if met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// A run for the AI, hard enough to be busy.
fn ai_run(mode: &'static dyn Mode, seed: u64) -> RunSpec {
    let request = Request { difficulty: Rating::new(70), ..Request::new(mode, seed) };
    RunSpec { watch: true, ..RunSpec::new(mode, request) }
}
