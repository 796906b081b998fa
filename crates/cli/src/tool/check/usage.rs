//! Which rules have named something. One that names nothing in any level is a slip.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_levels::Levels;

use super::plan::{Job, Plan};

/// By project, or `None` for the levels that have none.
#[derive(Default)]
pub(super) struct Usage(BTreeMap<Option<usize>, Tally>);

#[derive(Default)]
struct Tally {
    used: BTreeSet<String>,
    /// Of the flags' rules.
    idle: BTreeSet<String>,
    /// A level that could not be read might have used any rule.
    has_gaps: bool,
}

impl Usage {
    pub(super) fn add(&mut self, job: &Job, levels: &Levels) {
        let tally = self.0.entry(job.project).or_default();
        tally.has_gaps |= levels.iter().any(Result::is_err);
        let is_shared =
            |name: &&String| job.options.rules.iter().any(|it| it.is_shared && it.name == **name);
        for level in levels.iter().flatten() {
            tally.used.extend(level.rules_used.iter().cloned());
            tally.idle.extend(level.rules_idle.iter().filter(|name| !is_shared(name)).cloned());
        }
    }

    pub(super) fn slips(&self, plan: &Plan) -> Vec<FileError> {
        let tallies = || self.0.values();
        let is_unused =
            |name: &&String| tallies().all(|it| !it.has_gaps && !it.used.contains(*name));
        let idle: BTreeSet<_> = tallies().flat_map(|it| &it.idle).filter(is_unused).collect();
        let of_flag =
            |name| FileError::new(format!("{name:?}, given to a flag, names nothing in any level"));
        let mut slips: Vec<_> = idle.into_iter().map(of_flag).collect();
        for (index, (project, is_whole)) in plan.projects.iter().enumerate() {
            let Some(tally) = self.0.get(&Some(index)).filter(|it| *is_whole && !it.has_gaps)
            else {
                continue;
            };
            let its = plan.jobs.iter().flatten().filter(|job| job.project == Some(index));
            slips.extend(
                project.idle_settings(
                    &its.map(|job| job.file.clone()).collect::<Vec<_>>(),
                    &tally.used,
                ),
            );
        }
        slips
    }
}
