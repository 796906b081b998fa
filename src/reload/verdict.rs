//! A level file's verdict in a sentence.

use surefoot_levels::Import;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_reachability::{Surveyed, Verdict};

/// Undecided wherever the file has something that the level in play lacks, and that could matter.
pub(super) fn of(import: &Import, Surveyed { survey, prover, .. }: &Surveyed) -> String {
    let unknown = match &survey.verdict {
        Verdict::Beatable(proof) => import.in_the_way(prover.get().motion(), proof),
        _ => import.within_reach(|at| survey.envelope.contains(at)).first().copied(),
    };
    if let Some(unknown) = unknown {
        return format!("Undecided, because of {}. Try {}.", unknown.what, unknown.remedy);
    }
    let broken = survey.way_breaks.map(|gap| format!(" The way breaks after {}.", gap.from));
    let broken = broken.unwrap_or_default();
    match &survey.verdict {
        Verdict::Beatable(_) if import.to_collect.len() > 1 => {
            "Undecided: here any one of the goals ends the level. surefoot-cli check asks for all."
                .into()
        }
        Verdict::Beatable(proof) => {
            let seconds = f64::from(proof.ticks().0) / f64::from(TICKS_PER_SECOND);
            let dead_end = survey.dead_ends.first().map(|at| format!(", with a dead end at {at}"));
            format!("Beatable in {seconds:.1} s{}.", dead_end.unwrap_or_default())
        }
        Verdict::Unbeatable => format!("Unbeatable.{broken}"),
        Verdict::Undecided => format!("Undecided: surefoot-cli check searches longer.{broken}"),
    }
}
