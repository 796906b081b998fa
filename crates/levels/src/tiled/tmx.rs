//! TMX and TSX, through the `tiled` crate.

use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use surefoot_files::FileError;
use tiled::{
    ChunkData, DefaultResourceCache, LayerTileData, LayerType, Loader, ObjectShape, Properties,
    PropertyValue, ResourceReader, TileLayer,
};

use super::guard::Guard;
use super::tilesets::{Tileset, Tilesets, is_whole_square};
use super::{Frame, anchor, object_area};
use crate::format::read_linked;
use crate::map::{Kind, Kinds, Layer, Map, Names, Object, Patch, Role};

/// Stands in for a tile set that is missing or is JSON, which the crate cannot do without.
const BLANK_TILESET: &str = r#"<tileset tilewidth="1" tileheight="1" tilecount="0" columns="0"/>"#;

/// Hands the crate each file decoded and checked.
struct Files<'a> {
    /// The map's own text, until it has been asked for.
    map: Option<&'a str>,
    guard: Guard,
    blanked: Vec<PathBuf>,
}

impl ResourceReader for Files<'_> {
    type Resource = Cursor<String>;
    type Error = FileError;

    fn read_from(&mut self, path: &Path) -> Result<Self::Resource, FileError> {
        let is_map = self.map.is_some();
        let is_template = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("tx"));
        let text = match self.map.take() {
            Some(text) => Some(text.to_owned()),
            None if !is_template && !path.exists() => None,
            None => Some(read_linked(path)?).filter(|text| !text.trim_start().starts_with('{')),
        };
        let Some(text) = text else {
            self.blanked.push(path.to_owned());
            return Ok(Cursor::new(BLANK_TILESET.into()));
        };
        self.guard.check(&text, is_map).map_err(|error| error.in_file(path))?;
        Ok(Cursor::new(text))
    }
}

fn loader(map: Option<&str>) -> Loader<DefaultResourceCache, Files<'_>> {
    Loader::with_reader(Files { map, guard: Guard::new(), blanked: Vec::new() })
}

fn explain(fault: tiled::Error) -> FileError {
    let ours = match &fault {
        tiled::Error::ResourceLoadingError { err, .. } => err.downcast_ref::<FileError>().cloned(),
        _ => None,
    };
    ours.unwrap_or_else(|| FileError::new(format!("this is not valid TMX: {fault}")))
}

pub(crate) fn read(text: &str, path: &Path) -> Result<Map, FileError> {
    let mut loader = loader(Some(text));
    let source = loader.load_tmx_map(path).map_err(explain)?;
    let Files { guard, blanked, .. } = loader.into_inner().1;
    let mut tilesets = Tilesets::default();
    for (tileset, &first) in source.tilesets().iter().zip(&guard.first_numbers) {
        if blanked.contains(&tileset.source) {
            tilesets.add_file(first, &tileset.source)?;
        } else {
            tilesets.add(first, &convert_tileset(tileset));
        }
    }
    let frame = Frame {
        is_orthogonal: source.orientation == tiled::Orientation::Orthogonal,
        is_infinite: source.infinite(),
        tiles: [source.width, source.height],
        tile_size: [source.tile_width, source.tile_height],
    };
    let mut map = Map { size: frame.size()?, left_out: tilesets.left_out, ..Map::default() };
    let top = Layer {
        tile_size: frame.tile_size.map(f64::from),
        kinds: Rc::new(tilesets.kinds),
        ..Layer::default()
    };
    for layer in source.layers() {
        add_layer(layer, &top, &guard.first_numbers, &mut map.layers);
    }
    Ok(map)
}

pub(super) fn read_tileset(path: &Path) -> Result<Tileset, FileError> {
    let tileset =
        loader(None).load_tsx_tileset(path).map_err(|fault| explain(fault).in_file(path))?;
    Ok(convert_tileset(&tileset))
}

fn add_layer(source: tiled::Layer, group: &Layer, first_numbers: &[u32], all: &mut Vec<Layer>) {
    let names = names([&source.name, &source.user_type], &source.properties);
    let mut layer = group.child(names, [source.offset_x, source.offset_y].map(f64::from));
    match source.layer_type() {
        LayerType::Tiles(tiles) => layer.patches = patches(&tiles, first_numbers),
        LayerType::Objects(objects) => layer.objects = objects.objects().map(object).collect(),
        LayerType::Group(inner) => {
            return inner.layers().for_each(|inner| add_layer(inner, &layer, first_numbers, all));
        }
        LayerType::Image(_) => return,
    }
    all.push(layer);
}

fn patches(layer: &TileLayer, first_numbers: &[u32]) -> Vec<Patch> {
    let number = |tile: &LayerTileData| {
        let first = first_numbers.get(tile.tileset_index()).copied().unwrap_or(1);
        first.saturating_add(tile.id()) & super::data::NUMBER_BITS
    };
    let patch = |corner, [width, height]: [u32; 2], get: &dyn Fn(i32, i32) -> Option<u32>| {
        let places = (0..height as i32).flat_map(|y| (0..width as i32).map(move |x| (x, y)));
        let numbers = places.map(|(x, y)| get(x, y).unwrap_or(0)).collect();
        Patch { corner, width: width as usize, numbers }
    };
    match layer {
        TileLayer::Finite(all) => {
            vec![patch([0, 0], [all.width(), all.height()], &|x, y| {
                all.get_tile_data(x, y).map(number)
            })]
        }
        TileLayer::Infinite(all) => {
            let mut chunks: Vec<_> = all.chunk_data().collect();
            chunks.sort_by_key(|(place, _)| *place);
            let size = [ChunkData::WIDTH, ChunkData::HEIGHT];
            let of_chunk = |((x, y), chunk): ((i32, i32), &ChunkData)| {
                let corner = [x * size[0] as i32, y * size[1] as i32];
                patch(corner, size, &|x, y| chunk.get_tile_data(x, y).map(number))
            };
            chunks.into_iter().map(of_chunk).collect()
        }
    }
}

fn object(source: tiled::Object) -> Object {
    let mut names = names([&source.name, &source.user_type], &source.properties);
    let tile = source.get_tile();
    if let Some(tile) = tile.and_then(|tile| tile.get_tile()) {
        names = names.within(&self::names([&tile.user_type], &tile.properties));
    }
    let anchor = tile.map(|tile| anchor(&tile.get_tileset().object_alignment.to_string()));
    let area = object_area([source.x, source.y].map(f64::from), size(&source.shape), anchor);
    let is_box = matches!(source.shape, ObjectShape::Rect { .. }) && source.rotation == 0.0;
    Object { names, area, is_box }
}

fn size(shape: &ObjectShape) -> [f64; 2] {
    match *shape {
        ObjectShape::Rect { width, height }
        | ObjectShape::Ellipse { width, height }
        | ObjectShape::Capsule { width, height } => [width, height].map(f64::from),
        _ => [0.0; 2],
    }
}

fn convert_tileset(source: &tiled::Tileset) -> Tileset {
    let tile_size = [source.tile_width, source.tile_height].map(f64::from);
    let kind = |(id, tile): (u32, tiled::Tile)| {
        let mut shapes = tile.collision.iter().flat_map(|layer| layer.object_data());
        let is_shaped = shapes.any(|it| {
            !matches!(it.shape, ObjectShape::Rect { .. })
                || !is_whole_square(size(&it.shape), tile_size)
        });
        let picture = tile.image.as_ref().map(|image| &*image.source);
        Some(id).zip(Kind::described(
            names([&tile.user_type], &tile.properties),
            is_shaped,
            picture,
        ))
    };
    let kinds: Kinds = source.tiles().filter_map(kind).collect();
    Tileset { kinds, anchor: anchor(&source.object_alignment.to_string()) }
}

fn names<const N: usize>(names: [&String; N], properties: &Properties) -> Names {
    let switches = properties.iter().filter_map(|(name, value)| match value {
        PropertyValue::BoolValue(on) => Some((&**name, *on)),
        PropertyValue::StringValue(text) => Some((&**name, text.parse().ok()?)),
        _ => None,
    });
    Names::new(names.map(String::as_str)).with_role(Role::of_switches(switches))
}
