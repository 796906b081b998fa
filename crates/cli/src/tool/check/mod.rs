//! `surefoot-cli check`: many files, every core, results in the order given.

mod inputs;
mod judge;
mod outlet;
mod picture;
mod queue;
mod report;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use clap::Args;
use rayon::prelude::*;
use surefoot_files::FileError;
use surefoot_flags::LevelArgs;
use surefoot_levels::{Import, Options};
use surefoot_reachability::Prover;

use self::judge::Judge;
use self::outlet::Outlet;
use self::queue::{Checked, Queue};
use crate::output::json_line;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct Check {
    /// Text levels, Tiled maps, LDtk projects, or folders of them
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// A built-in hero (default, leaper, doubler, glider, slider) or a hero file
    #[arg(long, value_name = "NAME|FILE", default_value = "default")]
    hero: PathBuf,
    /// Jump arcs in place of a hero, as the Video Game Level Corpus gives them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["hero", "proof", "budget"])]
    arcs: Option<PathBuf>,
    /// Writes inputs that finish the level, as a replay; for several levels, give a folder/
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
    /// Draws what is reached, the path and the dead ends as a PNG; for several levels, give a folder/
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// The states that the exact search may try before a level is undecided
    #[arg(long, value_name = "STATES", default_value_t = Prover::DEFAULT_BUDGET)]
    budget: usize,
    /// Gives only the verdict, without looking for dead ends or for where the way breaks
    #[arg(long, conflicts_with_all = ["image", "deny_dead_ends"])]
    quick: bool,
    /// Exits with 1 if a level has a dead end
    #[arg(long)]
    deny_dead_ends: bool,
    /// Prints one JSON object a level
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    level: LevelArgs,
}

/// All that is the same for every file.
struct Checker<'a> {
    flags: &'a Check,
    judge: Judge,
    options: Options,
    proofs: Option<Outlet>,
    images: Option<Outlet>,
}

impl Check {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let judge = Judge::load(&self.hero, self.arcs.as_deref(), self.budget)?;
        let mut options = self.level.options()?;
        options.legend = options.legend.or_else(|| judge.legend());
        let files = inputs::gather(&self.files);
        let found: Vec<&Path> = files.iter().flatten().map(PathBuf::as_path).collect();
        let outlet = |flag, path: &Option<PathBuf>, extension| {
            path.as_ref().map(|path| Outlet::new(flag, path, extension, &found)).transpose()
        };
        let proofs = outlet("--proof", &self.proof, "json")?;
        let images = outlet("--image", &self.image, "png")?;
        if self.proof == self.image && self.proof.as_ref().is_some_and(|path| !path.is_dir()) {
            return Err(FileError::new("--proof and --image name the same file"));
        }
        let checker = Checker { flags: &self, judge, options, proofs, images };

        let queue = Mutex::new(Queue::new(files.len()));
        files.into_iter().enumerate().par_bridge().for_each(|(index, file)| {
            let checked = file.and_then(|file| checker.check_file(&file));
            let checked = checked.unwrap_or_else(|error| vec![Err(error)]);
            queue.lock().expect("printing does not panic").deliver(index, checked);
        });
        queue.into_inner().expect("printing does not panic").finish()
    }
}

impl Checker<'_> {
    fn check_file(&self, file: &Path) -> Result<Vec<Result<Checked, FileError>>, FileError> {
        let levels = surefoot_levels::read(file, &self.options)?;
        for outlet in self.proofs.iter().chain(&self.images) {
            outlet.admit(levels.len()).map_err(|error| error.in_file(file))?;
        }
        Ok(levels.into_par_iter().map(|import| self.check_level(file, &import?)).collect())
    }

    fn check_level(&self, file: &Path, import: &Import) -> Result<Checked, FileError> {
        let (level, name) = (&import.level, import.name.as_deref());
        let findings = self.judge.examine(level, self.flags.quick);
        let mut troubles = Vec::new();
        if let Some(images) = &self.images {
            let png = picture::draw(level, &findings).map_err(|error| error.in_file(file));
            troubles.extend(png.and_then(|png| images.write(file, name, &png)).err());
        }
        let mut report = report::Report::new(file, import, &self.judge, &findings);
        if let Some(proofs) = &self.proofs {
            match self.judge.replay(level, &findings) {
                Some(replay) => {
                    troubles.extend(proofs.write(file, name, replay.to_json().as_bytes()).err())
                }
                None => report.note("there is no proof to write"),
            }
        }
        Ok(Checked {
            text: if self.flags.json { json_line(&report) } else { report.to_string() },
            verdict: findings.verdict,
            is_denied: self.flags.deny_dead_ends && !findings.dead_ends.is_empty(),
            troubles,
        })
    }
}
