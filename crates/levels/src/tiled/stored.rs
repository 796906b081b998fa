//! Tiled's maps, tile sets and templates as its JSON has them, from any version. XML is read into the
//! same shapes.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

#[derive(Deserialize)]
pub(super) struct Map {
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) tilewidth: u32,
    pub(super) tileheight: u32,
    pub(super) orientation: Option<String>,
    #[serde(default)]
    pub(super) infinite: bool,
    #[serde(default)]
    pub(super) properties: Value,
    pub(super) layers: Vec<Layer>,
    #[serde(default)]
    pub(super) tilesets: Vec<Tileset>,
}

/// Also a chunk of an infinite layer, which has the same keys for its tiles.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layer {
    pub(super) name: String,
    pub(super) class: String,
    pub(super) properties: Value,
    pub(super) visible: Option<bool>,
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) offsetx: f64,
    pub(super) offsety: f64,
    pub(super) parallaxx: Option<f64>,
    pub(super) parallaxy: Option<f64>,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) data: Option<Data>,
    pub(super) encoding: Option<String>,
    pub(super) compression: String,
    pub(super) chunks: Option<Vec<Layer>>,
    pub(super) objects: Option<Vec<Object>>,
    pub(super) layers: Vec<Layer>,
    /// The line and the column of its data, in XML.
    #[serde(skip)]
    pub(super) place: Option<(usize, usize)>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Object {
    pub(super) id: Option<u32>,
    pub(super) name: String,
    #[serde(rename = "type")]
    pub(super) kind: String,
    pub(super) class: String,
    pub(super) properties: Value,
    pub(super) template: Option<String>,
    pub(super) gid: Option<u32>,
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) width: Option<f64>,
    pub(super) height: Option<f64>,
    pub(super) rotation: Option<f64>,
    pub(super) ellipse: bool,
    pub(super) capsule: bool,
    pub(super) polygon: Option<Vec<Point>>,
    pub(super) polyline: Option<Vec<Point>>,
    pub(super) text: Option<Value>,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub(super) struct Point {
    pub(super) x: f64,
    pub(super) y: f64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tileset {
    pub(super) firstgid: u32,
    pub(super) source: Option<String>,
    pub(super) name: String,
    pub(super) tilewidth: f64,
    pub(super) tileheight: f64,
    pub(super) tileoffset: Point,
    pub(super) objectalignment: String,
    pub(super) tilerendersize: String,
    pub(super) tiles: Tiles,
    /// By tile, before Tiled 1.2.
    pub(super) tileproperties: BTreeMap<String, Value>,
}

/// A list, or before Tiled 1.2 an object with the ids as its keys.
#[derive(Default)]
pub(super) struct Tiles(pub(super) Vec<Tile>);

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tile {
    pub(super) id: u32,
    #[serde(rename = "type")]
    pub(super) kind: String,
    pub(super) class: String,
    pub(super) properties: Value,
    pub(super) image: Option<String>,
    pub(super) imagewidth: Option<f64>,
    pub(super) imageheight: Option<f64>,
    /// Of the part of its image that it shows.
    pub(super) width: Option<f64>,
    pub(super) height: Option<f64>,
    pub(super) objectgroup: Option<Layer>,
}

#[derive(Deserialize)]
pub(super) struct Template {
    pub(super) tileset: Option<Tileset>,
    pub(super) object: Object,
}

/// Read by hand, since an untagged enum would first buffer each number at eight times its size.
pub(super) enum Data {
    Numbers(Vec<u32>),
    Text(String),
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
        Ok(Data::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<Data, A::Error> {
        Deserialize::deserialize(de::value::SeqAccessDeserializer::new(numbers)).map(Data::Numbers)
    }
}

impl<'de> Deserialize<'de> for Tiles {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TilesVisitor)
    }
}

struct TilesVisitor;

impl<'de> Visitor<'de> for TilesVisitor {
    type Value = Tiles;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list of tiles")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, tiles: A) -> Result<Tiles, A::Error> {
        Deserialize::deserialize(de::value::SeqAccessDeserializer::new(tiles)).map(Tiles)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, tiles: A) -> Result<Tiles, A::Error> {
        let tiles =
            BTreeMap::<u32, Tile>::deserialize(de::value::MapAccessDeserializer::new(tiles))?;
        Ok(Tiles(tiles.into_iter().map(|(id, tile)| Tile { id, ..tile }).collect()))
    }
}
