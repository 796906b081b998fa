//! TMX, TSX and TX, read into the shapes of Tiled's JSON.

use serde_json::{Value, json};
use surefoot_files::FileError;

use super::element::Element;
use super::stored::{Data, Layer, Map, Object, Point, Template, Tile, Tiles, Tileset};

pub(super) fn read_map(text: &str) -> Result<Map, FileError> {
    let root = Element::parse(text, "map")?;
    Ok(Map {
        width: root.required("width")?,
        height: root.required("height")?,
        tilewidth: root.required("tilewidth")?,
        tileheight: root.required("tileheight")?,
        orientation: root.attribute("orientation"),
        infinite: root.string("infinite") == "1",
        properties: properties(&root),
        tilesets: root.all("tileset").map(tileset).collect::<Result<_, _>>()?,
        layers: layers(&root)?,
    })
}

pub(super) fn read_tileset(text: &str) -> Result<Tileset, FileError> {
    tileset(&Element::parse(text, "tileset")?)
}

pub(super) fn read_template(text: &str) -> Result<Template, FileError> {
    let root = Element::parse(text, "template")?;
    let only = root.child("object").ok_or_else(|| root.error("the template has no object"))?;
    if only.attribute("template").is_some() {
        return Err(only.error("only a map's own objects can have a template"));
    }
    Ok(Template { tileset: root.child("tileset").map(tileset).transpose()?, object: object(only)? })
}

fn properties(owner: &Element) -> Value {
    let property = |tag: &Element| {
        let members = tag.child("properties").map(|_| properties(tag));
        let value = members
            .unwrap_or_else(|| tag.attribute("value").unwrap_or_else(|| tag.text.clone()).into());
        json!({"name": tag.string("name"), "type": tag.string("type"), "value": value})
    };
    owner.all("properties").flat_map(|list| list.all("property")).map(property).collect()
}

fn layers(parent: &Element) -> Result<Vec<Layer>, FileError> {
    let is_layer = |tag: &&Element| matches!(&*tag.name, "layer" | "objectgroup" | "group");
    parent.children.iter().filter(is_layer).map(layer).collect()
}

fn layer(tag: &Element) -> Result<Layer, FileError> {
    let mut layer = Layer {
        name: tag.string("name"),
        class: tag.string("class"),
        properties: properties(tag),
        visible: Some(tag.string("visible") != "0"),
        offsetx: tag.or_zero("offsetx")?,
        offsety: tag.or_zero("offsety")?,
        parallaxx: tag.number("parallaxx")?,
        parallaxy: tag.number("parallaxy")?,
        ..Layer::default()
    };
    match &*tag.name {
        "group" => layer.layers = layers(tag)?,
        "objectgroup" => {
            layer.objects = Some(tag.all("object").map(object).collect::<Result<_, _>>()?)
        }
        _ => {
            let whole = tiles(tag, tag.child("data"))?;
            let data = tag.child("data").ok_or_else(|| tag.error("the layer has no data"))?;
            let chunks: Vec<_> =
                data.all("chunk").map(|it| tiles(it, Some(it))).collect::<Result<_, _>>()?;
            (layer.encoding, layer.compression) =
                (data.attribute("encoding"), data.string("compression"));
            layer.chunks = Some(if chunks.is_empty() { vec![whole] } else { chunks });
        }
    }
    Ok(layer)
}

/// A rectangle of tiles, as `frame` places it and `data` fills it.
fn tiles(frame: &Element, data: Option<&Element>) -> Result<Layer, FileError> {
    let read = |tag: &Element| match &*tag.text {
        "" => Data::Numbers(tag.tiles.clone()),
        text => Data::Text(text.into()),
    };
    Ok(Layer {
        width: frame.required("width")?,
        height: frame.required("height")?,
        x: frame.or_zero("x")?,
        y: frame.or_zero("y")?,
        data: data.map(read),
        place: data.map(|tag| tag.place),
        ..Layer::default()
    })
}

fn object(tag: &Element) -> Result<Object, FileError> {
    Ok(Object {
        id: tag.whole("id")?,
        name: tag.string("name"),
        kind: tag.string("type"),
        class: tag.string("class"),
        properties: properties(tag),
        template: tag.attribute("template"),
        gid: tag.whole("gid")?,
        x: tag.or_zero("x")?,
        y: tag.or_zero("y")?,
        width: tag.number("width")?,
        height: tag.number("height")?,
        rotation: tag.number("rotation")?,
        ellipse: tag.child("ellipse").is_some(),
        capsule: tag.child("capsule").is_some(),
        polygon: tag.child("polygon").map(points).transpose()?,
        polyline: tag.child("polyline").map(points).transpose()?,
        text: tag.child("text").map(|_| Value::Null),
    })
}

fn points(tag: &Element) -> Result<Vec<Point>, FileError> {
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    let point = |pair: &str| {
        let point =
            pair.split_once(',').and_then(|(x, y)| Some(Point { x: number(x)?, y: number(y)? }));
        point.ok_or_else(|| tag.error(format!("the point \"{pair:.20}\" is not X,Y")))
    };
    tag.string("points").split_whitespace().map(point).collect()
}

fn tileset(tag: &Element) -> Result<Tileset, FileError> {
    let point = |tag: &Element| Ok(Point { x: tag.or_zero("x")?, y: tag.or_zero("y")? });
    Ok(Tileset {
        firstgid: tag.whole("firstgid")?.unwrap_or(1),
        source: tag.attribute("source"),
        name: tag.string("name"),
        tilewidth: tag.or_zero("tilewidth")?,
        tileheight: tag.or_zero("tileheight")?,
        tileoffset: tag.child("tileoffset").map_or(Ok::<_, FileError>(Point::default()), point)?,
        objectalignment: tag.string("objectalignment"),
        tilerendersize: tag.string("tilerendersize"),
        tiles: Tiles(tag.all("tile").map(tile).collect::<Result<_, _>>()?),
        ..Tileset::default()
    })
}

fn tile(tag: &Element) -> Result<Tile, FileError> {
    let image = tag.child("image");
    let of_image = |key| image.map_or(Ok(None), |image| image.number(key));
    Ok(Tile {
        id: tag.required("id")?,
        kind: tag.string("type"),
        class: tag.string("class"),
        properties: properties(tag),
        image: image.and_then(|image| image.attribute("source")),
        imagewidth: of_image("width")?,
        imageheight: of_image("height")?,
        width: tag.number("width")?,
        height: tag.number("height")?,
        objectgroup: tag.child("objectgroup").map(layer).transpose()?,
    })
}
