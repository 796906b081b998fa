#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;
use serde::{Deserialize, Serialize};

use crate::Rating;

/// How the rating moves between stages. It never moves within one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(
    feature = "bevy",
    derive(bevy_ecs::prelude::Resource, bevy_reflect::Reflect),
    reflect(Resource)
)]
pub enum Pacing {
    /// Each stage is harder than the last.
    #[default]
    Ramp,
    /// The rating stays where the player dialled it.
    Fixed,
    /// The rating seeks [`Pacing::TARGET_FAIL_RATE`].
    Adaptive,
}

impl Pacing {
    /// The share of attempts that end in death at which adaptation settles.
    pub const TARGET_FAIL_RATE: f64 = 0.4;
    /// Deaths on one stage after which an adaptive run moves to an easier one.
    pub const PATIENCE: u32 = 5;
    const RAMP_STEP: i32 = 8;

    /// Whether a stage at `rating` that has cost `deaths` gives way to an easier one.
    pub fn relents(self, rating: Rating, deaths: u32) -> bool {
        self == Self::Adaptive && deaths >= Self::PATIENCE && rating.get() > 0
    }

    /// The rating that follows stage number `stage` (from 0), which cost `deaths` and was then
    /// `cleared` or given up.
    pub fn next(self, rating: Rating, stage: u32, deaths: u32, cleared: bool) -> Rating {
        let step = match self {
            Self::Ramp if cleared => Self::RAMP_STEP,
            Self::Ramp | Self::Fixed => 0,
            Self::Adaptive => {
                // Zero on average exactly at the target. Long strides find a newcomer's level,
                // and shorter ones then hold it.
                let surprise = f64::from(u8::from(cleared)) * Self::TARGET_FAIL_RATE
                    - f64::from(deaths.min(Self::PATIENCE)) * (1.0 - Self::TARGET_FAIL_RATE);
                let stride = (40.0 - 2.5 * f64::from(stage)).max(8.0);
                (surprise * stride).round().max(-25.0) as i32
            }
        };
        Rating::new(rating.get() + step)
    }
}
