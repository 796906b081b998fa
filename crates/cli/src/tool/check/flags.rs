//! The flags of `check`.

use std::path::PathBuf;

use clap::Args;
use surefoot_flags::LevelArgs;
use surefoot_reachability::Prover;

#[derive(Args)]
pub(crate) struct Check {
    /// Text or CSV levels, Tiled maps, LDtk projects, Godot scenes, or folders of them
    #[arg(value_name = "FILE", required = true)]
    pub(super) files: Vec<PathBuf>,
    /// A built-in hero (default, leaper, doubler, glider, slider, acrobat) or a hero file [default: that of surefoot.toml, or default]
    #[arg(long, value_name = "NAME|FILE")]
    pub(super) hero: Option<PathBuf>,
    /// Jump arcs in place of a hero, as the Video Game Level Corpus gives them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["hero", "proof", "budget", "sky", "sides"])]
    pub(super) arcs: Option<PathBuf>,
    /// Writes inputs that finish the level, as a replay; for several levels, give a folder/
    #[arg(long, value_name = "FILE")]
    pub(super) proof: Option<PathBuf>,
    /// Draws what is reached, the path and the dead ends as a PNG; for several levels, give a folder/
    #[arg(long, value_name = "FILE")]
    pub(super) image: Option<PathBuf>,
    /// The states that the exact search may try before a level is undecided
    #[arg(long, value_name = "STATES", default_value_t = Prover::DEFAULT_BUDGET)]
    pub(super) budget: usize,
    /// Gives only the verdict, without looking for dead ends or for where the way breaks
    #[arg(long, conflicts_with_all = ["image", "deny_dead_ends"])]
    pub(super) quick: bool,
    /// Exits with 1 if a level has a dead end
    #[arg(long)]
    pub(super) deny_dead_ends: bool,
    /// Prints one JSON object a level
    #[arg(long)]
    pub(super) json: bool,
    /// Writes a JUnit report, with one test for each level
    #[arg(long, value_name = "FILE")]
    pub(super) junit: Option<PathBuf>,
    /// Also prints each failure as an annotation for GitHub Actions
    #[arg(long)]
    pub(super) github: bool,
    #[command(flatten)]
    pub(super) level: LevelArgs,
}
