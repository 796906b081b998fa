//! Two grass shores and two dirt bridges. Nothing here makes sure that the stars can all be had.

use rand::RngExt;
use surefoot_physics::TilePos;

use super::draft::{Draft, Rejection, through};
use crate::{Ground, Progress};

/// In columns.
const SHORE: i32 = 2;

pub(super) fn lay(draft: &mut Draft) -> Result<(), Rejection> {
    let (west, east) = (draft.columns.start + SHORE, draft.columns.end - 1 - SHORE);
    let mut shores: Vec<_> = draft.spread().filter(|at| at.x < west || at.x > east).collect();
    draft.fill(&shores, Ground::Grass);
    let all = shores.clone();
    // The stone may share the start's shore: then the way is over one bridge and back by the other.
    let (start, stone) = draft.draw(&mut shores).zip(draft.draw(&mut shores)).expect("two shores");
    draft.pond.start = start;
    draft.pond.set(stone, Ground::Stone);
    draft.built("Two shores, with the start and the stone anywhere on them.", &all);

    let landings = |x| draft.rows.clone().map(|y| TilePos::new(x, y)).collect::<Vec<_>>();
    let (mut western, mut eastern) = (landings(west), landings(east));
    for _ in 0..2 {
        let from = draft.draw(&mut western).expect("a spread has four rows or more");
        let mut bent = eastern.iter().copied().filter(|to| to.y != from.y).collect();
        let to = draft.draw(&mut bent).expect("a spread has four rows or more");
        eastern.retain(|&other| other != to);
        let bend = draft.dice.random_range(west + 1..east);
        let bridge = through(&[from, TilePos::new(bend, from.y), TilePos::new(bend, to.y), to]);
        draft.fill(&bridge, Ground::Dirt);
        draft.built("A dirt bridge with a bend joins two random points.", &bridge);
        draft.paths.push(bridge);
    }
    draft.scatter();

    let reach = Progress::start(&draft.pond).within_reach(&draft.pond);
    let mut dirt = draft.pond.all(Ground::Dirt).filter(|&at| reach.contains(at)).collect();
    let stars: Option<Vec<_>> = (0..draft.whole("stars")).map(|_| draft.draw(&mut dirt)).collect();
    let stars = stars.ok_or("the dirt has no room for the stars")?;
    draft.pond.stars.clone_from(&stars);
    draft.built("Stars go on random dirt.", &stars);
    Ok(())
}
