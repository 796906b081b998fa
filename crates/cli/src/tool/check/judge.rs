//! Physics or arcs, behind one answer.

use std::path::Path;

use serde::Serialize;
use surefoot_climber::{Climber, stage_of};
use surefoot_files::{FileError, parse_json, read_text};
use surefoot_game::Replay;
use surefoot_levels::Legend;
use surefoot_physics::{Goal, Hero, Inputs, Level, Marker, Point, Tile, TilePos, Tiles};
use surefoot_reachability::{Arcs, Prover, Verdict};

pub(super) enum Judge {
    Physics { hero: Hero, prover: Box<Prover> },
    Arcs(Arcs),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Answer {
    Beatable,
    Unbeatable,
    #[default]
    Undecided,
}

/// Lists are sorted by column, then row.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) verdict: Answer,
    pub(super) proof: Option<Inputs>,
    /// Whether more than the verdict was looked for.
    pub(super) is_surveyed: bool,
    pub(super) path: Vec<Point>,
    pub(super) reached: Vec<TilePos>,
    pub(super) standing: Vec<TilePos>,
    pub(super) out_of_reach: Vec<TilePos>,
    pub(super) dead_ends: Vec<TilePos>,
    /// Without a way to the goal: the standing place nearest to it that the hero gets to.
    pub(super) furthest: Option<TilePos>,
    /// The nearest standing place beyond that.
    pub(super) unreached: Option<TilePos>,
}

impl Judge {
    pub(super) fn load(hero: &Path, arcs: Option<&Path>, budget: usize) -> Result<Self, FileError> {
        if let Some(path) = arcs {
            return parse_json(&read_text(path)?)
                .map(Self::Arcs)
                .map_err(|error| error.in_file(path));
        }
        let hero = Hero::load(hero)?;
        Ok(Self::Physics { prover: Box::new(Prover::new(&hero).with_budget(budget)), hero })
    }

    /// The legend that comes with the arcs, if they name solid letters.
    pub(super) fn legend(&self) -> Option<Legend> {
        let Self::Arcs(arcs) = self else { return None };
        let letters = arcs.solid_letters();
        (!letters.is_empty()).then(|| Legend::of_solid_letters(letters.iter().copied()))
    }

    pub(super) fn examine(&self, level: &Level, only_verdict: bool) -> Findings {
        match self {
            Self::Physics { prover, .. } if only_verdict => Findings::of(prover.check(level)),
            Self::Physics { prover, .. } => {
                let mut survey = prover.survey(level);
                // The top of a closed level's roof can be stood on, but nobody meant it to be.
                let is_inside = |at: &TilePos| level.grid.contains(*at);
                survey.out_of_reach.retain(is_inside);
                Findings {
                    is_surveyed: true,
                    path: survey.path,
                    reached: survey.reached,
                    standing: survey.standing,
                    out_of_reach: survey.out_of_reach,
                    dead_ends: survey.dead_ends,
                    furthest: survey.way_breaks.map(|way| way.from),
                    unreached: survey.way_breaks.and_then(|way| way.to).filter(is_inside),
                    ..Findings::of(survey.verdict)
                }
            }
            Self::Arcs(arcs) if only_verdict => Findings::of_arcs(arcs.check(level)),
            Self::Arcs(arcs) => survey_with_arcs(arcs, level),
        }
    }

    /// The proof as a climber replay. The enemies go, since the proof knows nothing of them.
    pub(super) fn replay(&self, level: &Level, findings: &Findings) -> Option<Replay> {
        let (Self::Physics { hero, .. }, Some(proof)) = (self, &findings.proof) else {
            return None;
        };
        let mut level = level.clone();
        level.markers.retain(|_, marker| *marker == Marker::Checkpoint);
        Some(Replay::of(&Climber, hero.clone(), stage_of(level).course, proof.clone()))
    }
}

impl Findings {
    fn of(verdict: Verdict) -> Self {
        let (verdict, proof) = match verdict {
            Verdict::Beatable(proof) => (Answer::Beatable, Some(proof)),
            Verdict::Unbeatable => (Answer::Unbeatable, None),
            Verdict::Undecided => (Answer::Undecided, None),
        };
        Self { verdict, proof, ..Self::default() }
    }

    fn of_arcs(is_beatable: bool) -> Self {
        let verdict = if is_beatable { Answer::Beatable } else { Answer::Unbeatable };
        Self { verdict, ..Self::default() }
    }
}

fn survey_with_arcs(arcs: &Arcs, level: &Level) -> Findings {
    let (survey, grid) = (arcs.survey(level), &level.grid);
    let footholds = grid.positions().filter(|&at| {
        matches!(grid.tile(at), Tile::Empty | Tile::Platform)
            && grid.tile(at.offset(0, 1)).is_floor()
    });
    let (mut standing, mut out_of_reach): (Vec<_>, Vec<_>) =
        footholds.partition(|at| survey.reached.binary_search(at).is_ok());
    standing.sort();
    out_of_reach.sort();
    let left = |at: &TilePos| match &level.goal {
        Goal::Tiles(exits) => exits.iter().map(|exit| steps(*at, *exit)).min().unwrap_or(0),
        Goal::Right => grid.width() - 1 - at.x,
        Goal::Top => at.y,
    };
    let nearest = || standing.iter().copied().min_by_key(left).unwrap_or(level.start);
    let furthest = survey.path.is_none().then(nearest);
    let unreached = furthest.and_then(|from| {
        let beyond = out_of_reach.iter().copied().filter(|at| left(at) < left(&from));
        beyond.min_by_key(|&at| steps(from, at))
    });
    Findings {
        is_surveyed: true,
        path: survey.path.iter().flatten().map(|at| at.feet()).collect(),
        reached: survey.reached,
        dead_ends: survey.dead_ends,
        standing,
        out_of_reach,
        furthest,
        unreached,
        ..Findings::of_arcs(survey.path.is_some())
    }
}

pub(super) fn steps(from: TilePos, to: TilePos) -> i32 {
    (from.x - to.x).abs() + (from.y - to.y).abs()
}
