//! Tiled's JSON: maps, tile sets and templates.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use std::rc::Rc;

use serde::de::{self, IgnoredAny, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use surefoot_files::{FileError, parse_json};

use super::data::{self, Allowance, NUMBER_BITS};
use super::tilesets::{Tileset, Tilesets, is_whole_square};
use super::{Frame, anchor, object_area};
use crate::format::read_linked;
use crate::map::{Kind, Layer, Map, Names, Object, Patch, Role};

#[derive(Deserialize)]
struct StoredMap {
    width: u32,
    height: u32,
    tilewidth: u32,
    tileheight: u32,
    orientation: Option<String>,
    #[serde(default)]
    infinite: bool,
    layers: Vec<StoredLayer>,
    #[serde(default)]
    tilesets: Vec<StoredTileset>,
}

/// Also a chunk of an infinite layer, which has the same keys for its tiles.
#[derive(Default, Deserialize)]
#[serde(default)]
struct StoredLayer {
    name: String,
    class: String,
    properties: Value,
    x: f64,
    y: f64,
    offsetx: f64,
    offsety: f64,
    width: u32,
    height: u32,
    data: Option<Data>,
    compression: String,
    chunks: Option<Vec<StoredLayer>>,
    objects: Option<Vec<StoredObject>>,
    layers: Vec<StoredLayer>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
struct StoredObject {
    name: String,
    #[serde(rename = "type")]
    kind: String,
    class: String,
    properties: Value,
    template: Option<String>,
    gid: Option<u32>,
    x: f64,
    y: f64,
    width: Option<f64>,
    height: Option<f64>,
    rotation: f64,
    ellipse: bool,
    capsule: bool,
    polygon: Option<IgnoredAny>,
    polyline: Option<IgnoredAny>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct StoredTileset {
    firstgid: u32,
    source: Option<String>,
    tilewidth: f64,
    tileheight: f64,
    objectalignment: String,
    tiles: Vec<StoredTile>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct StoredTile {
    id: u32,
    #[serde(rename = "type")]
    kind: String,
    class: String,
    properties: Value,
    image: Option<String>,
    objectgroup: StoredLayer,
}

#[derive(Deserialize)]
struct StoredTemplate {
    object: StoredObject,
}

struct Reader<'a> {
    folder: &'a Path,
    allowance: Allowance,
    tilesets: Tilesets,
    templates: BTreeMap<String, StoredObject>,
    layers: Vec<Layer>,
}

pub(crate) fn read(text: &str, path: &Path) -> Result<Map, FileError> {
    let stored: StoredMap = parse_json(text)?;
    let frame = Frame {
        is_orthogonal: stored.orientation.is_none_or(|kind| kind == "orthogonal"),
        is_infinite: stored.infinite,
        tiles: [stored.width, stored.height],
        tile_size: [stored.tilewidth, stored.tileheight],
    };
    let size = frame.size()?;
    let (folder, mut tilesets) = (path.parent().unwrap_or(Path::new("")), Tilesets::default());
    for tileset in &stored.tilesets {
        match &tileset.source {
            Some(source) => tilesets.add_file(tileset.firstgid, &folder.join(source))?,
            None => tilesets.add(tileset.firstgid, &tileset.convert()),
        }
    }
    let kinds = Rc::new(std::mem::take(&mut tilesets.kinds));
    let top = Layer { tile_size: frame.tile_size.map(f64::from), kinds, ..Layer::default() };
    let (allowance, templates) = (Allowance::new(), BTreeMap::new());
    let mut reader = Reader { folder, allowance, tilesets, templates, layers: Vec::new() };
    stored.layers.into_iter().try_for_each(|layer| reader.add_layer(layer, &top))?;
    Ok(Map { size, layers: reader.layers, left_out: reader.tilesets.left_out, ..Map::default() })
}

pub(super) fn read_tileset(text: &str) -> Result<Tileset, FileError> {
    Ok(parse_json::<StoredTileset>(text)?.convert())
}

impl Reader<'_> {
    fn add_layer(&mut self, mut stored: StoredLayer, group: &Layer) -> Result<(), FileError> {
        let names = names([&stored.name, &stored.class], &stored.properties);
        let mut layer = group.child(names, [stored.offsetx, stored.offsety]);
        let (name, compression) = (stored.name.clone(), stored.compression.clone());
        let mut patch = |part: StoredLayer| {
            let patch = part.into_patch(&compression, &mut self.allowance);
            patch.map_err(|error| FileError::new(format!("in layer {name:?}: {}", error.cause())))
        };
        if let Some(chunks) = stored.chunks.take() {
            layer.patches = chunks.into_iter().map(patch).collect::<Result<_, _>>()?;
        } else if stored.data.is_some() {
            layer.patches = vec![patch(stored)?];
        } else if let Some(objects) = &stored.objects {
            let objects = objects.iter().map(|object| self.object(object, &layer));
            layer.objects = objects.collect::<Result<_, _>>()?;
        } else {
            return stored.layers.into_iter().try_for_each(|inner| self.add_layer(inner, &layer));
        }
        self.layers.push(layer);
        Ok(())
    }

    fn object(&mut self, stored: &StoredObject, layer: &Layer) -> Result<Object, FileError> {
        let none = StoredObject::default();
        let template = match &stored.template {
            Some(file) if self.templates.contains_key(file) => &self.templates[file],
            Some(file) => {
                let template = read_template(&self.folder.join(file))?;
                self.templates.entry(file.clone()).or_insert(template)
            }
            None => &none,
        };
        let mut names = stored.names().within(&template.names());
        let number = stored.gid.map(|gid| gid & NUMBER_BITS);
        if let Some(kind) = number.and_then(|number| layer.kinds.get(&number)) {
            names = names.within(&kind.names);
        }
        let size = [stored.width.or(template.width), stored.height.or(template.height)];
        let anchor = number.map(|number| self.tilesets.anchor_of(number));
        let anchor = anchor.or(template.gid.map(|_| self::anchor("")));
        let area = object_area([stored.x, stored.y], size.map(Option::unwrap_or_default), anchor);
        Ok(Object { names, area, is_box: stored.is_box() && template.is_box() })
    }
}

fn read_template(path: &Path) -> Result<StoredObject, FileError> {
    let text = read_linked(path)?;
    if text.trim_start().starts_with('<') {
        return Err(FileError::new("this template is XML, and its map is JSON")
            .in_file(path)
            .help("check the map as TMX, or export it with Tiled's \"Detach templates\" option"));
    }
    Ok(parse_json::<StoredTemplate>(&text).map_err(|error| error.in_file(path))?.object)
}

impl StoredLayer {
    fn into_patch(self, compression: &str, allowance: &mut Allowance) -> Result<Patch, FileError> {
        let tiles = allowance.take(self.width, self.height)?;
        let numbers = match self.data.unwrap_or(Data::Numbers(Vec::new())) {
            Data::Numbers(numbers) => data::exactly(numbers, tiles)?,
            Data::Base64(text) => data::decode(&text, "base64", compression, tiles)?,
        };
        Ok(Patch { corner: [self.x as i32, self.y as i32], width: self.width as usize, numbers })
    }
}

impl StoredObject {
    fn names(&self) -> Names {
        names([&self.name, &self.kind, &self.class], &self.properties)
    }

    fn is_box(&self) -> bool {
        let is_drawn = self.polygon.is_some() || self.polyline.is_some();
        !(is_drawn || self.ellipse || self.capsule) && self.rotation == 0.0
    }
}

impl StoredTileset {
    fn convert(&self) -> Tileset {
        let kind = |tile: &StoredTile| {
            let is_shaped = tile.objectgroup.objects.iter().flatten().any(|shape| {
                let size = [shape.width, shape.height].map(Option::unwrap_or_default);
                !shape.is_box() || !is_whole_square(size, [self.tilewidth, self.tileheight])
            });
            let names = names([&tile.kind, &tile.class], &tile.properties);
            Some(tile.id).zip(Kind::described(names, is_shaped, tile.image.as_ref().map(Path::new)))
        };
        let kinds = self.tiles.iter().filter_map(kind).collect();
        Tileset { kinds, anchor: anchor(&self.objectalignment) }
    }
}

fn names<const N: usize>(names: [&String; N], properties: &Value) -> Names {
    let switches = properties.as_array().into_iter().flatten().filter_map(|property| {
        let value = &property["value"];
        Some((
            property["name"].as_str()?,
            value.as_bool().or(value.as_str().and_then(|text| text.parse().ok()))?,
        ))
    });
    Names::new(names.map(String::as_str)).with_role(Role::of_switches(switches))
}

/// Read by hand, since an untagged enum would first buffer each number at eight times its size.
enum Data {
    Numbers(Vec<u32>),
    Base64(String),
}

impl<'de> Deserialize<'de> for Data {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(DataVisitor)
    }
}

struct DataVisitor;

impl<'de> Visitor<'de> for DataVisitor {
    type Value = Data;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list of tile numbers, or base64 text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Data, E> {
        Ok(Data::Base64(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<Data, A::Error> {
        Deserialize::deserialize(de::value::SeqAccessDeserializer::new(numbers)).map(Data::Numbers)
    }
}
