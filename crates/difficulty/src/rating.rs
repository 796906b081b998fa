use std::fmt;
use std::str::FromStr;

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;
use serde::{Deserialize, Serialize};

/// How hard a level is, from 0 to 100.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(try_from = "i64", into = "i64")]
#[cfg_attr(
    feature = "bevy",
    derive(bevy_ecs::prelude::Resource, bevy_reflect::Reflect),
    reflect(Resource)
)]
pub struct Rating(u8);

const OUT_OF_RANGE: &str = "the difficulty must be a whole number from 0 to 100";

impl Rating {
    /// The nearest rating to `value`.
    pub fn new(value: i32) -> Self {
        Self(value.clamp(0, 100) as u8)
    }

    /// The number, from 0 to 100.
    pub fn get(self) -> i32 {
        self.0.into()
    }

    /// The rating as a share of the hardest, from 0 to 1.
    pub fn share(self) -> f64 {
        f64::from(self.0) / 100.0
    }
}

impl TryFrom<i64> for Rating {
    type Error = &'static str;

    fn try_from(value: i64) -> Result<Self, Self::Error> {
        if (0..=100).contains(&value) { Ok(Self(value as u8)) } else { Err(OUT_OF_RANGE) }
    }
}

impl From<Rating> for i64 {
    fn from(rating: Rating) -> Self {
        rating.0.into()
    }
}

impl FromStr for Rating {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.trim().parse::<i64>().map_err(|_| OUT_OF_RANGE)?.try_into()
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
