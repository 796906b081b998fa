//! A grid as one hero finds it on one tick.

use crate::{
    Effect, Grid, Kit, Rect, SPIKE_HEIGHT, Shape, Stance, Subpixels, Terrain, Tile, TilePos, Tiles,
};

/// What a move is stopped by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Heed {
    Everything,
    /// Neither top rungs nor lifts, which a climber passes.
    Tiles,
    /// No floor that is passed from below.
    Solids,
    /// Only walls that can be jumped off.
    Holds,
}

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    grid: &'a Grid,
    kit: &'a Kit,
    heed: Heed,
}

impl<'a> Scene<'a> {
    #[inline]
    pub(crate) fn new(grid: &'a Grid, kit: &'a Kit) -> Self {
        let heed = if kit.stance == Stance::Climbing { Heed::Tiles } else { Heed::Everything };
        Self { grid, kit, heed }
    }

    #[inline]
    pub(crate) fn heeding(self, heed: Heed) -> Self {
        Self { heed, ..self }
    }

    #[inline]
    pub(crate) fn effect(&self, at: TilePos) -> Effect {
        self.grid.feature(at).map_or(Effect::None, |feature| feature.effect())
    }

    #[inline]
    pub(crate) fn is_top_rung(&self, at: TilePos) -> bool {
        self.effect(at) == Effect::Climb && self.effect(at.offset(0, -1)) != Effect::Climb
    }

    #[inline]
    pub(crate) fn shape(&self, at: TilePos) -> Shape {
        let Some(feature) = self.grid.feature(at) else {
            return match self.grid.tile(at) {
                Tile::Cracked if self.kit.is_gone(self.grid, at) => Shape::Open,
                Tile::Solid if self.heed == Heed::Holds && self.grid.index(at).is_none() => {
                    Shape::Open
                }
                tile => Shape::of(tile),
            };
        };
        match (feature.effect(), feature.shape()) {
            (Effect::Climb, _) if self.heed == Heed::Everything && self.is_top_rung(at) => {
                Shape::Shelf(0)
            }
            (Effect::Locked(colour), _) if self.kit.has_key(colour) => Shape::Open,
            (Effect::Crumble, _) if self.kit.is_gone(self.grid, at) => Shape::Open,
            (Effect::Slip, _) | (_, Shape::Wedge { .. }) if self.heed == Heed::Holds => Shape::Open,
            (_, shape) => shape,
        }
    }

    /// How much of a move down of `distance` the tile `at` lets a hull in its column make.
    #[inline]
    fn sink(&self, at: TilePos, hull: Rect, mut distance: Subpixels) -> Subpixels {
        let shape = self.shape(at);
        let mut meet = |top: Subpixels| {
            if top >= hull.bottom {
                distance = distance.min(top - hull.bottom);
            }
        };
        shape.shelf(at).filter(|_| self.heed != Heed::Solids).into_iter().for_each(&mut meet);
        shape.boxes_under(at, hull, |solid| {
            if solid.left < hull.right && hull.left < solid.right {
                meet(solid.top);
            }
        });
        distance
    }

    /// Whether the hull stands on the tile `at`.
    #[inline]
    pub(crate) fn bears(&self, at: TilePos, hull: Rect) -> bool {
        self.sink(at, hull, Subpixels(1)) == Subpixels::ZERO
    }

    /// Whether the point lies in something solid.
    pub(crate) fn is_solid_at(&self, point: crate::Point) -> bool {
        let at = TilePos::new(point.x.tile(), point.y.tile());
        let (right, bottom) = (point.x + Subpixels(1), point.y + Subpixels(1));
        let dot = Rect { left: point.x, top: point.y, right, bottom };
        let mut inside = false;
        self.shape(at).boxes_under(at, dot, |solid| inside |= solid.overlaps(dot));
        inside
    }
}

/// As with plain tiles, what a hull is already in does not stop it, so it can always get out.
impl Terrain for Scene<'_> {
    #[inline]
    fn slide(&self, hull: Rect, mut distance: Subpixels) -> Subpixels {
        let (from, to) = match distance.0 {
            0 => return distance,
            1.. => (hull.right, hull.right + distance),
            _ => (hull.left + distance, hull.left),
        };
        let rightward = distance > Subpixels::ZERO;
        for y in hull.rows() {
            for x in (Rect { left: from, right: to, ..hull }).columns() {
                let at = TilePos::new(x, y);
                self.shape(at).boxes_beside(at, hull, |solid| {
                    if solid.top >= hull.bottom || hull.top >= solid.bottom {
                    } else if rightward && solid.left >= hull.right {
                        distance = distance.min(solid.left - hull.right);
                    } else if !rightward && solid.right <= hull.left {
                        distance = distance.max(solid.right - hull.left);
                    }
                });
            }
        }
        distance
    }

    #[inline]
    fn fall(&self, hull: Rect, mut distance: Subpixels) -> Subpixels {
        let (top, bottom) = match distance.0 {
            0 => return distance,
            1.. => (hull.bottom, hull.bottom + distance),
            _ => (hull.top + distance, hull.top),
        };
        let downward = distance > Subpixels::ZERO;
        for y in (Rect { top, bottom, ..hull }).rows() {
            for at in hull.columns().map(|x| TilePos::new(x, y)) {
                if downward {
                    distance = self.sink(at, hull, distance);
                    continue;
                }
                self.shape(at).boxes_under(at, hull, |solid| {
                    if solid.left < hull.right
                        && hull.left < solid.right
                        && solid.bottom <= hull.top
                    {
                        distance = distance.max(solid.bottom - hull.top);
                    }
                });
            }
        }
        if downward && self.heed == Heed::Everything {
            for (lift, beside) in self.grid.lifts_near(Rect { top, bottom, ..hull }) {
                let deck = lift.rect(self.kit.clock).shifted(beside, Subpixels::ZERO);
                if deck.top >= hull.bottom && deck.left < hull.right && hull.left < deck.right {
                    distance = distance.min(deck.top - hull.bottom);
                }
            }
        }
        distance
    }

    /// The pit and spikes on floors. What features do is settled move by move.
    #[inline]
    fn harms(&self, hull: Rect) -> bool {
        let lowest = (hull.bottom + SPIKE_HEIGHT - Subpixels(1)).tile();
        let is_spiked = |at| self.grid.tile(at) == Tile::Spikes && self.grid.feature(at).is_none();
        hull.top.tile() >= self.grid.pit_row()
            || (hull.top.tile()..lowest)
                .any(|y| hull.columns().any(|x| is_spiked(TilePos::new(x, y))))
    }
}
