//! Maps of the Tiled editor. A map, its tile sets and its templates may each be XML or JSON.

mod convert;
mod data;
mod element;
mod objects;
mod shapes;
mod stored;
mod tilesets;
mod world;
mod xml;

use std::path::Path;

use surefoot_files::FileError;

pub(crate) use self::world::{maps_of, read_world};
use crate::map::model::Map;

pub(crate) fn read(text: &str, path: &Path) -> Result<Map, FileError> {
    convert::read(text, path, &mut data::Allowance::new())
}
