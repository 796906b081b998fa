//! From the command line to what the game starts with. Every file is read before a window opens.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use surefoot_climber::{Climber, stage_of};
use surefoot_difficulty::Pacing;
use surefoot_files::FileError;
use surefoot_flags::{LevelArgs, RequestArgs};
use surefoot_game::{Mode, Replay, RunSpec, Source};
use surefoot_modes::MODES;

use crate::recorder::check_writable;
use crate::reload::{LevelFile, ReloadPlugin};

/// What the game starts with.
#[derive(Clone, Default)]
pub struct Options {
    /// The run to go straight into, instead of the title.
    pub launch: Option<RunSpec>,
    /// Whether that run's seed was named, so that playing again keeps it.
    pub keep_seed: bool,
    /// Whether the inspector starts open.
    pub inspect: bool,
    /// The file to record in.
    pub record: Option<PathBuf>,
    /// The folder for settings and records, instead of the platform's usual ones.
    pub data_dir: Option<PathBuf>,
}

const CONTROLS: &str = "\
With a MODE the game goes straight into play; without, to the title. Any flag that describes a run
starts the climber unless a MODE is named.

Arrows or WASD move, Space jumps, X shoots, C dashes, Escape pauses and F1 opens the inspector.";

const GENERATOR_FLAGS: [&str; 6] = ["seed", "difficulty", "length", "params", "set", "pacing"];

#[derive(Parser)]
#[command(name = "surefoot", version, about, long_about = None, after_help = CONTROLS)]
#[command(mut_group("LevelArgs", |flags| flags.requires("level")))]
pub(crate) struct Flags {
    #[command(flatten)]
    request: RequestArgs,
    /// How the difficulty moves from stage to stage [default: ramp]
    #[arg(long, ignore_case = true, value_parser = pacing_parser())]
    pacing: Option<Pacing>,
    /// Plays a level file in the climber (text, Tiled or LDtk), and again whenever it is saved
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATOR_FLAGS)]
    level: Option<PathBuf>,
    /// Lets the AI play
    #[arg(long)]
    watch: bool,
    /// Starts with the inspector open
    #[arg(long)]
    inspect: bool,
    /// Saves the run as a replay; later runs go to new files beside it, such as FILE-2
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Plays a replay or a proof
    #[arg(long, value_name = "FILE", conflicts_with_all = GENERATOR_FLAGS)]
    #[arg(conflicts_with_all = ["hero", "level", "watch"])]
    replay: Option<PathBuf>,
    /// Keeps settings and records here, instead of in the usual folders
    #[arg(long, value_name = "DIR")]
    data_dir: Option<PathBuf>,
    /// Prints a completion script for a shell, and exits
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<Shell>,
    #[command(flatten)]
    reading: LevelArgs,
}

fn pacing_parser() -> impl TypedValueParser<Value = Pacing> {
    const CHOICES: [(&str, Pacing, &str); 3] = [
        ("ramp", Pacing::Ramp, "Each stage is harder than the last"),
        ("fixed", Pacing::Fixed, "It stays where it is"),
        ("adaptive", Pacing::Adaptive, "It follows how well you play"),
    ];
    PossibleValuesParser::new(CHOICES.map(|(name, _, help)| PossibleValue::new(name).help(help)))
        .try_map(|typed| {
            let choice = CHOICES.iter().find(|(name, ..)| name.eq_ignore_ascii_case(&typed));
            choice.map(|&(_, pacing, _)| pacing).ok_or("no such pacing")
        })
}

impl Flags {
    /// Tells whether completions were asked for.
    pub(crate) fn print_completions(&self) -> bool {
        let Some(shell) = self.completions else { return false };
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Self::command(), "surefoot", &mut script);
        // A reader that has had enough is no error.
        std::io::stdout().write_all(&script).ok();
        true
    }

    /// What the game starts with, and the plugin that follows the launch's files.
    pub(crate) fn options(self) -> Result<(Options, Option<ReloadPlugin>), FileError> {
        let (launch, level) = self.launch()?;
        let reload = launch.as_ref().filter(|_| self.replay.is_none());
        let reload =
            reload.map(|spec| ReloadPlugin { mode: spec.mode, flags: self.request.clone(), level });
        self.check_record()?;
        let Self { request, inspect, record, data_dir, .. } = self;
        let keep_seed = request.seed.is_some();
        Ok((Options { launch, keep_seed, inspect, record, data_dir }, reload))
    }

    fn launch(&self) -> Result<(Option<RunSpec>, Option<LevelFile>), FileError> {
        let named = self.request.recipe.mode()?;
        if let Some(path) = &self.replay {
            let replay = Replay::load(path, MODES)?;
            check_mode(named, replay.mode, path)?;
            return Ok((Some(RunSpec::of_replay(replay)), None));
        }
        if named.is_none() && !self.describes_a_run() {
            return Ok((None, None));
        }
        let mode = named.unwrap_or(&Climber);
        let mut spec = RunSpec::new(mode, self.request.request(mode)?);
        (spec.pacing, spec.watch) = (self.pacing.unwrap_or(spec.pacing), self.watch);
        let Some(path) = self.level.clone() else { return Ok((Some(spec), None)) };
        check_mode(named, &Climber, &path)?;
        let import = self.reading.read(&path)?;
        import.notes.iter().for_each(|note| eprintln!("note: {note}"));
        import.left_out.iter().for_each(|part| eprintln!("left out: {part}"));
        import.unknown.iter().for_each(|it| eprintln!("not played: {}", it.what));
        spec.source = Source::Single(stage_of(import.level.clone()));
        Ok((Some(spec), Some(LevelFile { path, options: self.reading.options()?, import })))
    }

    fn describes_a_run(&self) -> bool {
        let recipe = &self.request.recipe;
        self.watch
            || self.inspect
            || self.level.is_some()
            || self.pacing.is_some()
            || self.request.seed.is_some()
            || recipe.difficulty.is_some()
            || recipe.length.is_some()
            || recipe.hero.is_some()
            || recipe.params.is_some()
            || !recipe.set.is_empty()
    }

    fn check_record(&self) -> Result<(), FileError> {
        let Some(path) = &self.record else { return Ok(()) };
        let recipe = &self.request.recipe;
        let inputs =
            [&self.replay, &self.level, &self.reading.legend, &recipe.hero, &recipe.params];
        let mut read = inputs.into_iter().flatten().filter_map(|input| input.canonicalize().ok());
        if path.canonicalize().is_ok_and(|target| read.any(|input| input == target)) {
            let error = FileError::new("recording would overwrite a file that the game reads");
            return Err(error.in_file(path).help("give --record another name"));
        }
        check_writable(path)
    }
}

/// Refuses a mode on the command line that is not the one that `file` is played in.
fn check_mode(named: Option<&dyn Mode>, needed: &dyn Mode, file: &Path) -> Result<(), FileError> {
    let needed = needed.about().name;
    match named.map(|mode| mode.about().name) {
        Some(named) if named != needed => {
            let cause = format!("this file is played in the mode {needed}, not {named}");
            Err(FileError::new(cause).in_file(file).help("leave the mode out"))
        }
        _ => Ok(()),
    }
}
