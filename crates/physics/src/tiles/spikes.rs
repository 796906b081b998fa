//! Spikes on ceilings and walls, and all else that kills.

use serde::{Deserialize, Serialize};

use crate::feature::{Deadly, Rules};
use crate::{Quarters, Rect, SPIKE_HEIGHT, TilePos};

/// The side of their tile that spikes grow from. Those on a floor are a [`Tile`](crate::Tile).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Side {
    /// `v`
    Ceiling,
    /// `>`
    Left,
    /// `<`
    Right,
}

impl Side {
    /// The part of the tile `at` that the spikes fill.
    #[inline]
    pub(crate) fn strip(self, at: TilePos) -> Rect {
        let tile = at.rect();
        match self {
            Self::Ceiling => Rect { bottom: tile.top + SPIKE_HEIGHT, ..tile },
            Self::Left => Rect { right: tile.left + SPIKE_HEIGHT, ..tile },
            Self::Right => Rect { left: tile.right - SPIKE_HEIGHT, ..tile },
        }
    }

    /// The cells wholly within the [`strip`](Self::strip).
    pub(crate) fn cells(self) -> Quarters {
        Quarters::from_fn(|column, row| match self {
            Self::Ceiling => row == 0,
            Self::Left => column == 0,
            Self::Right => column == 3,
        })
    }
}

#[inline]
pub(crate) fn rules(side: Side) -> Rules {
    let named = match side {
        Side::Ceiling => Rules::named("spikes_ceiling", Some('v')),
        Side::Left => Rules::named("spikes_left", Some('>')),
        Side::Right => Rules::named("spikes_right", Some('<')),
    };
    Rules { deadly: Deadly::Along(side), ..named }
}

#[inline]
pub(crate) fn hazard_rules(cells: Quarters) -> Rules {
    let letter = (cells == Quarters::FULL).then_some('!');
    Rules { deadly: Deadly::Cells(cells), ..Rules::named("hazard", letter) }
}
