//! Runs the real generator again, with a trace, for the level being played.

use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy_egui::egui::Ui;
use surefoot_game::{Mode, Request, Run, Source};
use surefoot_sketch::{StepKind, Trace};

use crate::controls::{note, problem};
use crate::newest::Derived;
use crate::tuning::Tuning;

/// How a level came to be, or failed to.
pub(crate) struct Account {
    pub(crate) trace: Trace,
    /// The time to generate it without a trace, as the game does.
    pub(crate) took: Duration,
    pub(crate) failed: bool,
    pub(crate) parts: Vec<Part>,
    /// Each reason for throwing a try away and how often it did, the commonest first.
    pub(crate) reasons: Vec<(String, usize)>,
}

/// The steps of one chunk, zone or phase.
pub(crate) struct Part {
    pub(crate) name: String,
    pub(crate) first_step: usize,
    pub(crate) kept: usize,
    pub(crate) rejected: usize,
}

impl Account {
    fn of(mode: &dyn Mode, request: &Request) -> Self {
        let began = Instant::now();
        let failed = mode.generate(request, None).is_err();
        let took = began.elapsed();
        let mut trace = Trace::default();
        // The same request fails in the same way, and the steps that led there are worth seeing.
        mode.generate(request, Some(&mut trace)).ok();
        let (mut parts, mut reasons) = (Vec::<Part>::new(), Vec::<(String, usize)>::new());
        for (index, step) in trace.steps.iter().enumerate() {
            let part = parts.iter().rposition(|part| part.name == step.part).unwrap_or_else(|| {
                parts.push(Part {
                    name: step.part.clone(),
                    first_step: index,
                    kept: 0,
                    rejected: 0,
                });
                parts.len() - 1
            });
            match &step.kind {
                StepKind::Accepted => parts[part].kept += 1,
                StepKind::Rejected(reason) => {
                    parts[part].rejected += 1;
                    match reasons.iter_mut().find(|(known, _)| known == reason) {
                        Some((_, count)) => *count += 1,
                        None => reasons.push((reason.clone(), 1)),
                    }
                }
                StepKind::Build | StepKind::Test => {}
            }
        }
        reasons.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        Self { trace, took, failed, parts, reasons }
    }
}

#[derive(Default)]
pub(crate) struct Generation {
    account: Derived<(&'static str, Request), Account>,
    /// Counts the accounts that have come in.
    pub(crate) edition: u32,
}

impl Generation {
    pub(crate) fn is_busy(&self) -> bool {
        self.account.is_busy()
    }

    pub(crate) fn forget(&mut self) {
        self.account = default();
    }

    pub(crate) fn account(&self) -> Option<&Account> {
        self.account.value()
    }

    /// Follows the draft, or says in `ui` why there is no account to show. Tells whether there is.
    pub(crate) fn follow(&mut self, ui: &mut Ui, tuning: &mut Tuning, world: &World) -> bool {
        if !matches!(world.resource::<Run>().spec.source, Source::Generator) {
            self.forget();
            note(
                ui,
                "This level was loaded or kept, not generated, so there is nothing to retrace.",
            );
            if ui.button("Generate a level").clicked() {
                tuning.regenerate();
            }
            return false;
        }
        let (mode, key) = (tuning.mode, (tuning.mode.about().name, tuning.draft.clone()));
        let fresh = self.account.follow(&key, move |(_, request)| Account::of(mode, &request));
        self.edition += u32::from(fresh);
        match self.account() {
            None => note(ui, "Running the generator again and noting each step…"),
            Some(account) if account.failed => {
                problem(ui, "These are the tries that gave no level.")
            }
            Some(_) => {}
        }
        self.account().is_some()
    }
}
