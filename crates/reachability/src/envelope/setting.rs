//! What the envelope works out once about a level and a hero, whatever keys are held.

use rustc_hash::{FxHashMap, FxHashSet};
use surefoot_physics::{
    Effect, Grid, Lift, Rect, Shape, Shot, Sides, Subpixels, Tile, TilePos, Tiles,
};

use crate::decks;
use crate::keys::Keys;

/// How many tiles outside the grid a lift may go and still be followed.
pub(super) const LIFT_MARGIN: i32 = 2;

/// What the hero is granted against things that may or may not block.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grant {
    /// It never shoots.
    NoGun,
    /// It shoots as the built-in hero does.
    Gun,
    /// Its step function may make anything of a feature.
    AnyFeature,
}

pub(super) struct Setting<'a> {
    pub(super) grid: &'a Grid,
    pub(super) grant: Grant,
    /// The hull at the start. If it is in something solid it can still move out.
    pub(super) start: Rect,
    /// The least rows and columns that the hull covers.
    pub(super) rows: i32,
    pub(super) columns: i32,
    pub(super) plain: bool,
    pub(super) has_parts: bool,
    pub(super) has_keys: bool,
    /// The farthest that a floor carries the hero sideways in a tick.
    pub(super) carry: i32,
    /// The colours that a shot can unlock. Their doors open some ticks after it is fired.
    pub(super) switched: Keys,
    /// The tiles from which a shot could get to a switch.
    pub(super) in_range: FxHashMap<TilePos, Keys>,
    /// The tiles that the soles are in on a lift.
    pub(super) decks: FxHashSet<TilePos>,
    pub(super) has_stray_lift: bool,
    /// The cracked and crumbling blocks that may give way, if not all may.
    pub(super) breached: Option<FxHashSet<TilePos>>,
}

pub(super) fn tiles_covering(length: Subpixels) -> i32 {
    (length + Subpixels::TILE - Subpixels(1)).tile()
}

impl<'a> Setting<'a> {
    pub(super) fn new(grid: &'a Grid, start: Rect, grant: Grant) -> Self {
        let mut setting = Self {
            grid,
            grant,
            start,
            rows: tiles_covering(start.bottom - start.top),
            columns: tiles_covering(start.right - start.left),
            plain: grid.is_plain(),
            has_parts: false,
            has_keys: false,
            carry: 0,
            switched: Keys::NONE,
            in_range: FxHashMap::default(),
            decks: FxHashSet::default(),
            has_stray_lift: false,
            breached: None,
        };
        let mut belt = 0;
        for (at, feature) in grid.features() {
            setting.has_parts |= matches!(feature.shape(), Shape::Cells(_));
            match feature.effect() {
                Effect::Carry(speed) => belt = belt.max(speed.0.abs()),
                Effect::Unlock(_) => setting.has_keys = true,
                Effect::UnlockWhenShot(colour) if grant != Grant::NoGun => {
                    setting.add_switch(at, Keys::just(colour));
                }
                _ => {}
            }
        }
        grid.lifts().iter().for_each(|lift| setting.add_lift(lift));
        setting.carry += belt;
        setting
    }

    fn wrapped(&self, at: TilePos) -> TilePos {
        TilePos::new(self.grid.wrapped(at.feet()).x.tile(), at.y)
    }

    fn add_switch(&mut self, switch: TilePos, key: Keys) {
        (self.switched, self.has_keys) = (self.switched | key, true);
        let grid = self.grid;
        let stops = |at: TilePos| match grid.feature(at).map(|it| (it.shape(), it.effect())) {
            None => grid.tile(at) == Tile::Solid,
            Some((_, Effect::Locked(colour))) => key.has(colour),
            Some((shape, effect)) => shape == Shape::Solid && effect != Effect::Crumble,
        };
        for (x, y) in [(1, 0), (-1, 0), (0, 1)] {
            for far in 0..=tiles_covering(Shot::RANGE) + 1 {
                let at = switch.offset(x * far, y * far);
                // A shot starts at most half a tile over the soles, and perhaps within a wall.
                for soles in [at, at.offset(0, 1)] {
                    let keys = self.in_range.entry(self.wrapped(soles)).or_default();
                    *keys = *keys | key;
                }
                if far > 0 && stops(at) {
                    break;
                }
            }
        }
    }

    fn add_lift(&mut self, lift: &Lift) {
        let (sweep, margin) = (lift.sweep(), Subpixels::tiles(LIFT_MARGIN));
        let beyond_a_side =
            sweep.left < -margin || sweep.right > Subpixels::tiles(self.grid.width()) + margin;
        self.has_stray_lift |=
            sweep.top < -margin || (beyond_a_side && self.grid.sides() == Sides::Open);
        let strides = decks::ticks_of(lift).map(|(was, is)| (is.left - was.left).0.abs());
        self.carry = strides.fold(self.carry, i32::max);
        decks::tiles_ridden(lift).for_each(|at| _ = self.decks.insert(self.wrapped(at)));
    }

    /// Whether the cracked or crumbling block at `at` may give way.
    #[inline]
    pub(super) fn may_give_way(&self, at: TilePos) -> bool {
        self.breached.as_ref().is_none_or(|tiles| tiles.contains(&self.wrapped(at)))
    }

    /// Whether the hero starts in the tile `at`.
    #[inline]
    pub(super) fn starts_in(&self, at: TilePos) -> bool {
        at.rect().overlaps(self.start)
            || (self.grid.sides() == Sides::Wrap && {
                let same = |other: TilePos| self.wrapped(other) == self.wrapped(at);
                self.start.rows().contains(&at.y) && self.start.tiles().any(same)
            })
    }
}
