//! From a stored map to the model that every editor's map shares.

use std::path::Path;
use std::rc::Rc;

use surefoot_files::{FileError, parse_json};
use surefoot_physics::Grid;

use super::data::{self, Allowance};
use super::objects::Objects;
use super::shapes::names;
use super::stored::{self, Data};
use super::tilesets::{Tilesets, is_json};
use super::xml;
use crate::map::figure::Area;
use crate::map::model::{Layer, Map, NUMBER_BITS, Patch};
use crate::paths::folder_of;

/// In tiles, how far a chunk may lie from 0,0.
const FARTHEST: f64 = (1 << 24) as f64;

struct Reader<'a> {
    allowance: &'a mut Allowance,
    objects: Objects<'a>,
    is_infinite: bool,
    layers: Vec<Layer>,
}

/// Reads a map in either of Tiled's formats.
pub(super) fn read(text: &str, path: &Path, allowance: &mut Allowance) -> Result<Map, FileError> {
    let stored: stored::Map = if is_json(text) { parse_json(text)? } else { xml::read_map(text)? };
    let bounds = bounds(&stored)?;
    let mut tilesets = Tilesets::default();
    stored.tilesets.iter().try_for_each(|tileset| tilesets.add(tileset, folder_of(path)))?;
    let objects = Objects::new(folder_of(path), tilesets);
    let mut reader =
        Reader { allowance, objects, is_infinite: stored.infinite, layers: Vec::new() };
    let top = Layer {
        tile_size: [stored.tilewidth, stored.tileheight].map(f64::from),
        ..Layer::default()
    };
    stored.layers.into_iter().try_for_each(|layer| reader.add_layer(layer, &top))?;

    let (mut layers, Tilesets { palette, missing, .. }) = (reader.layers, reader.objects.tilesets);
    let palette = Rc::new(palette);
    layers.iter_mut().for_each(|layer| layer.palette = palette.clone());
    let own = names("", [], &stored.properties);
    Ok(Map {
        bounds,
        layers,
        left_out: missing
            .iter()
            .map(|name| format!("what the missing tile set {name} says about its tiles"))
            .collect(),
        notes: missing
            .iter()
            .map(|name| {
                format!("the tile set {name:?} is missing, and with it any collision shapes")
            })
            .collect(),
        sky: own.text("sky").and_then(|text| text.parse().ok()),
        sides: own.text("sides").and_then(|text| text.parse().ok()),
        ..Map::default()
    })
}

/// In pixels, unless the map is infinite.
fn bounds(map: &stored::Map) -> Result<Option<Area>, FileError> {
    if map.orientation.as_ref().is_some_and(|kind| kind != "orthogonal") {
        return Err(FileError::new("the map is not orthogonal")
            .help("only a side view on a square grid can be checked"));
    } else if map.tilewidth == 0 || map.tileheight == 0 {
        return Err(FileError::new("the map's tiles have no width or no height"));
    } else if map.infinite {
        return Ok(None);
    }
    Grid::new(map.width as usize, map.height as usize)?;
    let size = [(map.width, map.tilewidth), (map.height, map.tileheight)];
    Ok(Some(Area {
        corner: [0.0; 2],
        size: size.map(|(tiles, side)| f64::from(tiles) * f64::from(side)),
    }))
}

impl Reader<'_> {
    fn add_layer(&mut self, mut stored: stored::Layer, group: &Layer) -> Result<(), FileError> {
        let own = names(&stored.name, [&stored.class], &stored.properties);
        let mut layer = group.child(own, [stored.offsetx, stored.offsety]);
        layer.is_hidden |= stored.visible == Some(false);
        layer.is_backdrop |=
            [stored.parallaxx, stored.parallaxy].iter().flatten().any(|&it| it != 1.0);
        let (name, compression) = (stored.name.clone(), stored.compression.clone());
        let encoding = stored.encoding.take().unwrap_or_else(|| "base64".into());
        let parts = match (stored.chunks.take(), stored.objects.take()) {
            (Some(chunks), _) => chunks,
            _ if stored.data.is_some() => vec![stored],
            (_, Some(objects)) => {
                layer.objects =
                    objects.iter().map(|it| self.objects.convert(it)).collect::<Result<_, _>>()?;
                Vec::new()
            }
            _ => {
                return stored
                    .layers
                    .into_iter()
                    .try_for_each(|inner| self.add_layer(inner, &layer));
            }
        };
        for part in parts {
            let place = part.place;
            layer.patches.extend(self.patch(part, &encoding, &compression).map_err(|error| {
                match place {
                    Some((line, column)) => error.at(line, column),
                    None => error.within(&format!("in layer {name:?}")),
                }
            })?);
        }
        self.layers.push(layer);
        Ok(())
    }

    fn patch(
        &mut self,
        part: stored::Layer,
        encoding: &str,
        compression: &str,
    ) -> Result<Option<Patch>, FileError> {
        let data = part.data.unwrap_or(Data::Numbers(Vec::new()));
        if self.is_infinite && matches!(&data, Data::Numbers(none) if none.is_empty()) {
            return Ok(None);
        } else if part.x.abs().max(part.y.abs()) > FARTHEST {
            return Err(FileError::new("the chunk is too far from 0,0"));
        }
        let tiles = self.allowance.take(part.width, part.height)?;
        let cells = match data {
            Data::Numbers(numbers) => data::exactly(numbers, tiles)?,
            Data::Text(text) => data::decode(&text, encoding, compression, tiles)?,
        };
        let least = self.objects.tilesets.palette.sets.keys().next().copied().unwrap_or(1);
        if let Some(stray) =
            cells.iter().map(|cell| cell & NUMBER_BITS).find(|it| (1..least).contains(it))
        {
            return Err(FileError::new(format!("tile {stray} is in none of the map's tile sets")));
        }
        Ok(Some(Patch {
            corner: [part.x as i32, part.y as i32],
            width: part.width as usize,
            cells,
        }))
    }
}
