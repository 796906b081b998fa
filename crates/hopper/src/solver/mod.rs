//! The shortest perfect solution, from the tiles alone.
//!
//! Remembering every sunk tile would make the states too many, and most dirt never matters. So the
//! search begins by treating dirt as grass. If its answer rests on some dirt twice, it watches that
//! dirt and searches again. An answer that rests on none twice is the shortest there is, and no
//! answer under the looser rules means none under the real ones.

mod hop_map;
mod search;
mod solved;

use crate::pond::TileSet;
use crate::progress::trail;
use crate::{Direction, Ground, Pond, Progress};
use hop_map::HopMap;
pub use solved::Solved;

/// The nodes that [`solve`] may expand.
const BUDGET: u32 = 100_000;

/// Searches for the shortest perfect solution of `pond` from `progress` on.
pub fn solve(pond: &Pond, progress: &Progress) -> Solved {
    solve_within(pond, progress, BUDGET)
}

/// A larger `budget` never changes an answer that a smaller one found.
pub(crate) fn solve_within(pond: &Pond, progress: &Progress, mut budget: u32) -> Solved {
    let Some(map) = HopMap::new(pond, progress) else { return Solved::Impossible };
    let mut watched = Vec::new();
    while watched.len() <= search::MOST_WATCHED {
        let solved = search::shortest(&map, &watched, &mut budget);
        let Solved::Perfect(hops) = &solved else { return solved };
        let (mut seen, mut again) = (TileSet::EMPTY, TileSet::EMPTY);
        for at in trail(pond, progress.at, hops) {
            if pond.ground(at) == Ground::Dirt && !seen.insert(at) {
                again.insert(at);
            }
        }
        if again == TileSet::EMPTY {
            return solved;
        }
        watched.extend(again.iter().filter_map(Pond::index));
    }
    Solved::Undecided
}

/// Hops to the stone that take every star if they can, and else as many as can be added one by one.
pub(crate) fn best_effort(pond: &Pond, progress: &Progress) -> Option<Vec<Direction>> {
    solve(pond, progress).hops().or_else(|| {
        let mut wanted = Progress { stars: TileSet::EMPTY, ..*progress };
        let mut best = solve(pond, &wanted).hops()?;
        for star in progress.stars_left() {
            let mut more = wanted;
            more.stars.insert(star);
            if let Solved::Perfect(hops) = solve(pond, &more) {
                (wanted, best) = (more, hops);
            }
        }
        Some(best)
    })
}
