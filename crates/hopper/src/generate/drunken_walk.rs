//! A weighted random walk from the bottom row to the top one, where the stone is set.

use rand::RngExt;
use surefoot_physics::TilePos;

use super::draft::{Draft, Rejection};
use crate::{Direction, Ground};

/// Weights that lead away from the goal would otherwise walk almost for ever.
const MOST_STEPS: usize = 1_000;
const STEPS_TOLD_TOGETHER: usize = 8;

pub(super) fn lay(draft: &mut Draft) -> Result<(), Rejection> {
    let sideways = draft.number("walk_sideways");
    let weights = [draft.number("walk_up"), sideways, draft.number("walk_down"), sideways];
    let (columns, rows) = (draft.columns.clone(), draft.rows.clone());
    let margin = (columns.end - columns.start) / 4;
    let column = draft.dice.random_range(columns.start + margin..columns.end - margin);
    let mut at = TilePos::new(column, rows.end - 1);
    draft.pond.start = at;
    let mut walk = vec![at];
    while at.y > rows.start {
        if walk.len() > MOST_STEPS {
            return Err("the walk never reaches the top");
        }
        let next = stagger(draft, weights).beside(at);
        if columns.contains(&next.x) && rows.contains(&next.y) {
            at = next;
            walk.push(at);
        }
    }
    for steps in walk.chunks(STEPS_TOLD_TOGETHER) {
        draft.fill(steps, Ground::Grass);
        draft.built("The walk staggers on.", steps);
    }
    draft.pond.set(at, Ground::Stone);
    draft.built("The stone is set where the walk reaches the top.", &[at]);
    draft.furnish(&walk)?;
    draft.paths.push(walk);
    Ok(())
}

/// `weights` are in the order of [`Direction::EACH`].
fn stagger(draft: &mut Draft, weights: [f64; 4]) -> Direction {
    let mut roll = draft.dice.random::<f64>() * weights.iter().sum::<f64>();
    let chosen = weights.iter().position(|weight| {
        roll -= weight;
        roll < 0.0
    });
    Direction::EACH[chosen.unwrap_or(0)]
}
