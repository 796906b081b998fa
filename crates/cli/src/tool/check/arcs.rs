//! Verdicts that rest on jump arcs.

use surefoot_levels::{Import, Unknown};
use surefoot_physics::{Goal, Level, Sides, Tile, TilePos, Tiles};
use surefoot_reachability::Arcs;

use super::findings::{Answer, Findings, steps};

pub(super) fn examine(arcs: &Arcs, import: &Import, only_verdict: bool) -> Findings {
    let (level, grid) = (&import.level, &import.level.grid);
    if grid.is_plain() && import.unknown.is_empty() {
        return if only_verdict {
            Findings::of_arcs(arcs.check(level))
        } else {
            survey(arcs, level)
        };
    }
    // Arcs see only the plain tile nearest to each feature.
    let lifts = grid.lifts().iter().flat_map(|lift| lift.sweep().tiles());
    let mut tiles: Vec<_> = grid.features().map(|(at, _)| at).chain(lifts).collect();
    tiles.extend((grid.sides() != Sides::Walls).then_some(level.start));
    let mut import = import.clone();
    import.unknown.extend(Unknown::helpful(
        "features that arcs do not know",
        "a --hero in place of --arcs",
        tiles,
    ));

    let mut findings = survey(arcs, level);
    let path: Vec<_> =
        findings.path.iter().map(|feet| TilePos::new(feet.x.tile(), feet.y.tile() - 1)).collect();
    let hinders =
        |it: &&Unknown| it.may_hinder && path.iter().any(|at| it.tiles.binary_search(at).is_ok());
    let held_by = match findings.verdict {
        Answer::Beatable => import.unknown.iter().filter(hinders).collect(),
        _ => import.within_reach(|at| findings.reached.binary_search(&at).is_ok()),
    };
    findings.held_by = held_by.into_iter().cloned().collect();
    if !findings.held_by.is_empty() {
        findings.verdict = Answer::Undecided;
    }
    findings
}

fn survey(arcs: &Arcs, level: &Level) -> Findings {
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
