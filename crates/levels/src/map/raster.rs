//! Figures into quarter tiles. Lengths are tiles.

use std::ops::Range;

use surefoot_physics::{TILE_PIXELS, TilePos};

use super::figure::{Figure, SLIVER, Spot};

/// The cells along a tile's side.
pub(super) const CELLS: i32 = 4;
const SCALE: f64 = CELLS as f64;
/// How far, in tiles, a floor may stray from a slope or a shelf that stands in for it.
const TOLERANCE: f64 = 0.125;

/// A run of cells along one axis, in one line of the other.
pub(super) struct Run {
    axis: usize,
    line: i32,
    cells: Range<i32>,
}

impl Run {
    pub(super) fn cells(self) -> impl ExactSizeIterator<Item = [i32; 2]> {
        self.cells
            .map(move |along| if self.axis == 0 { [along, self.line] } else { [self.line, along] })
    }
}

/// A cell's bit among the quarters of its tile.
pub(super) fn bit([x, y]: [i32; 2]) -> u16 {
    1 << (y % CELLS * CELLS + x % CELLS)
}

/// Where a figure can be stood on, within one column of tiles.
pub(super) struct Surface {
    pub(super) column: i32,
    /// How much of the column's width it spans.
    pub(super) share: f64,
    /// Its y at the left and right ends.
    pub(super) ends: [f64; 2],
}

/// The numbers of the lines of cells whose middles lie from `low` to `high`, within `0..limit`.
fn lines(low: f64, high: f64, limit: i32) -> Range<i32> {
    let [start, end] = [low, high].map(|it| ((it * SCALE - 0.5).ceil() as i32).clamp(0, limit));
    start..end
}

/// An upper bound on the work of [`runs`] and [`surfaces`], before their results are painted.
pub(super) fn work(figure: &Figure, limits: [i32; 2]) -> usize {
    let size = figure.bounds().size;
    let lines = (0..2).map(|axis| (size[axis] * SCALE).min(limits[axis].into()) as usize + 1);
    lines.sum::<usize>().saturating_mul(figure.points.len())
}

/// The cells that a figure covers, within `limits` cells. What is thinner than a cell gets one.
pub(super) fn runs(figure: &Figure, limits: [i32; 2]) -> Vec<Run> {
    let (bounds, mut runs) = (figure.bounds(), Vec::new());
    let is_blunt = is_blunt(figure);
    let is_filled = figure.signed_surface().abs() > 1e-9;
    for (axis, across) in [(0, 1), (1, 0)] {
        for line in lines(bounds.corner[across], bounds.end()[across], limits[across]) {
            let level = (f64::from(line) + 0.5) / SCALE;
            let crossed =
                figure.edges().filter(|[a, b]| (a[across] <= level) != (b[across] <= level));
            let crossing = |[a, b]: [Spot; 2]| {
                a[axis] + (b[axis] - a[axis]) * (level - a[across]) / (b[across] - a[across])
            };
            let mut crossings: Vec<f64> = crossed.map(crossing).collect();
            crossings.sort_by(f64::total_cmp);
            for span in crossings.chunks(if is_filled { 2 } else { 1 }) {
                let (low, high) = (span[0], span[span.len() - 1]);
                let [first, end] = [low, high].map(|it| (it * SCALE - 0.5).ceil());
                // A line is the top of its cells, so that it is stood on where it is drawn.
                let is_tip = is_filled
                    && high - low < 0.5 / SCALE
                    && bounds.size[axis] > 1.0 / SCALE
                    && is_blunt;
                let end = if end > first || is_tip { end } else { first + 1.0 };
                // A wall along the right edge stays in the level.
                let first = if axis == 0 && first == f64::from(limits[0]) && !is_filled {
                    first - 1.0
                } else {
                    first
                };
                let [first, end] = [first, end].map(|it| (it as i32).clamp(0, limits[axis]));
                runs.push(Run { axis, line, cells: first..end });
            }
        }
    }
    runs
}

/// Whether a figure fills much of its box, so that a thin stretch of it is only a corner.
fn is_blunt(figure: &Figure) -> bool {
    let [width, height] = figure.bounds().size;
    figure.points.len() <= 64 && figure.signed_surface().abs() >= 0.45 * width * height
}

/// The edges of a figure that face up and are no steeper than they are long, column by column.
pub(super) fn surfaces(figure: &Figure, columns: i32) -> Vec<Surface> {
    let (turn, mut surfaces) = (figure.signed_surface(), Vec::new());
    for [from, to] in figure.edges() {
        let faces_up = turn.abs() <= 1e-9 || (to[0] - from[0]) * turn > 0.0;
        let [left, right] = if from[0] <= to[0] { [from, to] } else { [to, from] };
        let rise = (right[1] - left[1]) / (right[0] - left[0]);
        if !(faces_up && rise.abs() <= 1.0 + 2.0 * TOLERANCE) {
            continue;
        }
        let [first, end] = [(left[0] + SLIVER).floor(), (right[0] - SLIVER).ceil()];
        for column in (first as i32).max(0)..(end as i32).min(columns) {
            let ends = [left[0].max(column.into()), right[0].min(f64::from(column) + 1.0)];
            let share = ends[1] - ends[0];
            surfaces.push(Surface {
                column,
                share,
                ends: ends.map(|x| left[1] + (x - left[0]) * rise),
            });
        }
    }
    surfaces
}

impl Surface {
    /// Its tile and the floor's height in pixels at that tile's sides, if a slope can stand in for it.
    pub(super) fn as_slope(&self) -> Option<(TilePos, [u8; 2])> {
        let row = ((self.ends[0] + self.ends[1]) / 2.0).floor();
        let heights = self.ends.map(|y| row + 1.0 - y);
        let fits = self.share >= 1.0 - TOLERANCE
            && heights.iter().all(|height| (-TOLERANCE..=1.0 + TOLERANCE).contains(height));
        let pixels =
            heights.map(|height| (height.clamp(0.0, 1.0) * f64::from(TILE_PIXELS)).round() as u8);
        (fits && pixels[0].abs_diff(pixels[1]) > 1)
            .then_some((TilePos::new(self.column, row as i32), pixels))
    }

    /// The line of cells nearest to its middle.
    pub(super) fn line(&self) -> i32 {
        ((self.ends[0] + self.ends[1]) / 2.0 * SCALE).round() as i32
    }

    /// Whether a level floor is within a quarter of a tile of all of it.
    pub(super) fn is_level(&self) -> bool {
        (self.ends[0] - self.ends[1]).abs() <= 2.0 * TOLERANCE
    }
}
