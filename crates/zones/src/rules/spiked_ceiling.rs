//! Floor spikes by chance under a ceiling of spikes, with shurikens over the empty slots.

use rand::RngExt;
use surefoot_difficulty::Dice;

use super::site::{Piece, Site};
use crate::trap::SHURIKEN;
use crate::{METRE, Trap};

pub(super) fn propose(site: &Site, dice: &mut Dice) -> Piece {
    let below = site
        .floor_spike(site.limits.under_spikes, dice)
        .or_else(|| site.roll("shuriken_chance", dice).then(|| shuriken(site, dice)));
    site.slot([below, Some(Trap::ceiling_spike(site.x))])
}

fn shuriken(site: &Site, dice: &mut Dice) -> Trap {
    let medium = site.is_from("all_medium_from")
        || (site.is_from("some_medium_from") && dice.random_bool(0.5));
    let middle = site.number(if medium { "shuriken_medium" } else { "shuriken_high" });
    Trap::shuriken(site.x, (middle * METRE as f64 - f64::from(SHURIKEN) / 2.0).round() as i32)
}
