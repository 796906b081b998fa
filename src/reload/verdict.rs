//! A level file's verdict in a sentence.

use surefoot_levels::Import;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_reachability::{Survey, Verdict};

pub(super) fn of(_import: &Import, survey: &Survey) -> String {
    let broken = survey.way_breaks.map(|gap| format!(" The way breaks after {}.", gap.from));
    let broken = broken.unwrap_or_default();
    match (&survey.verdict, survey.dead_ends.first()) {
        (Verdict::Beatable(proof), dead_end) => {
            let seconds = f64::from(proof.ticks().0) / f64::from(TICKS_PER_SECOND);
            let dead_end = dead_end.map(|at| format!(", with a dead end at {at}"));
            format!("Beatable in {seconds:.1} s{}.", dead_end.unwrap_or_default())
        }
        (Verdict::Unbeatable, _) => format!("Unbeatable.{broken}"),
        (Verdict::Undecided, _) => {
            format!("Undecided: surefoot-cli check searches longer.{broken}")
        }
    }
}
