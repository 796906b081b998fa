//! The closed rounds that each kind of guard walks.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use surefoot_difficulty::Dice;
use surefoot_physics::TilePos;
use surefoot_tile_set::SIDES;

use crate::map::TileSet;
use crate::network::Path;

/// From `first` along `paths`, preferring those not yet `patrolled`, until it closes a loop, meets
/// a dead end or is `length` long; then back the way it came.
pub(super) fn patrol(
    first: Path,
    paths: &[Path],
    patrolled: TileSet,
    length: i32,
    dice: &mut Dice,
) -> Vec<TilePos> {
    let mut stops = first.ends().to_vec();
    let (mut last, mut walked) = (first, first.length());
    loop {
        let mut onward: Vec<_> = paths.iter().filter_map(|path| path.leaving(last.to)).collect();
        onward.retain(|path| path.to != last.from);
        onward.shuffle(dice);
        // A loop is worth going a little farther for: it is not walked twice.
        if let Some(rejoined) =
            onward.iter().find_map(|path| stops.iter().position(|&at| at == path.to))
        {
            let way_back: Vec<_> = stops[1..=rejoined].iter().rev().copied().collect();
            return corners(&[stops, way_back].concat());
        }
        let is_patrolled = |path: &Path| path.tiles().all(|at| patrolled.contains(at));
        match onward.into_iter().min_by_key(is_patrolled) {
            Some(next) if walked < length => (last, walked) = (next, walked + next.length()),
            _ => return there_and_back(stops),
        }
        stops.push(last.to);
    }
}

/// A few straights over `open` ground, turning at each, and back again.
pub(super) fn shamble(start: TilePos, open: TileSet, dice: &mut Dice) -> Vec<TilePos> {
    let (mut stops, mut at) = (vec![start], start);
    let first_axis = dice.random_range(0..2);
    for axis in (first_axis..).take(5).map(|turn| turn % 2) {
        let wanted = dice.random_range(3..=6);
        let free_run = |heading| {
            let free =
                Path::toward(at, heading, wanted).tiles().take_while(|&at| open.contains(at));
            Path { from: at, to: free.last().unwrap_or(at) }
        };
        let mut runs = [SIDES[axis], SIDES[axis + 2]].map(free_run);
        runs.shuffle(dice);
        let Some(run) = runs.into_iter().find(|run| run.length() >= 2) else { break };
        at = run.to;
        stops.push(at);
    }
    there_and_back(stops)
}

/// A crooked ring around `centre`, through whatever is in the way.
pub(super) fn drift(centre: TilePos, inside: TileSet, dice: &mut Dice) -> Vec<TilePos> {
    const RING: [[i32; 2]; 6] = [[5, 0], [2, 4], [-2, 4], [-5, 0], [-2, -4], [2, -4]];
    let mut stops: Vec<_> = (RING.iter())
        .map(|[x, y]| centre.offset(x + dice.random_range(-2..=2), y + dice.random_range(-2..=2)))
        .filter(|&at| inside.contains(at))
        .collect();
    if dice.random() {
        stops.reverse();
    }
    stops
}

pub(super) fn any_of(tiles: TileSet, dice: &mut Dice) -> Option<TilePos> {
    tiles.iter().collect::<Vec<_>>().choose(dice).copied()
}

fn there_and_back(stops: Vec<TilePos>) -> Vec<TilePos> {
    let way_back: Vec<_> = stops[1..].iter().rev().skip(1).copied().collect();
    corners(&[stops, way_back].concat())
}

/// Leaves out the stops of a round at which it goes straight on.
fn corners(round: &[TilePos]) -> Vec<TilePos> {
    let count = round.len();
    let heading = |index: usize| {
        Path { from: round[index % count], to: round[(index + 1) % count] }.heading()
    };
    (0..count)
        .filter(|&index| heading(index + count - 1) != heading(index))
        .map(|index| round[index])
        .collect()
}
