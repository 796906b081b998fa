//! What the hero stands on.

use serde::{Deserialize, Serialize};
use surefoot_physics::{Rect, Subpixels, TilePos};

use crate::cycle::UNIT;
use crate::stored::within;
use crate::{Cycle, LAVA_ROW};

/// Ticks for which a crumbled block is gone. It comes back, so that nobody is stranded.
const REGROWTH: u8 = 110;

/// A row of tiles to stand on. Only fixed blocks are solid; the rest are passed from below.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    /// Its top left tile, at rest.
    pub at: TilePos,
    /// Its width in tiles.
    pub width: i32,
    /// How it behaves.
    #[serde(flatten)]
    pub kind: BlockKind,
    /// Whether it is a safe spot, which no hazard but the wall of doom ever touches.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub safe: bool,
}

/// How a [`Block`] behaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum BlockKind {
    /// Solid stone. In row 0 it is a ceiling, with no way over.
    Fixed {
        /// Its height in tiles.
        height: i32,
    },
    /// A thin shelf.
    Ledge,
    /// Carries the hero along a line or round an ellipse.
    Moving {
        /// How far it strays from its rest, in pixels across and down.
        swing: [i32; 2],
        /// One round trip.
        cycle: Cycle,
    },
    /// Throws the hero up.
    Bouncy {
        /// The upward speed that it gives.
        launch: Subpixels,
    },
    /// Gives way soon after it is touched.
    Crumbling {
        /// Ticks for which it still holds.
        lasts: u8,
    },
}

/// The state of a crumbling block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wear {
    /// Untouched.
    Whole,
    /// About to give way.
    Shaking,
    /// Holds nothing.
    Gone,
}

impl Block {
    pub(crate) fn new(at: TilePos, width: i32, kind: BlockKind) -> Self {
        Self { at, width, kind, safe: false }
    }

    /// Where it is at `tick`.
    #[inline]
    pub fn rect(&self, tick: u32) -> Rect {
        let BlockKind::Moving { swing, cycle } = self.kind else { return self.rest() };
        let [cosine, sine] = cycle.turn(tick);
        // Whole pixels, so that a rider does not shiver against it on screen.
        let stray = |swing: i32, wave: i32| Subpixels::pixels(swing * wave / UNIT);
        self.rest().shifted(stray(swing[0], cosine), stray(swing[1], sine))
    }

    /// Where it is at rest.
    #[inline]
    pub fn rest(&self) -> Rect {
        let height = if let BlockKind::Fixed { height } = self.kind { height } else { 1 };
        let (left, top) = (Subpixels::tiles(self.at.x), Subpixels::tiles(self.at.y));
        let (right, bottom) = (left + Subpixels::tiles(self.width), top + Subpixels::tiles(height));
        Rect { left, top, right, bottom }
    }

    /// All that it ever covers.
    #[inline]
    pub fn sweep(&self) -> Rect {
        let BlockKind::Moving { swing: [x, y], .. } = self.kind else { return self.rest() };
        self.rest().grown(Subpixels::pixels(x.abs()), Subpixels::pixels(y.abs()))
    }

    /// Its kind, in a word.
    pub fn name(&self) -> &'static str {
        match self.kind {
            BlockKind::Fixed { .. } => "fixed",
            BlockKind::Ledge => "thin",
            BlockKind::Moving { .. } => "moving",
            BlockKind::Bouncy { .. } => "bouncy",
            BlockKind::Crumbling { .. } => "crumbling",
        }
    }

    pub(crate) fn is_solid(&self) -> bool {
        matches!(self.kind, BlockKind::Fixed { .. })
    }

    pub(crate) fn is_ceiling(&self) -> bool {
        self.is_solid() && self.at.y == 0
    }

    pub(crate) fn moves(&self) -> bool {
        matches!(self.kind, BlockKind::Moving { .. })
    }

    /// Whether a hero can stand still on it for ever.
    pub(crate) fn is_steady(&self) -> bool {
        (self.is_solid() || self.kind == BlockKind::Ledge) && !self.is_ceiling()
    }

    /// Ticks from a touch until it is whole again; none unless it crumbles.
    pub(crate) fn mending_time(&self) -> u8 {
        if let BlockKind::Crumbling { lasts } = self.kind { lasts + REGROWTH } else { 0 }
    }

    /// Its state with `left` ticks of its mending time to go.
    pub(crate) fn wear(left: u8) -> Wear {
        match left {
            0 => Wear::Whole,
            1..=REGROWTH => Wear::Gone,
            _ => Wear::Shaking,
        }
    }

    pub(crate) fn check(&self, length: i32) -> Result<(), String> {
        within("the column", self.at.x, 0..=length - 1)?;
        within("the row", self.at.y, 0..=LAVA_ROW - 1)?;
        within("width", self.width, 1..=length - self.at.x)?;
        match self.kind {
            BlockKind::Fixed { height } => within("height", height, 1..=LAVA_ROW + 1 - self.at.y),
            BlockKind::Ledge => Ok(()),
            BlockKind::Moving { swing, cycle } => {
                swing.iter().try_for_each(|&swing| within("swing", swing, -96..=96))?;
                cycle.check()
            }
            BlockKind::Bouncy { launch } => within("launch", launch.0, 1..=Subpixels::TILE.0 - 1),
            BlockKind::Crumbling { lasts } => within("lasts", lasts, 1..=u8::MAX - REGROWTH),
        }
    }
}
