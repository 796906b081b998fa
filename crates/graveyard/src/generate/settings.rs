//! The parameters of `params.toml` at one rating, in the generator's units.

use surefoot_difficulty::{Params, Rating};
use surefoot_physics::{TICKS_PER_SECOND, TILE_PIXELS};

use crate::guard::Kind;
use crate::network::PathRules;

pub(super) struct Settings {
    /// Tiles across and down.
    pub(super) size: [i32; 2],
    pub(super) copse_size: f64,
    pub(super) trees: f64,
    pub(super) rocks: f64,
    pub(super) path_seed: u64,
    pub(super) path_rules: PathRules,
    pub(super) branching: f64,
    pub(super) parts: usize,
    pub(super) dig_ticks: u16,
    pub(super) guards: [(Kind, usize); 3],
    pub(super) sight_pixels: i32,
    /// Pixels a tick.
    pub(super) constable_speed: f64,
    pub(super) patrol_length: i32,
    /// Beats.
    pub(super) leeway: usize,
}

impl Settings {
    pub(super) fn read(params: &Params, rating: Rating) -> Self {
        let number = |key| params.number(key, rating);
        let whole = |key| params.whole(key, rating);
        let (tile, second) = (f64::from(TILE_PIXELS), f64::from(TICKS_PER_SECOND));
        let guards = [
            (Kind::Constable, "constables"),
            (Kind::Zombie, "zombies"),
            (Kind::Phantom, "phantoms"),
        ];
        Self {
            size: ["width", "height"].map(whole),
            copse_size: number("copse_size"),
            trees: params.chance("trees", rating),
            rocks: params.chance("rocks", rating),
            path_seed: whole("path_seed") as u64,
            path_rules: PathRules {
                spacing: whole("min_path_distance"),
                reach: whole("path_reach"),
                min_share: whole("min_path_share") as u32,
            },
            branching: params.chance("branching", rating),
            parts: whole("parts") as usize,
            dig_ticks: (number("dig_time") * second).round() as u16,
            guards: guards.map(|(kind, key)| (kind, whole(key) as usize)),
            sight_pixels: (number("sight") * tile).round() as i32,
            constable_speed: number("constable_speed") * tile / second,
            patrol_length: whole("patrol_length"),
            leeway: whole("leeway") as usize,
        }
    }
}
