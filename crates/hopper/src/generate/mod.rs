//! Making a pond: a generator lays the land and the stars, and the solver has the last word.

mod arrows;
mod draft;
mod drunken_walk;
mod two_bridges;
mod waypoints;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use surefoot_difficulty::{Params, Rating, dice};
use surefoot_game::GenerateError;
use surefoot_physics::TilePos;
use surefoot_sketch::{Ink, StepKind, Trace};

use crate::progress::trail;
use crate::{Direction, Pond, picture};
use draft::{Draft, Rejection};

const TRIES: u64 = 400;

/// By the choices of the `generator` parameter.
const GENERATORS: [(&str, fn(&mut Draft) -> Result<(), Rejection>); 3] = [
    ("waypoints", waypoints::lay),
    ("drunken_walk", drunken_walk::lay),
    ("two_bridges", two_bridges::lay),
];

/// A generated level.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Puzzle {
    /// The level.
    pub pond: Pond,
    /// Its shortest perfect solution, as [`solve`](crate::solve) finds it.
    pub solution: Vec<Direction>,
    /// What the generator laid, tile by tile: each bridge, or the one walk.
    pub paths: Vec<Vec<TilePos>>,
}

/// The generators' parameters, with no overrides.
pub fn params() -> Params {
    static DECLARED: LazyLock<Params> =
        LazyLock::new(|| Params::declare(include_str!("../../params.toml")));
    DECLARED.clone()
}

/// Makes the level of `seed`, telling `trace` each step if there is one.
///
/// # Panics
/// If `params` did not come from [`params`].
pub fn generate(
    seed: u64,
    rating: Rating,
    params: &Params,
    mut trace: Option<&mut Trace>,
) -> Result<Puzzle, GenerateError> {
    let name = params.choice("generator");
    let (_, lay) = GENERATORS.iter().find(|(known, _)| *known == name).expect("a declared choice");
    let mut rejections = BTreeMap::<Rejection, u32>::new();
    for attempt in 0..TRIES {
        let mut draft =
            Draft::new(dice(seed, attempt), params, rating, attempt, trace.as_deref_mut());
        match lay(&mut draft).and_then(|()| confirm(&mut draft)) {
            Ok(solution) => return Ok(Puzzle { pond: draft.pond, solution, paths: draft.paths }),
            Err(reason) => {
                draft.tell(StepKind::Rejected(reason.into()), |_| {
                    (format!("Thrown away: {reason}."), Default::default())
                });
                *rejections.entry(reason).or_default() += 1;
            }
        }
    }
    let (reason, count) =
        rejections.into_iter().max_by_key(|&(_, count)| count).unwrap_or_default();
    let changed = params.overrides().keys().map(String::as_str).filter(|&key| key != "generator");
    let changed = changed.collect::<Vec<_>>().join(", ");
    Err(GenerateError(format!(
        "the {name} generator made no pond in {TRIES} tries; in {count} of them, {reason}. \
         Bring the changed parameters ({changed}) nearer their usual values"
    )))
}

fn confirm(draft: &mut Draft) -> Result<Vec<Direction>, Rejection> {
    let solution = draft.solve()?;
    let solution = arrows::add(draft, solution)?;
    if solution.len() < draft.whole("least_hops") as usize {
        return Err("the solution is too short");
    }
    draft.tell(StepKind::Accepted, |pond| {
        let caption = format!("Kept: {} hops take every star and the stone.", solution.len());
        (caption, picture::of_trail(&trail(pond, pond.start(), &solution), Ink::Path))
    });
    Ok(solution)
}
