//! Generates many levels and checks each against the real plugins. `surefoot-game` re-exports it.

use std::collections::HashSet;
use std::ops::Range;

use rayon::prelude::*;
use serde::Serialize;
use surefoot_course::{Findings, Mode, Request};
use surefoot_difficulty::Skill;
use surefoot_physics::Ticks;
use surefoot_replay::Replay;
use surefoot_stage::Headless;
use surefoot_tick::{Outcome, StateHash};

/// Seeds audited between two tallies, which bounds memory however long the range is.
const BATCH: u64 = 4096;

/// What an audit found.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AuditReport {
    /// Seeds tried.
    pub levels: u64,
    /// Levels generated with a proof.
    pub proven: u64,
    /// Proofs that, read back from their stored form, finished without a hit in the real plugins.
    pub replayed: u64,
    /// Dead ends in all levels.
    pub softlocks: u64,
    /// Different levels.
    pub distinct: u64,
    /// The least slack of any demanded press or release.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_slack_ticks: Option<Ticks>,
    /// The share of its attempts that the modelled player fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fail_rate: Option<f64>,
    /// Each failure, with its seed.
    pub failures: Vec<(u64, String)>,
}

impl AuditReport {
    /// Whether every level was proven, replayed, distinct and free of faults.
    pub fn passed(&self) -> bool {
        self.failures.is_empty()
    }
}

struct Audited {
    fingerprint: StateHash,
    replayed: bool,
    findings: Findings,
    fail_rate: Option<f64>,
}

/// Audits `seeds` on every core, calling `progress` after each. The thread count changes nothing.
pub fn audit(
    mode: &'static dyn Mode,
    request: &Request,
    seeds: Range<u64>,
    skill: Skill,
    progress: impl Fn() + Sync,
) -> AuditReport {
    let mut report = AuditReport::default();
    let prepared = mode.prepared(&request.hero);
    let maker = prepared.as_deref().unwrap_or(mode);
    let (mut seen, mut fail_rates) = (HashSet::new(), Vec::new());
    for first in seeds.clone().step_by(BATCH as usize) {
        let batch: Vec<u64> = (first..seeds.end.min(first.saturating_add(BATCH))).collect();
        let audit_seed = |&seed: &u64| {
            let audited = audit_one(mode, maker, &Request { seed, ..request.clone() }, skill);
            progress();
            (seed, audited)
        };
        for (seed, audited) in batch.par_iter().with_max_len(1).map(audit_seed).collect::<Vec<_>>()
        {
            report.levels += 1;
            let mut audited = match audited {
                Ok(audited) => audited,
                Err(reason) => {
                    report.failures.push((seed, reason));
                    continue;
                }
            };
            if !seen.insert(audited.fingerprint) {
                audited.findings.faults.push("the level repeats an earlier one".into());
            }
            report.proven += 1;
            report.replayed += u64::from(audited.replayed);
            report.softlocks += u64::from(audited.findings.softlocks);
            report.min_slack_ticks =
                report.min_slack_ticks.into_iter().chain(audited.findings.min_slack).min();
            report.failures.extend(audited.findings.faults.into_iter().map(|fault| (seed, fault)));
            fail_rates.extend(audited.fail_rate);
        }
    }
    report.distinct = seen.len() as u64;
    report.fail_rate =
        (!fail_rates.is_empty()).then(|| fail_rates.iter().sum::<f64>() / fail_rates.len() as f64);
    report
}

fn audit_one(
    mode: &'static dyn Mode,
    maker: &dyn Mode,
    request: &Request,
    skill: Skill,
) -> Result<Audited, String> {
    let stage = maker.generate(request, None).map_err(|error| error.0)?;
    let proof = stage.proof.ok_or("the generator gave no proof")?;
    let geometry = stage.course.geometry();
    let course = maker.load(&geometry, &request.hero)?;
    let summary =
        Headless::replay(&Replay::of(mode, request.hero.clone(), course.clone(), proof.clone()));
    let replayed = summary.outcome == Outcome::Finished && summary.hits == 0;
    let mut findings = course.examine(&request.hero, &proof);
    if !replayed {
        let (outcome, hits) = (summary.outcome, summary.hits);
        findings
            .faults
            .push(format!("the proof ended {outcome:?} with {hits} hits").to_lowercase());
    }
    if findings.softlocks > 0 {
        findings.faults.push(format!("{} dead ends", findings.softlocks));
    }
    let mut fingerprint = StateHash::default();
    fingerprint.absorb(&geometry.to_string());
    let fail_rate = stage.course.fail_rate(&request.hero, &proof, skill, request.seed);
    Ok(Audited { fingerprint, replayed, findings, fail_rate })
}
