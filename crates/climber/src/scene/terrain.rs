//! The pictures of tiles that never change.

use std::ops::Range;

use surefoot_physics::{Body, Feature, Grid, Quarters, Sides, Sky, Tile, TilePos, Tiles};
use surefoot_scene::{Anchor, Layer, Look, Place, TileLayer, edge_frame};

use super::theme::Theme;
use super::wrap::{margin, within};

/// The layer of `rows`, and the pieces of any shapes that have no picture of their own.
pub(crate) fn walls(
    grid: &Grid,
    rows: Range<i32>,
    theme_of: impl Fn(i32) -> Theme,
) -> (TileLayer, Vec<(Place, Look)>) {
    let margin = margin(grid);
    let mut layer = TileLayer::new(grid.width() + 2 * margin, rows.len() as i32, Layer::Terrain)
        .with_corner(TilePos::new(-margin, rows.start));
    let mut pieces = Vec::new();
    for y in rows {
        let theme = theme_of(y);
        let solid = theme.sprite("solid");
        for shown in (-margin..grid.width() + margin).map(|x| TilePos::new(x, y)) {
            let at = within(grid, shown);
            match (grid.feature(at), if y < 0 { Tile::Solid } else { grid.tile(at) }) {
                (Some(feature), _) => match picture(grid, at, feature) {
                    Some((name, frame)) => layer.set(shown, &theme.sprite(name), frame),
                    None if shown == at => pieces.extend(cells(at, feature)),
                    None => {}
                },
                (None, Tile::Empty) => {}
                (None, Tile::Solid) => match (rim(grid, at), grid.feature(at.offset(0, -1))) {
                    // The turf of a slope that starts from nothing dips into the tile below.
                    (15, Some(slope @ Feature::Slope { left, right }))
                        if left.min(right) == 0 && slope.letter().is_some() =>
                    {
                        layer.set(shown, &(theme.sprite(slope.name()) + "/under"), 0);
                    }
                    (frame, _) => layer.set(shown, &solid, frame),
                },
                (None, Tile::Platform) => {
                    let frame = row_frame(grid, at, |other| grid.tile(other).is_floor());
                    layer.set(shown, &theme.sprite("tiles/platform"), frame);
                }
                (None, Tile::Spikes) => layer.set(shown, &theme.sprite("tiles/spikes"), 0),
                (None, Tile::Cracked) => layer.set(shown, &theme.sprite("cracked/whole"), 0),
            }
        }
    }
    (layer, pieces)
}

/// The wall behind `rows` of a tower.
pub(crate) fn back_wall(
    width: i32,
    rows: Range<i32>,
    theme_of: impl Fn(i32) -> Theme,
) -> TileLayer {
    let mut layer = TileLayer::new(width, rows.len() as i32, Layer::Back)
        .with_corner(TilePos::new(0, rows.start));
    for y in rows {
        let sprite = theme_of(y).sprite("wall");
        for x in 1..width - 1 {
            // Scattered by position alone, so that painting a tile moves no window.
            let frame = match (x as u32 * 31 + y as u32 * 17).wrapping_mul(0x9e37_79b9) >> 27 {
                0 => 3,
                1..=4 => 2,
                5..=8 => 1,
                _ => 0,
            };
            layer.set(TilePos::new(x, y), &sprite, frame);
        }
    }
    layer
}

/// The pixels from a hero's soles down to the slope under its middle. Its hull rests on a corner.
pub(crate) fn sinking(grid: &Grid, body: &Body) -> i64 {
    const DEEPEST: i32 = 6;
    let gap = [0, 1].into_iter().find_map(|down| {
        let at = body.tile().offset(0, down);
        let Some(Feature::Slope { left, right }) = grid.feature(at) else { return None };
        let along = (body.feet.x - at.rect().left).pixel();
        let height = (i32::from(left) * (16 - along) + i32::from(right) * along) / 16;
        Some((at.rect().bottom - body.feet.y).pixel() - height)
    });
    gap.filter(|gap| body.grounded && (0..=DEEPEST).contains(gap)).unwrap_or(0).into()
}

/// The frame of a solid tile: it has no rim where it meets another, or the full side of a slope.
fn rim(grid: &Grid, at: TilePos) -> u8 {
    edge_frame(at, |beside| {
        let other = within(grid, beside);
        match grid.feature(other) {
            Some(Feature::Slope { left, right }) => {
                beside.y < at.y
                    || (beside.x < at.x && right == 16)
                    || (beside.x > at.x && left == 16)
            }
            Some(_) => false,
            None if grid.contains(other) => grid.tile(other) == Tile::Solid,
            None => other.y >= grid.height() || (other.y < 0 && grid.sky() == Sky::Closed),
        }
    })
}

/// The frame of a row set: east 1 and west 2, where `joins` holds.
fn row_frame(grid: &Grid, at: TilePos, joins: impl Fn(TilePos) -> bool) -> u8 {
    let joins = |side: i32| {
        let other = within(grid, at.offset(side, 0));
        u8::from((grid.contains(other) || grid.sides() == Sides::Walls) && joins(other))
    };
    joins(1) + 2 * joins(-1)
}

/// The sprite and frame of a feature at rest, unless its shape is one of a kind.
fn picture(grid: &Grid, at: TilePos, feature: Feature) -> Option<(&'static str, u8)> {
    let is_alike = |other| grid.feature(other) == Some(feature);
    let is_topmost = !is_alike(at.offset(0, -1));
    Some(match feature {
        Feature::Ladder => ("ladder", is_topmost.into()),
        Feature::Rope | Feature::Ice => (feature.name(), row_frame(grid, at, is_alike)),
        Feature::Water if is_topmost && !grid.tile(at.offset(0, -1)).is_solid() => {
            ("water/surface", 0)
        }
        Feature::Shelf(quarters) => ("shelf", quarters.clamp(1, 3) - 1),
        Feature::Spring(_) => ("spring", 0),
        Feature::Conveyor(..0) => ("conveyor_left", 0),
        Feature::Conveyor(0..) => ("conveyor_right", 0),
        Feature::Slope { .. } | Feature::Part(_) | Feature::Hazard(_)
            if feature.letter().is_none() =>
        {
            return None;
        }
        _ => (feature.name(), 0),
    })
}

/// A shape drawn from cells of a quarter tile each way; a slope from columns a pixel wide.
fn cells(at: TilePos, feature: Feature) -> Vec<(Place, Look)> {
    let corner = Place::from(at.feet()).offset(-8, -16);
    let piece = |sprite: &'static str, [x, y]: [i64; 2], fill| {
        let look = Look::new(sprite, Layer::Terrain).anchored(Anchor::TopLeft);
        (corner.offset(x, y), Look { fill, ..look })
    };
    let of_mask = |sprite, mask: Quarters| {
        let all = (0..4).flat_map(|row| (0..4).map(move |column| (column, row)));
        let held = all.filter(|&(column, row)| mask.has(column, row));
        held.map(|(column, row)| piece(sprite, [column, row].map(|it| 4 * i64::from(it)), None))
            .collect()
    };
    match feature {
        Feature::Slope { left, right } => {
            let (left, right) = (i64::from(left), i64::from(right));
            let heights =
                (0..16).map(|x| (x, (left * (31 - 2 * x) + right * (2 * x + 1) + 16) / 32));
            let columns = heights.filter(|&(_, height)| height > 0);
            columns
                .map(|(x, height)| piece("quarter", [x, 16 - height], Some([1, height as u32])))
                .collect()
        }
        Feature::Hazard(mask) => of_mask("hazard_quarter", mask),
        _ => of_mask("quarter", feature.solid_cells()),
    }
}
