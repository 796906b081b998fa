//! Physics or arcs, behind one answer that never rests on something unknown.

use surefoot_climber::{Climber, stage_of};
use surefoot_game::Replay;
use surefoot_levels::{Import, Unknown};
use surefoot_physics::{
    Actor, Feature, Goal, Hero, Inputs, Level, Marker, Point, Quarters, TilePos,
};
use surefoot_reachability::{Ability, Arcs, Prover, Verdict};

use super::arcs;
use super::findings::{Answer, Findings, Help, steps};

/// How often a proof is sought round one more unknown thing, before it is sought round all.
const DETOURS: usize = 6;

pub(super) enum Judge {
    Physics { hero: Box<Hero>, prover: Box<Prover> },
    Arcs(Arcs),
}

impl Judge {
    pub(super) fn of_hero(hero: Hero, budget: usize) -> Self {
        Self::Physics {
            prover: Box::new(Prover::deferred(&hero).with_budget(budget)),
            hero: Box::new(hero),
        }
    }

    pub(super) fn hero(&self) -> Option<&Hero> {
        if let Self::Physics { hero, .. } = self { Some(hero) } else { None }
    }

    pub(super) fn examine(&self, import: &Import, only_verdict: bool) -> Findings {
        if import.to_collect.is_empty() {
            self.one_goal(import, only_verdict)
        } else {
            self.each_goal(import, only_verdict)
        }
    }

    fn one_goal(&self, import: &Import, only_verdict: bool) -> Findings {
        let level = &import.level;
        let prover = match self {
            Self::Physics { prover, .. } => prover,
            Self::Arcs(arcs) => return arcs::examine(arcs, import, only_verdict),
        };
        let mut findings =
            if only_verdict { Findings::of(prover.check(level)) } else { survey(prover, level) };
        if let Some(proof) = findings.proof.take() {
            match clear_of_the_unknown(prover, import, proof) {
                Ok(proof) => {
                    (findings.path, findings.proof) =
                        (path_of(prover, level, &proof).0, Some(proof))
                }
                Err(unknown) => {
                    (findings.verdict, findings.held_by) =
                        (Answer::Undecided, vec![unknown.clone()])
                }
            }
        } else if findings.verdict == Answer::Unbeatable {
            if import.unknown.iter().any(|unknown| unknown.may_help) {
                let envelope = prover.envelope(level);
                findings.held_by =
                    import.within_reach(|at| envelope.contains(at)).into_iter().cloned().collect();
                let from = findings.furthest.unwrap_or(level.start);
                findings
                    .held_by
                    .sort_by_cached_key(|it| it.tiles.iter().map(|&at| steps(from, at)).min());
            }
            if !findings.held_by.is_empty() {
                findings.verdict = Answer::Undecided;
            }
            let help = |it: Ability| Help { ability: it.to_string(), setting: it.setting() };
            findings.would_help = if only_verdict {
                Vec::new()
            } else {
                prover.would_help(level).into_iter().map(help).collect()
            };
        }
        findings
    }

    /// Each thing must be reachable from the start. The findings are those for the hardest one.
    fn each_goal(&self, import: &Import, only_verdict: bool) -> Findings {
        let (mut one, mut left) = (import.clone(), import.to_collect.clone());
        let mut hardest: Option<(_, _, Findings)> = None;
        let mut uncollected = Vec::new();
        // The farthest first: the way there passes many of the others.
        left.sort_by_key(|tiles| steps(import.level.start, tiles[0]));
        while let Some(tiles) = left.pop() {
            one.level.goal = Goal::Tiles(tiles.clone());
            let findings = self.one_goal(&one, true);
            if let (Self::Physics { prover, .. }, Some(proof)) = (self, &findings.proof) {
                let touched = touched_by(prover, &one.level, proof);
                left.retain(|tiles| !tiles.iter().any(|at| touched.binary_search(at).is_ok()));
            }
            uncollected.extend((findings.verdict != Answer::Beatable).then_some(tiles[0]));
            let rank = match findings.verdict {
                Answer::Beatable => (0, findings.proof.as_ref().map(Inputs::ticks)),
                Answer::Undecided => (1, None),
                Answer::Unbeatable => (2, None),
            };
            if hardest.as_ref().is_none_or(|(best, ..)| rank > *best) {
                hardest = Some((rank, tiles, findings));
            }
        }
        let Some((_, tiles, findings)) = hardest else { return Findings::default() };
        one.level.goal = Goal::Tiles(tiles);
        uncollected.sort();
        Findings { uncollected, ..if only_verdict { findings } else { self.one_goal(&one, false) } }
    }

    /// The proof as a climber replay. The enemies go, since the proof knows nothing of them.
    pub(super) fn replay(&self, import: &Import, findings: &Findings) -> Option<Replay> {
        let (Self::Physics { hero, prover }, Some(proof)) = (self, &findings.proof) else {
            return None;
        };
        let mut level = import.level.clone();
        level.markers.retain(|_, marker| *marker == Marker::Checkpoint);
        if !import.to_collect.is_empty() {
            // It goes to the hardest thing, and must not end at one on the way.
            let (_, end) = path_of(prover, &level, proof);
            let hull = prover.motion().hull(&end.body);
            let tiles =
                import.to_collect.iter().flatten().copied().filter(|at| at.rect().overlaps(hull));
            level.goal = Goal::Tiles(tiles.collect());
        }
        Some(Replay::of(&Climber, (**hero).clone(), stage_of(level).course, proof.clone()))
    }
}

fn survey(prover: &Prover, level: &Level) -> Findings {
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

/// The hero after each tick of a proof, until any harm.
fn play<'a>(
    prover: &'a Prover,
    level: &'a Level,
    proof: &'a Inputs,
) -> impl Iterator<Item = Actor> + 'a {
    proof.iter().scan(Actor::at(level.start), |actor, buttons| {
        let (events, _) = prover.motion().act(actor, buttons, &level.grid);
        (!events.harmed).then_some(*actor)
    })
}

fn path_of(prover: &Prover, level: &Level, proof: &Inputs) -> (Vec<Point>, Actor) {
    let mut end = Actor::at(level.start);
    let feet =
        play(prover, level, proof).inspect(|actor| end = *actor).map(|actor| actor.body.feet);
    ([level.start.feet()].into_iter().chain(feet).collect(), end)
}

/// Sorted.
fn touched_by(prover: &Prover, level: &Level, proof: &Inputs) -> Vec<TilePos> {
    let hulls = play(prover, level, proof).map(|actor| prover.motion().hull(&actor.body));
    let mut tiles: Vec<_> = hulls.flat_map(|hull| hull.tiles()).collect();
    tiles.sort_unstable();
    tiles
}

/// A proof that keeps clear of all that might block or kill, or the thing that no way round was found for.
fn clear_of_the_unknown<'a>(
    prover: &Prover,
    import: &'a Import,
    mut proof: Inputs,
) -> Result<Inputs, &'a Unknown> {
    let (mut fenced, mut avoided) = (None, Vec::new());
    while let Some(unknown) = import.in_the_way(prover.motion(), &proof) {
        if avoided.contains(&unknown) {
            return Err(unknown);
        }
        let all = import.unknown.iter().filter(|it| it.may_hinder && avoided.len() >= DETOURS);
        avoided.extend(all.chain([unknown]).collect::<Vec<_>>());
        let fenced = fenced.get_or_insert_with(|| import.level.clone());
        for &at in avoided.iter().flat_map(|it| &it.tiles) {
            fenced.grid.set_feature(at, Feature::Hazard(Quarters::FULL));
        }
        let Verdict::Beatable(detour) = prover.check(fenced) else { return Err(unknown) };
        // It must hold in the level as it is, too.
        let (_, end) = path_of(prover, &import.level, &detour);
        if !import.level.is_goal(prover.motion().hull(&end.body)) {
            return Err(unknown);
        }
        proof = detour;
    }
    Ok(proof)
}
