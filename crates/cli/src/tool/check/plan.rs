//! Which files are checked, and with what: the flags over each one's project file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use surefoot_files::{FileError, parse_json, read_text};
use surefoot_levels::{Legend, Options, whole_levels};
use surefoot_physics::Hero;
use surefoot_reachability::Arcs;

use super::flags::Check;
use super::judge::Judge;
use crate::inputs::{self, resolved};
use crate::project::Project;

pub(super) struct Job {
    pub(super) file: PathBuf,
    pub(super) options: Options,
    pub(super) judge: Arc<Judge>,
    /// Its place among the plan's projects.
    pub(super) project: Option<usize>,
}

pub(super) struct Plan {
    pub(super) jobs: Vec<Result<Job, FileError>>,
    /// Each with whether all of its levels are checked.
    pub(super) projects: Vec<(Project, bool)>,
}

struct Planner<'a> {
    flags: &'a Check,
    /// Of the flags alone.
    options: Options,
    /// The one that the flags ask for, whatever a project says.
    judge: Option<Arc<Judge>>,
    judges: Vec<Arc<Judge>>,
    projects: Vec<(Project, bool)>,
    by_folder: BTreeMap<PathBuf, Option<usize>>,
}

impl Plan {
    pub(super) fn of(flags: &Check) -> Result<Self, FileError> {
        let mut planner = Planner::new(flags)?;
        let mut found = Vec::new();
        for argument in &flags.files {
            for file in inputs::gather(std::slice::from_ref(argument)) {
                let project = file.as_ref().map_or(Ok(None), |file| planner.project_of(file))?;
                let is_skipped = |file: &PathBuf| {
                    file != argument && project.is_some_and(|it| planner.projects[it].0.skips(file))
                };
                if !file.as_ref().is_ok_and(is_skipped) {
                    found.push((file, project));
                }
            }
        }
        if found.is_empty() {
            return Err(
                FileError::new("the project file skips every level").help("change its `skip`")
            );
        }
        let mut wholes = BTreeSet::new();
        for project in found.iter().map(|(_, project)| *project).collect::<BTreeSet<_>>() {
            let files = found
                .iter()
                .filter(|(_, its)| *its == project)
                .filter_map(|(file, _)| file.clone().ok());
            wholes.extend(whole_levels(
                files.collect(),
                &planner.settings(Path::new(""), project)?.0,
            ));
        }
        found.retain(|(file, _)| file.as_ref().map_or(true, |file| wholes.contains(file)));
        let is_for_several = found.len() > 1;
        let mut jobs: Vec<_> =
            found.into_iter().map(|(file, project)| planner.job(file?, project)).collect();
        jobs.iter_mut().flatten().for_each(|job| job.options.is_for_several = is_for_several);
        Ok(Self { jobs, projects: planner.projects })
    }
}

impl<'a> Planner<'a> {
    fn new(flags: &'a Check) -> Result<Self, FileError> {
        let mut options = flags.level.options()?;
        let judge = match (&flags.arcs, &flags.hero) {
            (Some(path), _) => {
                let arcs: Arcs =
                    parse_json(&read_text(path)?).map_err(|error| error.in_file(path))?;
                let letters = arcs.solid_letters();
                let legend = (!letters.is_empty())
                    .then(|| Legend::of_solid_letters(letters.iter().copied()));
                options.legend = options.legend.or(legend);
                Some(Judge::Arcs(arcs))
            }
            (_, Some(hero)) => Some(Judge::of_hero(Hero::load(hero)?, flags.budget)),
            _ => None,
        };
        let (judges, projects, by_folder) = Default::default();
        Ok(Self { flags, options, judge: judge.map(Arc::new), judges, projects, by_folder })
    }

    fn project_of(&mut self, file: &Path) -> Result<Option<usize>, FileError> {
        let folder = file.parent().unwrap_or(file).to_owned();
        if let Some(&known) = self.by_folder.get(&folder) {
            return Ok(known);
        }
        let Some(path) = Project::file_for(file) else {
            return Ok(*self.by_folder.entry(folder).or_default());
        };
        let known = self
            .projects
            .iter()
            .position(|(project, _)| resolved(&project.path) == resolved(&path));
        if known.is_none() {
            let project = Project::load(&path)?;
            let is_whole =
                self.flags.files.iter().any(|given| project.root.starts_with(resolved(given)));
            self.projects.push((project, is_whole && self.flags.level.level_name.is_none()));
        }
        Ok(*self.by_folder.entry(folder).or_insert(known.or(Some(self.projects.len() - 1))))
    }

    fn settings(&self, file: &Path, project: Option<usize>) -> Result<(Options, Hero), FileError> {
        let Some(project) = project else { return Ok((self.options.clone(), Hero::default())) };
        let (options, hero) = self.projects[project].0.settings_for(file);
        let mut options = self.flags.level.over(options)?;
        options.legend = options.legend.or_else(|| self.options.legend.clone());
        Ok((options, hero.cloned().unwrap_or_default()))
    }

    fn job(&mut self, file: PathBuf, project: Option<usize>) -> Result<Job, FileError> {
        let (options, hero) = self.settings(&file, project)?;
        let known =
            self.judge.as_ref().or_else(|| self.judges.iter().find(|it| it.hero() == Some(&hero)));
        let judge = known.cloned().unwrap_or_else(|| {
            self.judges.push(Arc::new(Judge::of_hero(hero, self.flags.budget)));
            self.judges[self.judges.len() - 1].clone()
        });
        Ok(Job { file, options, judge, project })
    }
}
