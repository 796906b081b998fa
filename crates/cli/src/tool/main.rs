//! `surefoot-cli`: the generators, the prover and the game's rules, without a window.

mod audit;
mod check;
mod generate;
mod init;
mod inputs;
mod output;
mod project;
mod replay;
mod starters;
mod status;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use surefoot_files::FileError;

use crate::status::Status;

/// Generates platform levels, proves them beatable, and checks yours.
#[derive(Parser)]
#[command(name = "surefoot-cli", version)]
#[command(after_help = "Exit status: 0 yes, 1 no, 2 bad input, 3 undecided.")]
struct Tool {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Generates a level that is proven beatable
    Generate(generate::Generate),
    /// Tells whether a hero can finish levels, and if not, why
    Check(Box<check::Check>),
    /// Looks at a game's maps and writes a surefoot.toml, so that `check` needs no flags
    Init(init::Init),
    /// Plays a replay or a proof through the game's own rules and tells how it ends
    Replay(replay::PlayBack),
    /// Generates many levels, and checks and replays each
    Audit(audit::Audit),
    /// Shows the AI climbing a fresh stage in the terminal
    Watch(watch::Watch),
    /// Prints a preset with all of a mode's generator parameters, to edit and pass to --params
    Params(starters::PresetFile),
    /// Prints a hero file, to edit and pass to --hero
    Hero(starters::HeroFile),
    /// Prints a completion script for a shell
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn main() -> ExitCode {
    let result = match Tool::parse().command {
        Command::Generate(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Init(command) => command.run(),
        Command::Replay(command) => command.run(),
        Command::Audit(command) => command.run(),
        Command::Watch(command) => command.run(),
        Command::Params(command) => command.run(),
        Command::Hero(command) => command.run(),
        Command::Completions { shell } => completions(shell),
    };
    result.inspect_err(output::complain).unwrap_or(Status::BadInput).into()
}

fn completions(shell: Shell) -> Result<Status, FileError> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Tool::command(), "surefoot-cli", &mut script);
    output::print(script).map(|()| Status::Yes)
}
