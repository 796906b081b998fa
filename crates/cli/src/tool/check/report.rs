//! One level's result, in words or as JSON.

use std::fmt;
use std::path::Path;

use serde::Serialize;
use surefoot_levels::Import;
use surefoot_physics::{Goal, Level, Marker, Ticks, Tile, TilePos};

use super::judge::{Answer, Findings, Judge, steps};
use crate::output::{count, duration};

/// The stretches of dead ends that are spelled out without `--json`.
const STRETCHES_SHOWN: usize = 8;

#[derive(Serialize)]
pub(super) struct Report<'a> {
    file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    level: Option<&'a str>,
    verdict: Answer,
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
    left_out: Vec<String>,
    notes: Vec<String>,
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
        Self {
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

    fn write_break(&self, f: &mut fmt::Formatter<'_>, furthest: TilePos) -> fmt::Result {
        let hero = if self.verdict == Answer::Undecided { "is known to get" } else { "gets" };
        writeln!(f, "  the hero {hero} as far as {furthest}")?;
        let nearest_exit = || match self.goal {
            Goal::Tiles(exits) => exits.iter().copied().min_by_key(|&exit| steps(furthest, exit)),
            Goal::Right | Goal::Top => None,
        };
        let Some(beyond) = self.unreached.or_else(nearest_exit) else {
            return writeln!(f, "  the way breaks between there and the goal");
        };
        let sides =
            [(beyond.x - furthest.x, "right", "left"), (beyond.y - furthest.y, "down", "up")];
        let offsets =
            sides.into_iter().filter(|(tiles, ..)| *tiles != 0).map(|(tiles, more, less)| {
                format!("{} {}", tiles.abs(), if tiles > 0 { more } else { less })
            });
        let offsets = offsets.collect::<Vec<_>>().join(" and ");
        writeln!(f, "  the way breaks between there and {beyond}, {offsets}")
    }
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.level.map(|name| format!("#{name}")).unwrap_or_default();
        write!(f, "{}{name}: {}", self.file, self.verdict)?;
        match (self.hero, self.ticks) {
            (Some(hero), Some(ticks)) => writeln!(f, " for hero {hero}, in {}", duration(ticks))?,
            (Some(hero), None) => writeln!(f, " for hero {hero}")?,
            (None, _) => writeln!(f, " (this rests on arcs, not on physics)")?,
        }
        if self.verdict == Answer::Undecided {
            writeln!(f, "  the search ran out of budget; a larger --budget may decide it")?;
        }
        self.furthest.map(|furthest| self.write_break(f, furthest)).transpose()?;
        match self.dead_ends {
            Some([]) => writeln!(f, "  no dead ends")?,
            Some(tiles) => writeln!(f, "  dead ends: {}", stretches(tiles))?,
            None => {}
        }
        if !self.left_out.is_empty() {
            writeln!(f, "  left out: {}", self.left_out.join("; "))?;
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "  note: {note}"))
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
fn unproved(level: &Level) -> impl Iterator<Item = String> {
    let enemies = level.markers.values().filter(|marker| **marker != Marker::Checkpoint).count();
    let cracked = level.grid.rows().flatten().filter(|tile| **tile == Tile::Cracked).count();
    let enemies = (enemies > 0).then(|| format!("enemies ({enemies})"));
    let shooting = (cracked > 0)
        .then(|| format!("shooting ({} taken as solid)", count(cracked, "cracked block")));
    enemies.into_iter().chain(shooting)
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
