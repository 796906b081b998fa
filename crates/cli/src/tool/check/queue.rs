//! Prints results in the order of the files, as soon as all before them are in.

use std::collections::BTreeMap;

use indicatif::ProgressBar;
use surefoot_files::FileError;

use super::judge::Answer;
use crate::output::{self, count};
use crate::status::Status;

/// One level's result.
pub(super) struct Checked {
    pub(super) text: String,
    pub(super) verdict: Answer,
    /// Whether it fails whatever its verdict.
    pub(super) is_denied: bool,
    /// Why its proof or its image could not be written.
    pub(super) troubles: Vec<FileError>,
}

pub(super) struct Queue {
    bar: ProgressBar,
    next: usize,
    early: BTreeMap<usize, Vec<Result<Checked, FileError>>>,
    verdicts: BTreeMap<Answer, usize>,
    errors: usize,
    status: Status,
    unprinted: Option<FileError>,
}

impl Queue {
    pub(super) fn new(files: usize) -> Self {
        Self {
            bar: output::progress(files as u64, "files"),
            next: 0,
            early: BTreeMap::new(),
            verdicts: BTreeMap::new(),
            errors: 0,
            status: Status::Yes,
            unprinted: None,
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
                        Err(error) => self.complain(&error),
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

    fn print(&mut self, checked: Checked) {
        self.unprinted = self.unprinted.take().or(output::print(checked.text).err());
        *self.verdicts.entry(checked.verdict).or_insert(0) += 1;
        self.status = self.status.max(match checked.verdict {
            Answer::Beatable => Status::of(!checked.is_denied),
            Answer::Unbeatable => Status::No,
            Answer::Undecided => Status::Undecided,
        });
        checked.troubles.iter().for_each(|error| self.complain(error));
    }

    fn complain(&mut self, error: &FileError) {
        output::complain(error);
        self.errors += 1;
        self.status = Status::BadInput;
    }
}
