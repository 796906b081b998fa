//! Plane geometry, in whatever unit the caller uses. Down is positive.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use surefoot_physics::{Feature, Grid, TilePos, Tiles};

pub(crate) type Spot = [f64; 2];

/// Editors round positions; this share of a tile is not worth a remark.
pub(super) const SLIVER: f64 = 0.01;
/// The corners that stand in for a circle.
const ROUND: u32 = 48;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Area {
    pub(crate) corner: Spot,
    pub(crate) size: Spot,
}

/// A polygon, or an open chain of lines.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub(crate) points: Vec<Spot>,
    pub(crate) is_closed: bool,
}

pub(crate) fn plus(a: Spot, b: Spot) -> Spot {
    [a[0] + b[0], a[1] + b[1]]
}

pub(crate) fn minus(a: Spot, b: Spot) -> Spot {
    [a[0] - b[0], a[1] - b[1]]
}

/// Turned clockwise about 0,0.
pub(crate) fn turned([x, y]: Spot, radians: f64) -> Spot {
    // Rounded, so that a right angle is exact and every machine's sine agrees.
    let [sine, cosine] = [radians.sin(), radians.cos()].map(|it| (it * 1e6).round() / 1e6);
    [x * cosine - y * sine, x * sine + y * cosine]
}

impl Area {
    /// The least area that holds all the points.
    pub(crate) fn around(points: impl IntoIterator<Item = Spot>) -> Option<Self> {
        let widen = |[low, high]: [Spot; 2], [next, _]: [Spot; 2]| {
            [[0, 1].map(|it| low[it].min(next[it])), [0, 1].map(|it| high[it].max(next[it]))]
        };
        let [corner, end] = points.into_iter().map(|point| [point; 2]).reduce(widen)?;
        Some(Self { corner, size: minus(end, corner) })
    }

    pub(crate) fn end(self) -> Spot {
        plus(self.corner, self.size)
    }

    pub(crate) fn centre(self) -> Spot {
        plus(self.corner, self.size.map(|side| side / 2.0))
    }

    pub(crate) fn moved(self, by: Spot) -> Self {
        Self { corner: plus(self.corner, by), ..self }
    }

    pub(crate) fn grown(self, by: f64) -> Self {
        Self { corner: self.corner.map(|it| it - by), size: self.size.map(|it| it + 2.0 * by) }
    }

    pub(crate) fn holds(self, spot: Spot) -> bool {
        (0..2).all(|axis| (self.corner[axis]..=self.end()[axis]).contains(&spot[axis]))
    }

    /// Whether the two overlap or share a stretch of border.
    pub(crate) fn adjoins(self, other: Self) -> bool {
        let shared = |axis: usize| {
            self.end()[axis].min(other.end()[axis]) - self.corner[axis].max(other.corner[axis])
        };
        shared(0).min(shared(1)) >= 0.0 && shared(0).max(shared(1)) > 0.0
    }

    /// In tiles: the grid's columns and rows that it covers, rounded, and never none for being thin.
    pub(super) fn spans(self, grid: &Grid) -> [Range<i32>; 2] {
        self.ranges(grid, |low, high| {
            let middle = ((low + high) / 2.0).floor();
            if low.round() < high.round() {
                [low.round(), high.round()]
            } else {
                [middle, middle + 1.0]
            }
        })
    }

    /// In tiles: the grid's columns and rows that any of it lies in.
    pub(super) fn touched(self, grid: &Grid) -> [Range<i32>; 2] {
        self.ranges(grid, |low, high| {
            let first = (low + SLIVER).floor();
            [first, (high - SLIVER).ceil().max(first + 1.0)]
        })
    }

    fn ranges(self, grid: &Grid, ends: impl Fn(f64, f64) -> [f64; 2]) -> [Range<i32>; 2] {
        [(0, grid.width()), (1, grid.height())].map(|(axis, limit)| {
            let [start, end] = ends(self.corner[axis], self.end()[axis]);
            (start as i32).clamp(0, limit)..(end as i32).clamp(0, limit)
        })
    }

    /// In tiles: the tile of its feet, which are the middle of its bottom edge.
    pub(super) fn foot(self, grid: &Grid) -> TilePos {
        // Far enough outside any level, and far from overflow.
        let whole = |length: f64| (length.floor() as i32).clamp(-(1 << 24), 1 << 24);
        let bottom = self.end()[1];
        let at = TilePos::new(whole(self.centre()[0]), whole(bottom - SLIVER.min(self.size[1])));
        // Things are often set down a little way into the floor.
        let is_sunk = match grid.feature(at) {
            Some(Feature::Part(_) | Feature::Slope { .. } | Feature::Shelf(_)) => true,
            Some(Feature::Ladder) => false,
            _ => grid.tile(at).is_floor() && bottom - f64::from(at.y) < 0.5,
        };
        if is_sunk && at.y > 0 { at.offset(0, -1) } else { at }
    }

    /// In tiles: whether each of its sides is within `slack` of a line of the grid.
    pub(super) fn is_on_grid(self, slack: f64) -> bool {
        self.corner.iter().chain(&self.end()).all(|length| (length - length.round()).abs() <= slack)
    }
}

/// The tiles of some columns and rows.
pub(super) fn tiles_of([columns, rows]: [Range<i32>; 2]) -> impl Iterator<Item = TilePos> {
    rows.flat_map(move |y| columns.clone().map(move |x| TilePos::new(x, y)))
}

impl Figure {
    pub(crate) fn rectangle(area: Area) -> Self {
        let ([left, top], [right, bottom]) = (area.corner, area.end());
        let points = vec![[left, top], [right, top], [right, bottom], [left, bottom]];
        Self { points, is_closed: true }
    }

    pub(crate) fn ellipse(area: Area) -> Self {
        Self::rounded(area, area.size.map(|side| side / 2.0))
    }

    pub(crate) fn capsule(area: Area) -> Self {
        Self::rounded(area, [area.size[0].min(area.size[1]) / 2.0; 2])
    }

    fn rounded(area: Area, radius: Spot) -> Self {
        let point = |index: u32| {
            let way = turned([1.0, 0.0], (f64::from(index) * TAU + PI) / f64::from(ROUND));
            let straight = |axis: usize| (area.size[axis] / 2.0 - radius[axis]).copysign(way[axis]);
            plus(area.centre(), [0, 1].map(|axis| straight(axis) + way[axis] * radius[axis]))
        };
        Self { points: (0..ROUND).map(point).collect(), is_closed: true }
    }

    pub(crate) fn map(&self, change: impl Fn(Spot) -> Spot) -> Self {
        Self { points: self.points.iter().copied().map(change).collect(), ..*self }
    }

    pub(crate) fn bounds(&self) -> Area {
        Area::around(self.points.iter().copied()).unwrap_or_default()
    }

    pub(super) fn edges(&self) -> impl Iterator<Item = [Spot; 2]> + Clone {
        let next = self.points.iter().skip(1).chain(self.points.first().filter(|_| self.is_closed));
        self.points.iter().zip(next).map(|(from, to)| [*from, *to])
    }

    /// What it encloses: positive if its points run clockwise.
    pub(super) fn signed_surface(&self) -> f64 {
        let origin = self.points.first().copied().unwrap_or_default();
        let edges =
            self.edges().filter(|_| self.is_closed).map(|it| it.map(|end| minus(end, origin)));
        edges.map(|[a, b]| a[0] * b[1] - b[0] * a[1]).sum::<f64>() / 2.0
    }

    /// Its area, if it is an upright rectangle.
    pub(super) fn as_box(&self) -> Option<Area> {
        let area = self.bounds();
        let whole = area.size[0] * area.size[1];
        (whole > 0.0 && self.signed_surface().abs() >= whole * 0.999).then_some(area)
    }
}
