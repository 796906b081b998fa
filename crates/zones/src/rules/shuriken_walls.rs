//! Walls with holes. Each band of difficulty has its own set, and closes its walls up as it goes.

use surefoot_difficulty::Dice;

use super::site::{Piece, Site};
use super::walls::SETS;
use crate::measures::pixels;

pub(super) fn propose(site: &Site, dice: &mut Dice) -> Piece {
    let (middle, high) = (site.whole("middle_walls_from"), site.whole("high_walls_from"));
    let (set, from, to) = if site.is_from("high_walls_from") {
        (&SETS.high, high, 100)
    } else if site.is_from("middle_walls_from") {
        (&SETS.middle, middle, high)
    } else {
        (&SETS.low, 0, middle.min(high))
    };
    let along = f64::from(site.rating.get() - from) / f64::from((to - from).max(1));
    let (first, last) = (site.number("wall_spacing_first"), site.number("wall_spacing_last"));
    let next = site.x + pixels(first + (last - first) * along);
    Piece { traps: set.draw(site.x, (site.must_bar_floor)(next), dice), next }
}
