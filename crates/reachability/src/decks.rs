//! Where lifts go, in tiles.

use surefoot_physics::{Lift, Rect, Subpixels, Ticks, TilePos};

/// The tiles that the soles of a lift's rider are ever in. Some come more than once.
pub(crate) fn tiles_ridden(lift: &Lift) -> impl Iterator<Item = TilePos> + '_ {
    let mut last = None;
    let soles = ticks_of(lift).map(|(was, is)| Rect {
        left: was.left.min(is.left),
        right: was.right.max(is.right),
        top: was.top.min(is.top) - Subpixels(1),
        bottom: was.top.max(is.top),
    });
    let moved = soles.filter(move |soles| {
        let tiles = (soles.columns(), soles.rows());
        last.replace(tiles.clone()) != Some(tiles)
    });
    moved.flat_map(Rect::tiles)
}

/// Where a lift is before and after each tick of its period.
pub(crate) fn ticks_of(lift: &Lift) -> impl Iterator<Item = (Rect, Rect)> + '_ {
    (0..lift.period().0).map(|tick| (lift.rect(Ticks(tick)), lift.rect(Ticks(tick + 1))))
}
