//! A level as a Tiled map.

use surefoot_physics::{Goal, Grid, Level, Marker, TILE_PIXELS, Tile, TilePos};
use surefoot_sketch::Sketch;

use super::canvas::Canvas;

/// The picture that an exported map's tile set refers to. Only Tiled needs it, beside the map.
pub const TMX_TILESET_FILE: &str = "surefoot-tiles.png";

/// In the order of the tile set, with the classes that the reader knows them by.
const CLASSES: [(Tile, &str); 4] = [
    (Tile::Solid, "solid"),
    (Tile::Platform, "one_way"),
    (Tile::Spikes, "spikes"),
    (Tile::Cracked, "cracked"),
];

/// The level as TMX. [`read`](crate::read) gives the same level back.
pub fn to_tmx(level: &Level) -> String {
    let (width, height, side) = (level.grid.width(), level.grid.height(), TILE_PIXELS);
    let number = |tile: &Tile| {
        CLASSES.iter().position(|(known, _)| known == tile).map_or(0, |index| index + 1).to_string()
    };
    let rows = level.grid.rows().map(|row| row.iter().map(number).collect::<Vec<_>>().join(","));
    let rows = rows.collect::<Vec<_>>().join(",\n");
    let classes = (0..)
        .zip(CLASSES)
        .map(|(id, (_, class))| format!("  <tile id=\"{id}\" type=\"{class}\"/>\n"));
    let classes: String = classes.collect();
    let objects = objects(level);
    let (kinds, next_id) = (CLASSES.len(), objects.len() + 1);
    let (objects, picture_width) = (objects.concat(), kinds as i32 * side);
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="{width}" height="{height}" tilewidth="{side}" tileheight="{side}" infinite="0" backgroundcolor="#f4f2ea" nextlayerid="3" nextobjectid="{next_id}">
 <tileset firstgid="1" name="Surefoot" tilewidth="{side}" tileheight="{side}" tilecount="{kinds}" columns="{kinds}">
  <image source="{TMX_TILESET_FILE}" width="{picture_width}" height="{side}"/>
{classes} </tileset>
 <layer id="1" name="Collisions" width="{width}" height="{height}">
  <data encoding="csv">
{rows}
</data>
 </layer>
 <objectgroup id="2" name="Objects">
{objects} </objectgroup>
</map>
"##
    )
}

fn objects(level: &Level) -> Vec<String> {
    let (width, height) = (level.grid.width(), level.grid.height());
    let mut boxes = vec![("start", level.start, [1, 1])];
    match &level.goal {
        Goal::Tiles(exits) => boxes.extend(exits.iter().map(|&at| ("exit", at, [1, 1]))),
        Goal::Right => boxes.push(("exit", TilePos::new(width - 1, 0), [1, height])),
        Goal::Top => boxes.push(("exit", TilePos::new(0, 0), [width, 1])),
    }
    boxes.extend(level.markers.iter().map(|(&at, marker)| match marker {
        Marker::Walker => ("walker", at, [1, 1]),
        Marker::Flyer => ("flyer", at, [1, 1]),
        Marker::Checkpoint => ("checkpoint", at, [1, 1]),
    }));
    let object = |(id, (name, at, [width, height])): (u32, (&str, TilePos, [i32; 2]))| {
        let [x, y, width, height] = [at.x, at.y, width, height].map(|tiles| tiles * TILE_PIXELS);
        format!(
            "  <object id=\"{id}\" name=\"{name}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\n"
        )
    };
    (1..).zip(boxes).map(object).collect()
}

/// The PNG to save as [`TMX_TILESET_FILE`].
pub fn tmx_tileset() -> Vec<u8> {
    let mut grid = Grid::new(CLASSES.len(), 1).expect("four tiles are within the limits");
    (0..).zip(CLASSES).for_each(|(x, (tile, _))| grid.set(TilePos::new(x, 0), tile));
    let mut canvas = Canvas::new([CLASSES.len() as i32 * TILE_PIXELS, TILE_PIXELS]);
    // The first shape is the grid's outline.
    Sketch::of_grid(&grid).shapes[1..].iter().for_each(|(shape, ink)| canvas.draw(shape, *ink));
    canvas.encode()
}
