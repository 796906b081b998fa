//! Prints results in the order of the files, as soon as all before them are in.

use std::collections::BTreeMap;

use indicatif::ProgressBar;
use surefoot_files::FileError;

use super::checked::Checked;
use super::findings::Answer;
use super::flags::Check;
use super::github;
use crate::output::{self, count};
use crate::status::Status;

pub(super) struct Queue<'a> {
    bar: ProgressBar,
    next: usize,
    early: BTreeMap<usize, Vec<Result<Checked, FileError>>>,
    verdicts: BTreeMap<Answer, usize>,
    errors: usize,
    status: Status,
    unprinted: Option<FileError>,
    flags: &'a Check,
    /// All that has been printed, for the reports that are written at the end.
    pub(super) done: Vec<Result<Checked, FileError>>,
}

impl<'a> Queue<'a> {
    pub(super) fn new(files: usize, flags: &'a Check) -> Self {
        Self {
            bar: output::progress(files as u64, "files"),
            next: 0,
            early: BTreeMap::new(),
            verdicts: BTreeMap::new(),
            errors: 0,
            status: Status::Yes,
            unprinted: None,
            flags,
            done: Vec::new(),
        }
    }

    pub(super) fn deliver(&mut self, index: usize, levels: Vec<Result<Checked, FileError>>) {
        self.bar.inc(1);
        self.early.insert(index, levels);
        while let Some(levels) = self.early.remove(&self.next) {
            self.next += 1;
            let bar = self.bar.clone();
            bar.suspend(|| {
                for level in levels {
                    match level {
                        Ok(checked) => self.print(checked),
                        Err(error) => self.complain(error),
                    }
                }
            });
        }
    }

    pub(super) fn finish(self) -> Result<Status, FileError> {
        drop(self.bar);
        if self.verdicts.values().sum::<usize>() + self.errors > 1 {
            let verdicts =
                self.verdicts.iter().map(|(verdict, levels)| format!("{levels} {verdict}"));
            let errors = (self.errors > 0).then(|| count(self.errors, "error"));
            output::remark(verdicts.chain(errors).collect::<Vec<_>>().join(", "));
        }
        self.unprinted.map_or(Ok(self.status), Err)
    }

    fn print(&mut self, mut checked: Checked) {
        let text = checked.json.take().unwrap_or_else(|| checked.text());
        self.unprinted = self.unprinted.take().or(output::print(text).err());
        self.annotate(github::of_level(&checked));
        *self.verdicts.entry(checked.verdict).or_insert(0) += 1;
        self.status = self.status.max(match checked.verdict {
            Answer::Beatable => Status::of(!checked.is_denied),
            Answer::Unbeatable => Status::No,
            Answer::Undecided => Status::Undecided,
        });
        let troubles = std::mem::take(&mut checked.troubles);
        self.done.push(Ok(checked));
        troubles.into_iter().for_each(|error| self.complain(error));
    }

    pub(super) fn complain(&mut self, error: FileError) {
        output::complain(&error);
        self.annotate(Some(github::of_error(&error)));
        self.errors += 1;
        self.status = Status::BadInput;
        self.done.push(Err(error));
    }

    fn annotate(&mut self, annotation: Option<String>) {
        match annotation.filter(|_| self.flags.github) {
            // GitHub reads both streams, and this keeps standard output JSON.
            Some(line) if self.flags.json => output::remark(line),
            Some(line) => {
                self.unprinted = self.unprinted.take().or(output::print(line + "\n").err())
            }
            None => {}
        }
    }
}
