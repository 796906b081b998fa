//! Slots that hold a floor spike by chance, with ceiling spikes over the tails of long rows.

use surefoot_difficulty::Dice;

use super::site::{Piece, Site};

pub(super) fn propose(site: &Site, dice: &mut Dice) -> Piece {
    let floor = site.floor_spike(site.limits.open, dice);
    site.slot([floor, site.ceiling_spike(site.x, site.row_before(), dice)])
}
