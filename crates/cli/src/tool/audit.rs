//! `surefoot-cli audit`.

use std::ops::Range;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use surefoot_difficulty::Skill;
use surefoot_files::FileError;
use surefoot_flags::RecipeArgs;
use surefoot_game::{AuditReport, audit};

use crate::generate::required_mode;
use crate::output::{self, count};
use crate::status::Status;

/// The failures that are spelled out without `--json`.
const FAILURES_SHOWN: usize = 20;

#[derive(Args)]
pub(crate) struct Audit {
    /// The seeds from A up to B, which is left out
    #[arg(long, value_name = "A..B", default_value = "0..100", value_parser = seeds)]
    #[arg(allow_hyphen_values = true)]
    seeds: Range<u64>,
    #[command(flatten)]
    recipe: RecipeArgs,
    /// The modelled player whose fail rate is reported
    #[arg(long, default_value = "middling", value_parser = skill_parser())]
    skill: Skill,
    /// Prints one JSON object
    #[arg(long)]
    json: bool,
}

impl Audit {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let mode = required_mode(&self.recipe)?;
        let request = self.recipe.request(mode, self.seeds.start)?;
        let bar = output::progress(self.seeds.end - self.seeds.start, "levels");
        let report = audit(mode, &request, self.seeds.clone(), self.skill, || bar.inc(1));
        drop(bar);
        let (about, Range { start, end }) = (mode.about(), self.seeds);
        let mut heading =
            format!("{}, seeds {start}..{end}, difficulty {}", about.name, request.difficulty);
        if about.uses_hero {
            heading += &format!(", hero {}", request.hero.name);
        }
        output::print(if self.json {
            output::json_line(&report)
        } else {
            table(&heading, &report)
        })?;
        Ok(Status::of(report.passed()))
    }
}

fn table(heading: &str, report: &AuditReport) -> String {
    let counts = [
        ("levels", report.levels),
        ("proven", report.proven),
        ("replayed", report.replayed),
        ("distinct", report.distinct),
        ("dead ends", report.softlocks),
    ];
    let mut rows = counts.map(|(name, number)| (name, number.to_string())).to_vec();
    rows.extend(
        report.min_slack_ticks.map(|ticks| ("least slack", count(ticks.0 as usize, "tick"))),
    );
    rows.extend(report.fail_rate.map(|rate| ("fail rate", format!("{:.1}%", rate * 100.0))));

    let mut lines = vec![heading.to_owned()];
    lines.extend(rows.iter().map(|(name, value)| format!("  {name:<12} {value}")));
    let failures = report.failures.iter().take(FAILURES_SHOWN);
    lines.extend(failures.map(|(seed, reason)| format!("seed {seed}: {reason}")));
    lines.push(match report.failures.len() {
        0 => "passed".to_owned(),
        all @ ..=FAILURES_SHOWN => format!("failed: {}", count(all, "failure")),
        all => format!("failed: {all} failures; --json lists them all"),
    });
    lines.join("\n") + "\n"
}

fn seeds(text: &str) -> Result<Range<u64>, &'static str> {
    let number = |digits: &str| digits.trim().parse::<u64>().ok();
    match text.split_once("..").and_then(|(start, end)| Some(number(start)?..number(end)?)) {
        Some(range) if range.is_empty() => {
            Err("the range is empty: B is left out, so it must be above A")
        }
        Some(range) => Ok(range),
        None => Err("write two whole numbers as A..B, such as 0..100"),
    }
}

fn skill_parser() -> impl TypedValueParser<Value = Skill> {
    PossibleValuesParser::new(Skill::NAMED.map(|(name, _)| name)).try_map(|name| {
        let named = Skill::NAMED.into_iter().find(|(known, _)| *known == name);
        named.map(|(_, skill)| skill).ok_or("no such skill")
    })
}
