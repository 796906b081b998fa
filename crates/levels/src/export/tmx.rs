//! A level as a Tiled map.

use surefoot_physics::{
    Feature, Goal, Grid, Level, Lift, Marker, Sides, Sky, TICKS_PER_SECOND, TILE_PIXELS, Ticks,
    Tile, TilePos, Tiles,
};
use surefoot_sketch::{Sketch, spot};

use super::canvas::Canvas;
use crate::map::names::MEANING_KEY;
use crate::meaning::{Meaning, Role};

/// The picture that an exported map's tile set refers to. Only Tiled needs it, beside the map.
pub const TMX_TILESET_FILE: &str = "surefoot-tiles.png";
/// The picture of the second tile set, which a map has only if its level has features.
pub const TMX_FEATURES_FILE: &str = "surefoot-features.png";

/// In the order of the tile set, with the classes that the reader knows them by.
const CLASSES: [(Tile, &str); 4] = [
    (Tile::Solid, "solid"),
    (Tile::Platform, "one_way"),
    (Tile::Spikes, "spikes"),
    (Tile::Cracked, "cracked"),
];

/// The level as TMX. [`read`](crate::read) gives the same level back.
pub fn to_tmx(level: &Level) -> String {
    let (grid, side) = (&level.grid, TILE_PIXELS);
    let (width, height) = (grid.width(), grid.height());
    let row =
        |y| (0..width).map(|x| number(grid, TilePos::new(x, y)).to_string()).collect::<Vec<_>>();
    let rows = (0..height).map(|y| row(y).join(",")).collect::<Vec<_>>().join(",\n");
    let mut tilesets = tileset(1, "Surefoot", TMX_TILESET_FILE, &CLASSES.map(|(_, class)| class));
    if grid.features().next().is_some() {
        let class = |feature: &Feature| {
            if matches!(feature, Feature::Hazard(_)) { "deadly" } else { feature.name() }
        };
        let classes: Vec<_> = Feature::LETTERED.iter().map(class).collect();
        tilesets += &tileset(CLASSES.len() + 1, "Features", TMX_FEATURES_FILE, &classes);
    }
    let edges = [
        (grid.sides() != Sides::Walls).then(|| ("sides", grid.sides().to_string())),
        (grid.sky() != Sky::Open).then(|| ("sky", grid.sky().to_string())),
    ];
    let edges = properties(" ", edges.into_iter().flatten());
    let objects =
        (1..).zip(objects(level)).map(|(id, rest)| format!("  <object id=\"{id}\" {rest}\n"));
    let objects: Vec<_> = objects.collect();
    let (next_id, objects) = (objects.len() + 1, objects.concat());
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="{width}" height="{height}" tilewidth="{side}" tileheight="{side}" infinite="0" backgroundcolor="#f4f2ea" nextlayerid="3" nextobjectid="{next_id}">
{edges}{tilesets} <layer id="1" name="Collisions" width="{width}" height="{height}">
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

/// A tile's number in the map. A feature that has no letter is an object instead.
fn number(grid: &Grid, at: TilePos) -> usize {
    let index = match grid.feature(at) {
        Some(feature) => {
            Feature::LETTERED.iter().position(|it| *it == feature).map(|it| it + CLASSES.len())
        }
        None => CLASSES.iter().position(|(known, _)| *known == grid.tile(at)),
    };
    index.map_or(0, |index| index + 1)
}

fn tileset(first: usize, name: &str, picture: &str, classes: &[&str]) -> String {
    let (side, kinds) = (TILE_PIXELS, classes.len());
    let tile = |(id, class): (usize, &&str)| match *class {
        // As a class, that word means spikes.
        "deadly" => format!(
            "  <tile id=\"{id}\" type=\"{class}\">\n{}  </tile>\n",
            properties("   ", [(MEANING_KEY, "deadly".into())])
        ),
        _ => format!("  <tile id=\"{id}\" type=\"{class}\"/>\n"),
    };
    let (tiles, width) =
        (classes.iter().enumerate().map(tile).collect::<String>(), kinds as i32 * side);
    format!(
        r#" <tileset firstgid="{first}" name="{name}" tilewidth="{side}" tileheight="{side}" tilecount="{kinds}" columns="{kinds}">
  <image source="{picture}" width="{width}" height="{side}"/>
{tiles} </tileset>
"#
    )
}

fn properties(indent: &str, all: impl IntoIterator<Item = (&'static str, String)>) -> String {
    let line = |(name, value)| format!("{indent} <property name=\"{name}\" value=\"{value}\"/>\n");
    match all.into_iter().map(line).collect::<String>() {
        lines if lines.is_empty() => lines,
        lines => format!("{indent}<properties>\n{lines}{indent}</properties>\n"),
    }
}

/// Each object's tag, from after its id.
fn objects(level: &Level) -> Vec<String> {
    let (width, height) = (level.grid.width(), level.grid.height());
    let placed = |name: &str, at: TilePos, [width, height]: [i32; 2]| {
        let [x, y, width, height] = [at.x, at.y, width, height].map(|tiles| tiles * TILE_PIXELS);
        format!("name=\"{name}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"")
    };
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
    let boxes = boxes.into_iter().map(|(name, at, size)| placed(name, at, size) + "/>");
    let unlettered =
        level.grid.features().filter(|(_, feature)| !Feature::LETTERED.contains(feature));
    let features = unlettered.map(|(at, feature)| {
        let meaning =
            properties("   ", [(MEANING_KEY, Meaning(Role::Feature(feature)).to_string())]);
        format!("{}>\n{meaning}  </object>", placed(feature.name(), at, [1, 1]))
    });
    boxes.chain(features).chain(level.grid.lifts().iter().map(lift)).collect()
}

/// A lift is the line that its top left corner follows.
fn lift(lift: &Lift) -> String {
    let seconds = |ticks: Ticks| (f64::from(ticks.0) / f64::from(TICKS_PER_SECOND)).to_string();
    let width = spot(surefoot_physics::Point::new(lift.width(), lift.width()))[0].to_string();
    let own = properties(
        "   ",
        [("ahead", seconds(lift.ahead())), ("period", seconds(lift.period())), ("width", width)],
    );
    let points: Vec<_> =
        lift.path().iter().map(|&point| spot(point)).map(|[x, y]| format!("{x},{y}")).collect();
    let shape = if lift.is_looped() { "polygon" } else { "polyline" };
    format!(
        "name=\"lift\" x=\"0\" y=\"0\">\n{own}   <{shape} points=\"{}\"/>\n  </object>",
        points.join(" ")
    )
}

/// The PNG to save as [`TMX_TILESET_FILE`].
pub fn tmx_tileset() -> Vec<u8> {
    strip(&CLASSES, |grid, at, (tile, _)| grid.set(at, tile))
}

/// The PNG to save as [`TMX_FEATURES_FILE`].
pub fn tmx_features() -> Vec<u8> {
    strip(Feature::LETTERED, Grid::set_feature)
}

fn strip<T: Copy>(kinds: &[T], set: fn(&mut Grid, TilePos, T)) -> Vec<u8> {
    let mut grid = Grid::new(kinds.len(), 1).expect("a tile set is within the limits");
    (0..).zip(kinds).for_each(|(x, &kind)| set(&mut grid, TilePos::new(x, 0), kind));
    let mut canvas = Canvas::new([kinds.len() as i32 * TILE_PIXELS, TILE_PIXELS]);
    // The first shape is the grid's outline.
    Sketch::of_grid(&grid).shapes[1..].iter().for_each(|(shape, ink)| canvas.draw(shape, *ink));
    canvas.encode()
}
