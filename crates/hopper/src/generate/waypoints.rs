//! Waypoints, joined in order by bridges of at most two straight lines.

use rand::RngExt;
use surefoot_physics::TilePos;

use super::draft::{Draft, Rejection, through};
use crate::Ground;

pub(super) fn lay(draft: &mut Draft) -> Result<(), Rejection> {
    let mut free: Vec<_> = draft.spread().collect();
    let waypoints: Vec<_> =
        (0..draft.whole("waypoints")).filter_map(|_| draft.draw(&mut free)).collect();
    let (start, stone) = (waypoints[0], waypoints[waypoints.len() - 1]);
    draft.fill(&waypoints, Ground::Grass);
    draft.pond.start = start;
    draft.pond.set(stone, Ground::Stone);
    draft.built("Waypoints are placed. The first is the start, the last the stone.", &waypoints);

    let horizontal_first = draft.chance("horizontal_first");
    let mut route = vec![start];
    for pair in waypoints.windows(2) {
        let (from, to) = (pair[0], pair[1]);
        let (corner, caption) = if draft.dice.random_bool(horizontal_first) {
            (TilePos::new(to.x, from.y), "A bridge to the next waypoint, horizontal first.")
        } else {
            (TilePos::new(from.x, to.y), "A bridge to the next waypoint, vertical first.")
        };
        let bridge = through(&[from, corner, to]);
        draft.fill(&bridge, Ground::Grass);
        draft.pond.set(stone, Ground::Stone);
        draft.built(caption, &bridge);
        if to != stone && bridge.contains(&stone) {
            return Err("the path meets the stone too soon");
        }
        route.extend(&bridge[1..]);
        draft.paths.push(bridge);
    }
    draft.furnish(&route)
}
