//! Rows of headstones along the paths, and the fresh graves among them.

use std::cmp::Reverse;

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::TilePos;

use crate::map::{Ground, Map, TileSet};
use crate::pixel::Pixel;

/// Gives each plot between the paths its own pattern of rows.
pub(super) fn raise_headstones(map: &mut Map, gate: TilePos, dice: &mut Dice) {
    let (inside, paving) = (map.select(Ground::is_inside), map.all(Ground::Path));
    let turf = map.all(Ground::Grass) - TileSet::of(gate).padded().padded();
    let mut unplanned = inside - paving;
    let mut stones = TileSet::EMPTY;
    while let Some(corner) = unplanned.iter().next() {
        let plot = TileSet::of(corner).flooded(unplanned);
        unplanned = unplanned - plot;
        // Even rows and every second or fourth column stay clear, so a plot can be crossed.
        let aisle_every = if dice.random_bool(0.6) { 4 } else { 2 };
        let near = paving.within(3, inside);
        let in_row = |at: &TilePos| at.y % 2 == 1 && at.x % aisle_every != 0;
        stones |= &(plot & turf & near).iter().filter(in_row).collect();
    }
    let has_neighbour = |at: &TilePos| {
        [[-2, 0], [-1, 0], [1, 0], [2, 0], [0, -2], [0, 2]]
            .iter()
            .any(|&[x, y]| stones.contains(at.offset(x, y)))
    };
    map.fill(stones.iter().filter(has_neighbour).collect(), Ground::Headstone);
}

/// Turns `count` headstones into mounds. Each is beside a path, where a lantern will pass over it,
/// and among the farthest from the gate and the mounds before it.
pub(super) fn choose_mounds(
    map: &mut Map,
    gate: TilePos,
    count: usize,
    dice: &mut Dice,
) -> Option<()> {
    let beside_path = map.all(Ground::Headstone) & map.all(Ground::Path).spread();
    let mut candidates: Vec<_> = beside_path.iter().collect();
    let mut taken = vec![gate];
    for _ in 0..count {
        let gap = |a, b| (Pixel::centre_of(a) - Pixel::centre_of(b)).length();
        candidates
            .sort_by_cached_key(|&at| Reverse(taken.iter().map(|&other| gap(at, other)).min()));
        let mound = *candidates[..candidates.len().div_ceil(5)].choose(dice)?;
        candidates.retain(|&at| at != mound);
        map.set(mound, Ground::Mound);
        taken.push(mound);
    }
    Some(())
}
