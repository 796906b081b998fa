//! What the display must know of the things around it.

use std::time::Duration;

use bevy_ecs::prelude::*;
use surefoot_controls::Device;

/// What else is going on, written before [`Drawn::Run`](crate::Drawn::Run).
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Foreground {
    /// Whether the run is one that the player asked for. The one behind the title has no display.
    pub in_run: bool,
    /// What stands in front of it.
    pub cover: Cover,
    /// Whether a record's ghost is being raced.
    pub racing: bool,
    /// How long the run has been in its phase.
    pub time_in_phase: Duration,
    /// The device whose buttons are to be named.
    pub device: Device,
}

/// What stands in front of a run, by how much it hides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Cover {
    /// Play goes on.
    #[default]
    Nothing,
    /// A ghost's film.
    Ghost,
    /// A menu that leaves the sides free.
    NarrowMenu,
    /// A menu as wide as the picture.
    WideMenu,
}

/// The time until play resumes.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Countdown(Duration);

impl Countdown {
    const LENGTH: Duration = Duration::from_millis(1200);

    /// Counts from three if `wanted`, or else stops counting.
    pub fn set(&mut self, wanted: bool) {
        self.0 = if wanted { Self::LENGTH } else { Duration::ZERO };
    }

    /// Lets `time` pass.
    pub fn advance(&mut self, time: Duration) {
        self.0 = self.0.saturating_sub(time);
    }

    /// The number on show, while it counts.
    pub fn count(self) -> Option<u8> {
        (!self.0.is_zero()).then(|| (3.0 * self.0.div_duration_f32(Self::LENGTH)).ceil() as u8)
    }
}
