//! From a map's pixels to a level's tiles.

use std::iter;

use surefoot_files::FileError;
use surefoot_physics::Grid;

use super::figure::{Area, Spot, minus};
use super::model::Map;

/// Where the level's grid lies among the map's pixels.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) origin: Spot,
    pub(super) tile_size: Spot,
}

impl Frame {
    /// The frame of a map, and an empty grid that covers it.
    pub(super) fn of(map: &Map, tile_size: Spot) -> Result<(Self, Grid), FileError> {
        let bounds = map.bounds.unwrap_or_else(|| drawn_bounds(map, tile_size));
        let [width, height] =
            [0, 1].map(|axis| (bounds.size[axis] / tile_size[axis] - 1e-9).ceil());
        Ok((Self { origin: bounds.corner, tile_size }, Grid::new(width as usize, height as usize)?))
    }

    pub(super) fn length(self, pixels: Spot) -> Spot {
        [0, 1].map(|axis| pixels[axis] / self.tile_size[axis])
    }

    pub(super) fn spot(self, pixels: Spot) -> Spot {
        self.length(minus(pixels, self.origin))
    }

    pub(super) fn area(self, pixels: Area) -> Area {
        Area { corner: self.spot(pixels.corner), size: self.length(pixels.size) }
    }
}

/// The box around an infinite map's tiles and objects, and the editor's own 0,0.
fn drawn_bounds(map: &Map, tile_size: Spot) -> Area {
    let areas = map.layers.iter().flat_map(|layer| {
        let objects = layer.objects.iter().flat_map(|object| {
            let offsets = object.route.iter().flat_map(|route| route.offsets.iter().copied());
            iter::once([0.0; 2]).chain(offsets).map(|by| object.area.moved(by).moved(layer.offset))
        });
        layer.tiles().map(|(square, cell)| layer.palette.picture_area(square, cell)).chain(objects)
    });
    let corners = areas.flat_map(|area| {
        [
            area.corner,
            Area { size: area.size.map(|side| side.max(tile_size[0].min(1.0))), ..area }.end(),
        ]
    });
    let drawn = Area::around(corners.chain([[0.0; 2], tile_size])).unwrap_or_default();
    let corner =
        [0, 1].map(|axis| (drawn.corner[axis] / tile_size[axis]).floor() * tile_size[axis]);
    Area { corner, size: minus(drawn.end(), corner) }
}
