//! Lone shurikens, weak walls and single spikes, in any order.

use rand::RngExt;
use surefoot_difficulty::Dice;

use super::site::{Piece, Site, weighted};
use super::walls::SETS;
use crate::trap::SHURIKEN;
use crate::{CORRIDOR_HEIGHT, Trap};

type Rule = fn(&Site, &mut Dice) -> Piece;

const RULES: [(Rule, &str); 5] = [
    (shuriken, "mixed_shuriken_weight"),
    (weak_wall, "mixed_wall_weight"),
    (|site, _| spikes(site, &[Trap::floor_spike, Trap::ceiling_spike]), "mixed_both_weight"),
    (|site, _| spikes(site, &[Trap::floor_spike]), "mixed_floor_weight"),
    (|site, _| spikes(site, &[Trap::ceiling_spike]), "mixed_ceiling_weight"),
];

pub(super) fn propose(site: &Site, dice: &mut Dice) -> Piece {
    weighted(&RULES.map(|(rule, weight)| (rule, site.number(weight))), dice)(site, dice)
}

fn shuriken(site: &Site, dice: &mut Dice) -> Piece {
    let next = site.x + site.length("after_shuriken");
    // Lowering it keeps the table's odds, which redrawing it for idleness would not.
    let low = (site.must_bar_floor)(next + site.length("before_wall"));
    let lifts = (0..=CORRIDOR_HEIGHT - SHURIKEN)
        .take_while(|&lift| !low || Trap::shuriken(0, lift).bars_floor(site.physics).is_some());
    let lift = dice.random_range(0..=lifts.last().unwrap_or(0));
    Piece { traps: vec![Trap::shuriken(site.x, lift)], next }
}

fn weak_wall(site: &Site, dice: &mut Dice) -> Piece {
    let x = site.x + site.length("before_wall");
    let least = site.length("after_wall_least");
    let next = x + dice.random_range(least..=site.length("after_wall_most").max(least));
    Piece { traps: SETS.weak.draw(x, (site.must_bar_floor)(next), dice), next }
}

fn spikes(site: &Site, spikes: &[fn(i64) -> Trap]) -> Piece {
    let traps = spikes.iter().map(|spike| spike(site.x)).collect();
    Piece { traps, next: site.x + site.length("after_spikes") }
}
