//! A level as the envelope sees it: where the soles of a hull of a given size could be.

use surefoot_physics::{Grid, Rect, SPIKE_HEIGHT, Subpixels, Tile, TilePos, Tiles};

/// The grid with some rows of sky above it and some of the pit below.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub(super) width: i32,
    pub(super) top: i32,
    pub(super) bottom: i32,
}

impl Frame {
    pub(super) fn len(self) -> usize {
        self.width as usize * (self.bottom - self.top) as usize
    }

    #[inline]
    pub(super) fn index(self, at: TilePos) -> Option<usize> {
        ((0..self.width).contains(&at.x) && (self.top..self.bottom).contains(&at.y))
            .then(|| (at.y - self.top) as usize * self.width as usize + at.x as usize)
    }

    pub(super) fn positions(self) -> impl Iterator<Item = TilePos> {
        (self.top..self.bottom).flat_map(move |y| (0..self.width).map(move |x| TilePos::new(x, y)))
    }
}

pub(super) struct Space<'a> {
    grid: &'a Grid,
    /// The tiles that the hero starts in. If they are solid it can still move out of them.
    start: Rect,
    pub(super) frame: Frame,
    /// The least rows that the hull covers.
    pub(super) rows: i32,
    /// Whether spikes can be relied on to stop the hero. A tiny, fast one may cut their corners.
    spikes_stop: bool,
    fits: Vec<bool>,
}

fn tiles_covering(length: Subpixels) -> i32 {
    (length + Subpixels::TILE - Subpixels(1)).tile()
}

impl<'a> Space<'a> {
    pub(super) fn new(grid: &'a Grid, hull: Rect, sky_rows: i32, spikes_stop: bool) -> Self {
        let height = hull.bottom - hull.top;
        let (rows, columns) = (tiles_covering(height), tiles_covering(hull.right - hull.left));
        let frame = Frame { width: grid.width(), top: -sky_rows, bottom: grid.height() + rows };
        let mut space = Self { grid, start: hull, frame, rows, spikes_stop, fits: Vec::new() };
        let rows_over_spikes = tiles_covering(height + SPIKE_HEIGHT);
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

    /// Cracked blocks are not walls, since they can be shot away.
    #[inline]
    fn is_wall(&self, at: TilePos) -> bool {
        self.grid.tile(at) == Tile::Solid && !at.rect().overlaps(self.start)
    }

    #[inline]
    fn is_spiked(&self, at: TilePos) -> bool {
        self.spikes_stop && self.grid.tile(at) == Tile::Spikes
    }

    /// Whether a hull that overlaps this column can have its soles in this row.
    #[inline]
    pub(super) fn fits(&self, at: TilePos) -> bool {
        self.frame.index(at).is_some_and(|index| self.fits[index])
    }

    #[inline]
    pub(super) fn has_floor(&self, at: TilePos) -> bool {
        self.grid.tile(at.offset(0, 1)).is_floor() && self.grid.tile(at) != Tile::Spikes
    }

    #[inline]
    pub(super) fn can_sink(&self, at: TilePos) -> bool {
        let below = at.offset(0, 1);
        self.fits(below) && self.grid.tile(below) != Tile::Platform && !self.is_spiked(at)
    }

    /// Whether the head could meet a corner within `columns` of `at` while the soles are in its row.
    pub(super) fn has_corner_near(&self, at: TilePos, columns: i32) -> bool {
        let is_underside = |at: TilePos| {
            self.grid.tile(at).is_solid() && self.grid.tile(at.offset(0, 1)) != Tile::Solid
        };
        let xs = (at.x - columns).max(0)..(at.x + columns + 1).min(self.frame.width);
        (self.rows..=self.rows + 1)
            .any(|up| xs.clone().any(|x| is_underside(TilePos::new(x, at.y - up))))
    }
}
