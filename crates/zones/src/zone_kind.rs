use serde::{Deserialize, Serialize};

/// The sort of a [`Zone`](crate::Zone).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ZoneKind {
    /// Rows of floor spikes of any length.
    FloorSpikes,
    /// The same under a ceiling of spikes, with shurikens over the gaps.
    SpikedCeiling,
    /// Equal rows, one slot apart.
    SpikeGroups,
    /// Walls with holes.
    ShurikenWalls,
    /// Some of everything.
    Mixed,
}

impl ZoneKind {
    /// Every kind.
    pub const EACH: &[Self] = &[
        Self::FloorSpikes,
        Self::SpikedCeiling,
        Self::SpikeGroups,
        Self::ShurikenWalls,
        Self::Mixed,
    ];

    /// Its name in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::FloorSpikes => "floor_spikes",
            Self::SpikedCeiling => "spiked_ceiling",
            Self::SpikeGroups => "spike_groups",
            Self::ShurikenWalls => "shuriken_walls",
            Self::Mixed => "mixed",
        }
    }
}
