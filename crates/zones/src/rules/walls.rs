//! The sets of walls in `walls.toml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;
use surefoot_difficulty::Dice;

use super::site::weighted;
use crate::Trap;
use crate::trap::SHURIKEN;

pub(super) static SETS: LazyLock<Sets> = LazyLock::new(|| {
    surefoot_files::parse_toml(include_str!("../../walls.toml")).expect("the wall sets are valid")
});

#[derive(Deserialize)]
pub(super) struct Sets {
    pub(super) low: Set,
    pub(super) middle: Set,
    pub(super) high: Set,
    pub(super) weak: Set,
}

/// Patterns from the floor up, with their weights.
#[derive(Deserialize)]
pub(super) struct Set(BTreeMap<String, f64>);

impl Set {
    /// The shurikens of one wall at column `x`.
    pub(super) fn draw(&self, x: i64, must_bar_floor: bool, dice: &mut Dice) -> Vec<Trap> {
        let walls = self.0.iter().filter(|(wall, _)| !must_bar_floor || wall.starts_with('O'));
        let walls: Vec<_> = walls.map(|(wall, &weight)| (wall, weight)).collect();
        let lanes = (0..).zip(weighted(&walls, dice).chars()).filter(|&(_, lane)| lane == 'O');
        lanes.map(|(lane, _)| Trap::shuriken(x, lane * SHURIKEN)).collect()
    }
}
