//! Where to draw the feet of a hero on a slope.

use surefoot_physics::{Feature, Grid, Point, Subpixels, TILE_PIXELS, TilePos, Tiles};

/// How far the ground is under the middle of the soles. A hull rests on a slope by its corner, so
/// its picture would hover.
pub(crate) fn sink_on_slope(grid: &Grid, feet: Point, width: Subpixels) -> Subpixels {
    let tile_at = |x: Subpixels, y: Subpixels| TilePos::new(x.tile(), y.tile());
    let corners = [feet.x - width / 2, feet.x + width / 2 - Subpixels(1)];
    let is_slope = |at| matches!(grid.feature(at), Some(Feature::Slope { .. }));
    let is_near_slope = corners.into_iter().any(|x| is_slope(tile_at(x, feet.y)));
    let is_ground = |sink: &Subpixels| {
        let y = feet.y + *sink;
        let at = tile_at(feet.x, y);
        let Some(Feature::Slope { left, right }) = grid.feature(at) else {
            return grid.tile(at).is_floor();
        };
        let (tile, rise) = (at.rect(), i32::from(right) - i32::from(left));
        y >= tile.bottom
            - Subpixels::pixels(left.into())
            - (feet.x - tile.left) * rise / TILE_PIXELS
    };
    let mut sinks = (0..=(width / 2).pixel() + 1).map(Subpixels::pixels);
    is_near_slope.then(|| sinks.find(is_ground)).flatten().unwrap_or_default()
}
