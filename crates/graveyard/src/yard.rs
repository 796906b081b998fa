//! A whole level, and the form in which it is stored.

use std::ops::RangeInclusive;

use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use surefoot_physics::TilePos;

use crate::guard::{Guard, Orders};
use crate::map::{Ground, MAX_SIDE, Map};
use crate::network::{Path, PathRules};

pub(crate) const MAX_PARTS: usize = 12;
const MAX_GUARDS: usize = 32;
const MAX_PATHS: usize = 2048;
const MAX_DIG_TICKS: i64 = 600;
const FORMAT_VERSION: i64 = 1;

/// One graveyard: its tiles, paths and guards. Play never changes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Yard {
    pub(crate) map: Map,
    pub(crate) gate: TilePos,
    /// Row by row.
    pub(crate) mounds: Vec<TilePos>,
    pub(crate) paths: Vec<Path>,
    pub(crate) path_rules: PathRules,
    pub(crate) dig_ticks: u16,
    pub(crate) guards: Vec<Guard>,
}

impl Yard {
    /// A yard with no guards yet.
    pub(crate) fn new(
        map: Map,
        paths: Vec<Path>,
        path_rules: PathRules,
        dig_ticks: u16,
    ) -> Result<Self, String> {
        let gates: Vec<_> = map.all(Ground::Gate).iter().collect();
        let [gate] = gates[..] else {
            return Err(format!("rows must have one gate (G), and has {}", gates.len()));
        };
        let mounds: Vec<_> = map.all(Ground::Mound).iter().collect();
        if !(1..=MAX_PARTS).contains(&mounds.len()) {
            let count = mounds.len();
            return Err(format!(
                "rows must have 1 to {MAX_PARTS} fresh graves (X), and has {count}"
            ));
        }
        Ok(Self { map, gate, mounds, paths, path_rules, dig_ticks, guards: Vec::new() })
    }

    /// Reads a replay's `level`, or the output of `generate --format json`.
    ///
    /// # Errors
    /// Names the key that is missing or wrong, and what it should hold.
    pub fn from_json(level: &Value) -> Result<Self, String> {
        if !level.is_object() {
            return Err("a graveyard is an object with version, rows, paths and guards".into());
        }
        let version = whole(level, "version", 0..=i32::MAX.into())?;
        if version != FORMAT_VERSION {
            return Err(format!(
                "it is of version {version}, and this Surefoot reads {FORMAT_VERSION}"
            ));
        }
        let map = Map::from_rows(&list(level, "rows", MAX_SIDE as usize)?)?;
        let paths: Vec<Path> = list(level, "paths", MAX_PATHS)?;
        let is_sound =
            |path: &Path| path.ends().iter().all(|&end| map.contains(end)) && path.is_straight();
        if let Some(index) = paths.iter().position(|path| !is_sound(path)) {
            return Err(format!("paths[{index}] must be horizontal or vertical, and on the map"));
        }
        let path_rules = PathRules {
            spacing: whole(level, "min_path_distance", 1..=MAX_SIDE.into())? as i32,
            reach: whole(level, "path_reach", 1..=MAX_SIDE.into())? as i32,
            min_share: whole(level, "min_path_share", 0..=100)? as u32,
        };
        let dig_ticks = whole(level, "dig_ticks", 1..=MAX_DIG_TICKS)? as u16;
        let mut yard = Self::new(map, paths, path_rules, dig_ticks)?;
        for (index, orders) in list::<Orders>(level, "guards", MAX_GUARDS)?.into_iter().enumerate()
        {
            let guard = Guard::new(orders, &yard.map);
            yard.guards.push(guard.map_err(|cause| format!("guards[{index}]: {cause}"))?);
        }
        Ok(yard)
    }

    /// The level as [`from_json`](Self::from_json) reads it.
    pub fn to_json(&self) -> Value {
        json!({
            "version": FORMAT_VERSION,
            "rows": self.map.rows(),
            "paths": self.paths,
            "min_path_distance": self.path_rules.spacing,
            "path_reach": self.path_rules.reach,
            "min_path_share": self.path_rules.min_share,
            "dig_ticks": self.dig_ticks,
            "guards": self.guards.iter().map(|guard| &guard.orders).collect::<Vec<_>>(),
        })
    }

    /// The same yard with one tile of turf changed, if that makes another valid yard.
    pub(crate) fn with_tile(&self, at: TilePos, ground: Ground) -> Option<Self> {
        let is_turf = |ground: Ground| ground.is_inside() && !ground.is_paved();
        if !is_turf(self.map.get(at)) || !is_turf(ground) || self.map.get(at) == ground {
            return None;
        }
        let mut map = self.map.clone();
        map.set(at, ground);
        let yard = Self::new(map, self.paths.clone(), self.path_rules, self.dig_ticks).ok()?;
        Some(Self { guards: self.guards.clone(), ..yard })
    }
}

fn whole(level: &Value, key: &str, range: RangeInclusive<i64>) -> Result<i64, String> {
    let number = level[key].as_i64().filter(|number| range.contains(number));
    number.ok_or_else(|| {
        format!("{key} must be a whole number from {} to {}", range.start(), range.end())
    })
}

fn list<T: DeserializeOwned>(level: &Value, key: &str, most: usize) -> Result<Vec<T>, String> {
    let items = level[key].as_array().filter(|items| items.len() <= most);
    let items = items.ok_or_else(|| format!("{key} must be a list of at most {most} entries"))?;
    let read =
        |(index, item)| T::deserialize(item).map_err(|cause| format!("{key}[{index}]: {cause}"));
    items.iter().enumerate().map(read).collect()
}
