//! One level's result, in words or as JSON.

use std::fmt;
use std::path::Path;

use serde::Serialize;
use surefoot_files::printable;
use surefoot_levels::{Import, Unknown};
use surefoot_physics::{Goal, Level, Marker, Ticks, TilePos};

use super::findings::{Answer, Findings, Help, steps};
use super::judge::Judge;
use crate::output::duration;

/// The stretches of dead ends that are spelled out without `--json`.
const STRETCHES_SHOWN: usize = 8;
/// The things that one line lists without `--json`.
const THINGS_SHOWN: usize = 4;

#[derive(Serialize)]
pub(super) struct Report<'a> {
    file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<&'a str>,
    verdict: Answer,
    #[serde(skip_serializing_if = "Option::is_none")]
    because: Option<&'static str>,
    rests_on: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    hero: Option<&'a str>,
    size: [i32; 2],
    start: TilePos,
    goal: &'a Goal,
    #[serde(skip_serializing_if = "Option::is_none")]
    ticks: Option<Ticks>,
    #[serde(skip_serializing_if = "Option::is_none")]
    furthest: Option<TilePos>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unreached: Option<TilePos>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dead_ends: Option<&'a [TilePos]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    would_help: &'a [Help],
    #[serde(skip_serializing_if = "Option::is_none")]
    to_collect: Option<usize>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    uncollected: &'a [TilePos],
    /// Those that keep it undecided come first.
    unknown: Vec<Doubt<'a>>,
    left_out: Vec<String>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Doubt<'a> {
    what: &'a str,
    remedy: &'a str,
    /// Its tile nearest to where the hero gets.
    at: TilePos,
    tiles: usize,
    decides: bool,
}

impl<'a> Report<'a> {
    pub(super) fn new(
        file: &Path,
        import: &'a Import,
        judge: &'a Judge,
        findings: &'a Findings,
    ) -> Self {
        let level = &import.level;
        let (rests_on, hero) = match judge {
            Judge::Physics { hero, .. } => ("physics", Some(&*hero.name)),
            Judge::Arcs(_) => ("arcs", None),
        };
        let knows_dead_ends = findings.is_surveyed && findings.verdict == Answer::Beatable;
        let held_by = &findings.held_by;
        let doubt = |unknown: &'a Unknown| {
            let from = findings.furthest.unwrap_or(level.start);
            let at =
                unknown.tiles.iter().copied().min_by_key(|&at| steps(from, at)).unwrap_or(from);
            Doubt {
                what: &unknown.what,
                remedy: &unknown.remedy,
                at,
                tiles: unknown.tiles.len(),
                decides: held_by.contains(unknown),
            }
        };
        let others = import.unknown.iter().filter(|unknown| !held_by.contains(unknown));
        let because = if held_by.is_empty() { "budget" } else { "unknown" };
        Self {
            because: (findings.verdict == Answer::Undecided).then_some(because),
            would_help: &findings.would_help,
            to_collect: Some(import.to_collect.len()).filter(|&things| things > 0),
            uncollected: &findings.uncollected,
            unknown: held_by.iter().chain(others).map(doubt).collect(),
            file: file.display().to_string(),
            level: import.name.as_deref(),
            verdict: findings.verdict,
            rests_on,
            hero,
            size: [level.grid.width(), level.grid.height()],
            start: level.start,
            goal: &level.goal,
            ticks: findings.proof.as_ref().map(|proof| proof.ticks()),
            furthest: findings.furthest,
            unreached: findings.unreached,
            dead_ends: knows_dead_ends.then_some(&findings.dead_ends),
            left_out: import.left_out.iter().cloned().chain(unproved(level)).collect(),
            notes: import.notes.clone(),
        }
    }

    pub(super) fn note(&mut self, note: &str) {
        self.notes.push(note.into());
    }

    /// The file, and the level within it.
    pub(super) fn name(&self) -> String {
        let level = self.level.map(|name| format!("#{name}")).unwrap_or_default();
        printable(&format!("{}{level}", self.file))
    }

    /// The verdict, and then what matters about it, most important first.
    pub(super) fn lines(&self) -> Vec<String> {
        let mut lines = vec![self.headline()];
        let (deciding, others): (Vec<_>, Vec<_>) = self.unknown.iter().partition(|it| it.decides);
        let rest = deciding
            .iter()
            .skip(1)
            .map(|it| format!("also on {} (at {}); settle it with {}", it.what, it.at, it.remedy));
        lines.extend(rest.take(THINGS_SHOWN));
        lines.extend(
            deciding
                .len()
                .checked_sub(THINGS_SHOWN + 2)
                .map(|more| format!("and on {} more, which --json lists", more + 1)),
        );
        if self.because == Some("budget") {
            lines.push("the search ran out of budget; a larger --budget may decide it".into());
        }
        lines.extend(self.to_collect.map(|things| match self.uncollected {
            [] => format!("each of the {things} to collect can be reached from the start"),
            left => format!(
                "{} of the {things} to collect have no proven way: {}",
                left.len(),
                stretches(left)
            ),
        }));
        if let Some(furthest) = self.furthest {
            let hero = if self.verdict == Answer::Undecided { "is known to get" } else { "gets" };
            lines.extend([
                format!("the hero {hero} as far as {furthest}"),
                self.way_breaks(furthest),
            ]);
        }
        if !self.would_help.is_empty() {
            let abilities: Vec<_> = self
                .would_help
                .iter()
                .map(|it| format!("{} ({})", it.ability, it.setting))
                .collect();
            lines.push(format!("it would be beatable with {}", abilities.join(", or with ")));
        }
        lines.extend(self.dead_ends.map(|tiles| match tiles {
            [] => "no dead ends".into(),
            _ => format!("dead ends: {}", stretches(tiles)),
        }));
        if !others.is_empty() {
            lines.push(format!(
                "unknown: {}",
                folded(others.iter().map(|it| format!("{} (at {})", it.what, it.at)))
            ));
        }
        lines.extend(self.notes.iter().map(|note| format!("note: {note}")));
        if !self.left_out.is_empty() {
            lines.push(format!("left out: {}", folded(self.left_out.iter().cloned())));
        }
        lines.iter().map(|line| printable(line)).collect()
    }

    fn headline(&self) -> String {
        let verdict = self.verdict;
        let mut line = match (self.hero, self.ticks) {
            (Some(hero), Some(ticks)) => {
                format!("{verdict} for hero {hero}, in {}", duration(ticks))
            }
            (Some(hero), None) => format!("{verdict} for hero {hero}"),
            (None, _) => format!("{verdict} (this rests on arcs, not on physics)"),
        };
        if let Some(first) = self.unknown.first().filter(|it| it.decides) {
            line += &format!(
                ": it depends on {} (at {}); settle it with {}",
                first.what, first.at, first.remedy
            );
        }
        line
    }

    fn way_breaks(&self, furthest: TilePos) -> String {
        let nearest_exit = || match self.goal {
            Goal::Tiles(exits) => {
                let wanted = if self.uncollected.is_empty() { exits } else { self.uncollected };
                wanted.iter().copied().min_by_key(|&exit| steps(furthest, exit))
            }
            Goal::Right | Goal::Top => None,
        };
        let Some(beyond) = self.unreached.or_else(nearest_exit) else {
            return "the way breaks between there and the goal".into();
        };
        let sides =
            [(beyond.x - furthest.x, "right", "left"), (beyond.y - furthest.y, "down", "up")];
        let offsets =
            sides.into_iter().filter(|(tiles, ..)| *tiles != 0).map(|(tiles, more, less)| {
                format!("{} {}", tiles.abs(), if tiles > 0 { more } else { less })
            });
        let offsets = offsets.collect::<Vec<_>>().join(" and ");
        format!("the way breaks between there and {beyond}, {offsets}")
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Beatable => "beatable",
            Self::Unbeatable => "unbeatable",
            Self::Undecided => "undecided",
        })
    }
}

/// What our own levels can hold that the prover does not judge.
fn unproved(level: &Level) -> Option<String> {
    let enemies = level.markers.values().filter(|marker| **marker != Marker::Checkpoint).count();
    (enemies > 0).then(|| format!("enemies ({enemies})"))
}

/// The first few items, on one line.
fn folded(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(THINGS_SHOWN);
    let more = (more > 0).then(|| format!("and {more} more, which --json lists"));
    items.take(THINGS_SHOWN).chain(more).collect::<Vec<_>>().join("; ")
}

/// Such as `3,7 to 5,7; 9,2`.
fn stretches(tiles: &[TilePos]) -> String {
    let mut tiles = tiles.to_vec();
    tiles.sort_by_key(|at| (at.y, at.x));
    let mut stretches: Vec<&[TilePos]> = tiles.chunk_by(|a, b| a.offset(1, 0) == *b).collect();
    stretches.sort();
    let shown = stretches.iter().take(STRETCHES_SHOWN).map(|stretch| match stretch {
        [first, .., last] => format!("{first} to {last}"),
        _ => stretch[0].to_string(),
    });
    let more = stretches.len().saturating_sub(STRETCHES_SHOWN);
    let more = (more > 0).then(|| format!("and {more} more, which --json lists"));
    shown.chain(more).collect::<Vec<_>>().join("; ")
}
