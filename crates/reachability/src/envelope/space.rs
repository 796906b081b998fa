//! A level as the envelope sees it: where the soles of a hero with given keys could be.

use surefoot_physics::{Effect, Feature, Quarters, SPIKE_HEIGHT, Shape, Tile, TilePos, Tiles};

use super::setting::{Grant, Setting, tiles_covering};
use crate::frame::Frame;
use crate::keys::Keys;

const TOP_ROW: u16 = 0x000f;
const BOTTOM_ROW: u16 = 0xf000;
const LEFT_COLUMN: u16 = 0x1111;
const RIGHT_COLUMN: u16 = 0x8888;

/// What the hero can be relied on to be stopped by.
#[derive(Clone, Copy, Default)]
pub(super) struct Stops {
    /// A tiny, fast hero may cut the corners of spikes.
    pub(super) spikes: bool,
    pub(super) platforms: bool,
}

pub(super) struct Space<'a> {
    pub(super) setting: &'a Setting<'a>,
    pub(super) frame: Frame,
    /// The doors that may be open, and those that surely are.
    may_open: Keys,
    open: Keys,
    stops: Stops,
    fits: Vec<bool>,
}

impl<'a> Space<'a> {
    /// The space of a hero who holds `keys`, or of one who might hold any.
    pub(super) fn new(
        setting: &'a Setting<'a>,
        frame: Frame,
        keys: Option<Keys>,
        stops: Stops,
    ) -> Self {
        let open = Keys(keys.unwrap_or_default().0 & !setting.switched.0);
        let may_open = keys.unwrap_or(Keys::ALL);
        let mut space = Self { setting, frame, may_open, open, stops, fits: Vec::new() };
        let Setting { rows, columns, start, .. } = *setting;
        let rows_over_spikes = tiles_covering(start.bottom - start.top + SPIKE_HEIGHT);
        let column_fits = |at: TilePos| {
            let rows = if space.is_spiked(at) { rows_over_spikes } else { rows };
            !space.is_wall(at)
                && (1..rows).all(|up| {
                    !space.is_wall(at.offset(0, -up)) && !space.is_spiked(at.offset(0, -up))
                })
        };
        let fits = |at: TilePos| {
            (0..columns).any(|left| (0..columns).all(|x| column_fits(at.offset(x - left, 0))))
        };
        space.fits = frame.positions().map(fits).collect();
        space
    }

    #[inline]
    pub(super) fn feature(&self, at: TilePos) -> Option<Feature> {
        if self.setting.plain { None } else { self.setting.grid.feature(at) }
    }

    /// The feature at `at`, if it is sure to be in the hero's way.
    #[inline]
    fn lasting(&self, feature: Feature, at: TilePos) -> Option<Feature> {
        let may_go = match feature.effect() {
            Effect::Locked(colour) => self.may_open.has(colour),
            effect => effect == Effect::Crumble && self.setting.may_give_way(at),
        };
        let granted = self.setting.grant == Grant::AnyFeature;
        (!may_go && !granted && !self.setting.starts_in(at)).then_some(feature)
    }

    /// What the tile `at` may block with.
    #[inline]
    pub(super) fn shape(&self, at: TilePos) -> Shape {
        match self.feature(at).map(|feature| (feature.shape(), feature.effect())) {
            Some((_, Effect::Locked(colour))) if self.open.has(colour) => Shape::Open,
            Some((shape, _)) => shape,
            None if self.setting.grid.tile(at).is_solid() => Shape::Solid,
            None => Shape::Open,
        }
    }

    /// Whether no living hull can overlap the tile. What can be shot away or can crumble is no wall.
    #[inline]
    pub(super) fn is_wall(&self, at: TilePos) -> bool {
        if let Some(feature) = self.feature(at) {
            let is_full =
                |it: Feature| it.shape() == Shape::Solid || it.deadly_cells() == Quarters::FULL;
            return self.lasting(feature, at).is_some_and(is_full);
        }
        let tile = self.setting.grid.tile(at);
        let is_shot = || self.setting.grant != Grant::NoGun && self.setting.may_give_way(at);
        (tile == Tile::Solid || (tile == Tile::Cracked && !is_shot()))
            && !self.setting.starts_in(at)
    }

    /// Whether the tile `at` is solid all along one of its edges.
    #[inline]
    fn is_shut(&self, at: TilePos, edge: u16) -> bool {
        match self.feature(at).and_then(|feature| self.lasting(feature, at)).map(Feature::shape) {
            Some(Shape::Cells(cells)) => cells.0 & edge == edge,
            Some(Shape::Wedge { .. }) => edge == BOTTOM_ROW,
            _ => false,
        }
    }

    #[inline]
    fn has_spikes(&self, at: TilePos) -> bool {
        self.setting.grid.tile(at) == Tile::Spikes && self.feature(at).is_none()
    }

    /// Spikes kill only as a tick ends, and among features and lifts much can happen before that.
    #[inline]
    fn is_spiked(&self, at: TilePos) -> bool {
        let Setting { rows, columns, plain, decks, .. } = self.setting;
        let is_bare =
            |at: TilePos| self.feature(at).is_none() && !decks.contains(&self.frame.wrapped(at));
        let row_is_bare = |y| (-columns - 1..=columns + 1).all(|x| is_bare(at.offset(x, y)));
        self.stops.spikes
            && self.has_spikes(at)
            && (*plain || (-rows - 1..=rows + 1).all(row_is_bare))
    }

    /// Whether a hull that overlaps this column can have its soles in this row.
    #[inline]
    pub(super) fn fits(&self, at: TilePos) -> bool {
        self.frame.index(at).is_some_and(|index| self.fits[index])
    }

    /// Whether the soles can rest on the bottom edge of `at`.
    #[inline]
    pub(super) fn has_floor(&self, at: TilePos) -> bool {
        let (grid, below) = (self.setting.grid, at.offset(0, 1));
        let climbs = |at| self.feature(at).is_some_and(|it| it.effect() == Effect::Climb);
        let bears = match self.feature(below).map(|_| self.shape(below)) {
            None => grid.tile(below).is_floor(),
            Some(_) if self.setting.grant == Grant::AnyFeature => true,
            Some(Shape::Open) => climbs(below) && !climbs(at),
            Some(Shape::Cells(cells)) => cells.0 & TOP_ROW != 0,
            Some(Shape::Wedge { left, right }) => left.max(right) == 16,
            Some(Shape::Shelf(quarters)) => quarters == 0,
            Some(_) => true,
        };
        let kills = |it: Feature| it.deadly_cells().0 & BOTTOM_ROW == BOTTOM_ROW;
        bears && !self.has_spikes(at) && !self.feature(at).is_some_and(kills)
    }

    /// Whether the soles are sure to rest on the bottom edge of `at`.
    pub(super) fn is_on_ground(&self, at: TilePos) -> bool {
        let below = at.offset(0, 1);
        self.setting.grid.tile(below).is_floor() && self.feature(below).is_none()
    }

    /// Whether the soles can rest within `at`, over its bottom edge.
    #[inline]
    pub(super) fn has_inner_floor(&self, at: TilePos) -> bool {
        match self.feature(at).map(Feature::shape) {
            None | Some(Shape::Open | Shape::Solid | Shape::Shelf(0)) => false,
            Some(Shape::Cells(cells)) => {
                let exposed = cells.0 & !(cells.0 << 4) & !TOP_ROW;
                exposed != 0 || (self.setting.starts_in(at) && cells.0 & !TOP_ROW != 0)
            }
            Some(_) => true,
        }
    }

    #[inline]
    pub(super) fn can_sink(&self, at: TilePos) -> bool {
        let below = at.offset(0, 1);
        let is_platform =
            self.setting.grid.tile(below) == Tile::Platform && self.feature(below).is_none();
        self.fits(below)
            && !(is_platform && self.stops.platforms)
            && !self.is_spiked(at)
            && self.can_rise(below)
    }

    /// Whether nothing shuts the edge between `at` and the tile above it.
    #[inline]
    pub(super) fn can_rise(&self, at: TilePos) -> bool {
        self.setting.plain
            || !(self.is_shut(at, TOP_ROW) || self.is_shut(at.offset(0, -1), BOTTOM_ROW))
    }

    /// Whether nothing shuts the edge between `at` and the tile on that `side` of it.
    #[inline]
    pub(super) fn can_cross(&self, at: TilePos, side: i32) -> bool {
        let left = at.offset(side.min(0), 0);
        !self.setting.has_parts
            || !(self.is_shut(left, RIGHT_COLUMN) || self.is_shut(left.offset(1, 0), LEFT_COLUMN))
    }

    /// The tiles of the column of `at` that the hull may overlap with its soles there, lowest first.
    #[inline]
    pub(super) fn overhead(&self, at: TilePos) -> impl Iterator<Item = TilePos> {
        let above = (0..=self.setting.rows).map(move |up| at.offset(0, -up));
        above.take_while(move |&tile| {
            tile == at || (!self.is_wall(tile) && self.can_rise(tile.offset(0, 1)))
        })
    }

    /// Whether the head could meet a corner within `columns` of `at` while the soles are in its row.
    pub(super) fn has_corner_near(&self, at: TilePos, columns: i32) -> bool {
        let Setting { grid, rows, plain, has_parts, .. } = *self.setting;
        let is_underside = |at: TilePos| {
            let below = at.offset(0, 1);
            grid.tile(at).is_solid()
                && (grid.tile(below) != Tile::Solid || self.feature(below).is_some())
        };
        let columns = columns.min(self.frame.width);
        let mut xs = at.x - columns..at.x + columns + 1;
        if plain {
            xs = xs.start.max(0)..xs.end.min(self.frame.width);
        }
        (rows - i32::from(has_parts)..=rows + 1)
            .any(|up| xs.clone().any(|x| is_underside(TilePos::new(x, at.y - up))))
    }
}
