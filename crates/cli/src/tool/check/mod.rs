//! `surefoot-cli check`: many files, every core, results in the order given.

mod arcs;
mod checked;
mod findings;
mod flags;
mod github;
mod judge;
mod markup;
mod outlet;
mod picture;
mod plan;
mod queue;
mod report;
mod usage;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use rayon::prelude::*;
use surefoot_files::{FileError, printable, write_atomic};
use surefoot_levels::Import;

use self::checked::Checked;
pub(crate) use self::flags::Check;
use self::outlet::Outlet;
use self::plan::{Job, Plan};
use self::queue::Queue;
use self::usage::Usage;
use crate::output::{self, json_line};
use crate::status::Status;

/// All that is the same for every file.
struct Checker<'a> {
    flags: &'a Check,
    proofs: Option<Outlet>,
    images: Option<Outlet>,
    usage: Mutex<Usage>,
}

impl Check {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let plan = Plan::of(&self)?;
        let Plan { jobs, projects } = &plan;
        let found: Vec<&Path> = jobs.iter().flatten().map(|job| &*job.file).collect();
        let outlet = |flag, path: &Option<PathBuf>, extension| {
            path.as_ref().map(|path| Outlet::new(flag, path, extension, &found)).transpose()
        };
        let proofs = outlet("--proof", &self.proof, "json")?;
        let images = outlet("--image", &self.image, "png")?;
        self.junit.iter().try_for_each(|path| outlet::spare_levels("--junit", path, &found))?;
        self.keep_outputs_apart()?;
        for (project, _) in projects {
            output::remark(format_args!("using {}", printable(&project.path.to_string_lossy())));
        }
        let checker = Checker { flags: &self, proofs, images, usage: Mutex::default() };

        let queue = Mutex::new(Queue::new(jobs.len(), &self));
        jobs.iter().enumerate().par_bridge().for_each(|(index, job)| {
            let checked =
                job.as_ref().map_err(FileError::clone).and_then(|job| checker.check_file(job));
            let checked = checked.unwrap_or_else(|error| vec![Err(error)]);
            queue.lock().expect("printing does not panic").deliver(index, checked);
        });
        let mut queue = queue.into_inner().expect("printing does not panic");

        let usage = checker.usage.into_inner().expect("counting does not panic");
        usage.slips(&plan).into_iter().for_each(|error| queue.complain(error));
        let index = checker
            .images
            .as_ref()
            .and_then(Outlet::folder)
            .map(|it| markup::write_index(it, &queue.done));
        index
            .and_then(Result::err)
            .into_iter()
            .for_each(|error| output::remark(format_args!("note: {error}")));
        let junit = self
            .junit
            .as_ref()
            .map(|path| write_atomic(path, markup::junit(&queue.done).as_bytes()));
        junit.and_then(Result::err).into_iter().for_each(|error| queue.complain(error));
        queue.finish()
    }

    fn keep_outputs_apart(&self) -> Result<(), FileError> {
        let (proof, image, junit) =
            (("--proof", &self.proof), ("--image", &self.image), ("--junit", &self.junit));
        for ((one, path), (other, its)) in [(proof, image), (proof, junit), (image, junit)] {
            if path == its && path.as_ref().is_some_and(|path| !path.is_dir()) {
                return Err(FileError::new(format!("{one} and {other} name the same file")));
            }
        }
        Ok(())
    }
}

impl Checker<'_> {
    fn check_file(&self, job: &Job) -> Result<Vec<Result<Checked, FileError>>, FileError> {
        let levels =
            surefoot_levels::read(&job.file, &job.options).unwrap_or_else(|error| vec![Err(error)]);
        self.usage.lock().expect("counting does not panic").add(job, &levels);
        for outlet in self.proofs.iter().chain(&self.images) {
            outlet.admit(levels.len()).map_err(|error| error.in_file(&job.file))?;
        }
        let labels =
            outlet::labels(levels.iter().map(|level| level.as_ref().ok()?.name.as_deref()));
        let check = |(import, label): (Result<Import, _>, Option<String>)| {
            Ok(self.check_level(job, &import?, label.as_deref()))
        };
        Ok(levels.into_par_iter().zip(labels).map(check).collect())
    }

    fn check_level(&self, job: &Job, import: &Import, label: Option<&str>) -> Checked {
        let Job { file, judge, .. } = job;
        let findings = judge.examine(import, self.flags.quick);
        let (mut troubles, mut image) = (Vec::new(), None);
        if let Some(images) = &self.images {
            let png = picture::draw(import, &findings).map_err(|error| error.in_file(file));
            image = png
                .and_then(|png| images.write(file, label, &png))
                .map_err(|it| troubles.push(it))
                .ok();
        }
        let mut report = report::Report::new(file, import, judge, &findings);
        if let Some(proofs) = &self.proofs {
            match judge.replay(import, &findings) {
                Some(replay) => {
                    troubles.extend(proofs.write(file, label, replay.to_json().as_bytes()).err())
                }
                None => report.note("there is no proof to write"),
            }
        }
        Checked {
            file: file.clone(),
            name: report.name(),
            lines: report.lines(),
            json: self.flags.json.then(|| json_line(&report)),
            verdict: findings.verdict,
            is_denied: self.flags.deny_dead_ends && !findings.dead_ends.is_empty(),
            image,
            troubles,
        }
    }
}
