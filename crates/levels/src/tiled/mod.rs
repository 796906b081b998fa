//! Maps of the Tiled editor, as TMX or JSON.

mod data;
mod guard;
mod json;
mod tilesets;
mod tmx;

use surefoot_files::FileError;
use surefoot_physics::Grid;

pub(crate) use self::json::read as read_json;
pub(crate) use self::tmx::read as read_tmx;
use crate::map::Area;

/// What both formats say about the map as a whole.
struct Frame {
    is_orthogonal: bool,
    is_infinite: bool,
    tiles: [u32; 2],
    tile_size: [u32; 2],
}

impl Frame {
    /// The size in pixels, unless the map is infinite.
    fn size(&self) -> Result<Option<[f64; 2]>, FileError> {
        if !self.is_orthogonal {
            return Err(FileError::new("the map is not orthogonal")
                .help("only a side view on a square grid can be checked"));
        }
        if self.tile_size.contains(&0) {
            return Err(FileError::new("the map's tiles have no width or no height"));
        }
        if self.is_infinite {
            return Ok(None);
        }
        Grid::new(self.tiles[0] as usize, self.tiles[1] as usize)?;
        Ok(Some([0, 1].map(|axis| f64::from(self.tiles[axis]) * f64::from(self.tile_size[axis]))))
    }
}

/// The area of an object at `place`. Tiled puts a tile object's bottom left corner there, unless its
/// tile set gives another `anchor`, as shares of its size.
fn object_area(place: [f64; 2], size: [f64; 2], anchor: Option<[f64; 2]>) -> Area {
    let anchor = anchor.unwrap_or_default();
    Area { corner: [0, 1].map(|axis| place[axis] - size[axis] * anchor[axis]), size }
}

/// The anchor of a tile set's `objectalignment`.
fn anchor(alignment: &str) -> [f64; 2] {
    let along = |low, high| match (alignment.contains(low), alignment.contains(high)) {
        (true, _) => 0.0,
        (_, true) => 1.0,
        _ => 0.5,
    };
    match alignment {
        "" | "unspecified" => [0.0, 1.0],
        _ => [along("left", "right"), along("top", "bottom")],
    }
}
