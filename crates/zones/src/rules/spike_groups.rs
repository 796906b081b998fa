//! Rows of one length, one slot apart.

use surefoot_difficulty::Dice;

use super::site::{Piece, Site};
use crate::Trap;
use crate::trap::SLOT;

pub(super) fn propose(site: &Site, dice: &mut Dice) -> Piece {
    let size = site.whole("group_size") as u32
        + u32::from(site.is_from("larger_groups_from"))
        + u32::from(site.is_from("largest_groups_from"));
    let size = size.min(site.limits.open);
    let slot = |index: u32| site.x + i64::from(index) * SLOT;
    let traps = (0..=size).flat_map(|index| {
        let floor = (index < size).then(|| Trap::floor_spike(slot(index)));
        [floor, site.ceiling_spike(slot(index), index, dice)]
    });
    Piece { traps: traps.flatten().collect(), next: slot(size + 1) }
}
