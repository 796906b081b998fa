//! A level's serde form, as it is in a replay.

use serde::{Deserialize, Serialize};

use super::{Goal, Level, Marker};
use crate::{Feature, Lift, Sides, Sky, TilePos};

/// The start and the goal stand apart, since either may share its tile.
#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    rows: Vec<String>,
    start: Option<TilePos>,
    goal: Option<Goal>,
    /// Those that have no letter.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    features: Vec<(TilePos, Feature)>,
    /// Those that a feature hides in the rows.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    markers: Vec<(TilePos, char)>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    lifts: Vec<Lift>,
    #[serde(default, skip_serializing_if = "is_default")]
    sky: Sky,
    #[serde(default, skip_serializing_if = "is_default")]
    sides: Sides,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl From<Level> for Stored {
    fn from(level: Level) -> Self {
        let grid = &level.grid;
        let hidden = level.markers.iter().filter(|(at, _)| grid.feature(**at).is_some());
        Self {
            rows: level.rows_with(std::iter::empty()).into_iter().map(String::from_iter).collect(),
            start: Some(level.start),
            features: grid.features().filter(|(_, feature)| feature.letter().is_none()).collect(),
            markers: hidden.map(|(&at, marker)| (at, marker.letter())).collect(),
            lifts: grid.lifts().to_vec(),
            sky: grid.sky(),
            sides: grid.sides(),
            goal: Some(level.goal),
        }
    }
}

impl TryFrom<Stored> for Level {
    type Error = String;

    fn try_from(stored: Stored) -> Result<Self, String> {
        let rows: Vec<_> = (1..).zip(stored.rows.iter().map(String::as_str)).collect();
        let read = Self::from_rows(&rows, stored.start, stored.goal);
        let mut level = read.map_err(|error| match error.place() {
            Some((row, column)) => format!("{} at tile {},{}", error.cause(), column - 1, row - 1),
            None => error.cause().to_owned(),
        })?;
        for (at, feature) in stored.features {
            if !level.grid.contains(at) {
                return Err(format!("the {} at tile {at} is outside the level", feature.name()));
            }
            level.grid.set_feature(at, feature);
        }
        for (at, letter) in stored.markers {
            let marker = Marker::from_letter(letter).filter(|_| level.grid.contains(at));
            let wrong = || format!("no marker {letter:?} can be at tile {at}");
            level.markers.insert(at, marker.ok_or_else(wrong)?);
        }
        stored.lifts.into_iter().for_each(|lift| level.grid.add_lift(lift));
        level.grid.set_sky(stored.sky);
        level.grid.set_sides(stored.sides);
        Ok(level)
    }
}
