//! A graveyard as a diagram, for the image export and the inspector.

use surefoot_physics::{TILE_PIXELS, Ticks, TilePos};
use surefoot_sketch::{Area, Ink, Shape, Sketch, Spot};

use crate::guard::{Guard, Kind};
use crate::map::{Ground, Map};
use crate::pixel::Pixel;
use crate::prover::Escape;
use crate::{Event, Yard};

fn spot(at: Pixel) -> Spot {
    [at.x.into(), at.y.into()]
}

/// The box between two offsets from the centre of `tile`.
fn patch(tile: TilePos, [left, top]: [i32; 2], [right, bottom]: [i32; 2]) -> Area {
    let corner = |x, y| spot(Pixel::centre_of(tile) + Pixel::new(x, y));
    Area { min: corner(left, top), max: corner(right, bottom) }
}

fn polygon(centre: Pixel, offsets: &[[i32; 2]]) -> Shape {
    Shape::Polygon(offsets.iter().map(|&[x, y]| spot(centre + Pixel::new(x, y))).collect())
}

pub(crate) fn frame(map: &Map) -> Area {
    Area { min: [0.0; 2], max: spot(Pixel::new(map.width, map.height).scaled(TILE_PIXELS, 1)) }
}

pub(crate) fn map(map: &Map) -> Sketch {
    let mut sketch = Sketch::default();
    // One box for each run of ground: a trace keeps hundreds of these pictures.
    let tiles: Vec<_> = map.iter().filter(|(_, ground)| *ground != Ground::Outside).collect();
    for run in tiles.chunk_by(|(a, _), (b, _)| a.offset(1, 0) == *b) {
        let [first, last] = [run[0], run[run.len() - 1]].map(|(at, _)| Area::from(at.rect()));
        sketch.area(first.union(last), Ink::Ground);
    }
    for (at, ground) in tiles {
        let centre = Pixel::centre_of(at);
        match ground {
            Ground::Outside | Ground::Grass | Ground::LongGrass => {}
            Ground::Fence => fence(&mut sketch, map, at),
            Ground::Gate => sketch.tile(at, Ink::Start),
            Ground::Path => sketch.tile(at, Ink::Soft),
            Ground::Tree => sketch.add(Shape::Disc(spot(centre), 8.0), Ink::Solid),
            Ground::Rock => {
                let outline = [[-7, 6], [-5, -3], [1, -6], [6, -1], [7, 6]];
                sketch.add(polygon(centre, &outline), Ink::Soft);
            }
            Ground::Headstone => {
                sketch.area(patch(at, [-1, -5], [1, 6]), Ink::Solid);
                sketch.area(patch(at, [-4, -2], [4, 0]), Ink::Solid);
            }
            Ground::Mound => sketch.tile(at, Ink::Goal),
        }
    }
    sketch
}

fn fence(sketch: &mut Sketch, map: &Map, at: TilePos) {
    let reach = |x, y| match map.get(at.offset(x, y)) {
        Ground::Fence | Ground::Gate => TILE_PIXELS / 2,
        _ => 2,
    };
    sketch.area(patch(at, [-reach(-1, 0), -2], [reach(1, 0), 2]), Ink::Solid);
    sketch.area(patch(at, [-2, -reach(0, -1)], [2, reach(0, 1)]), Ink::Solid);
}

pub(crate) fn line(sketch: &mut Sketch, tiles: impl IntoIterator<Item = TilePos>, ink: Ink) {
    sketch.path(tiles.into_iter().map(|tile| Pixel::centre_of(tile).into()), ink);
}

pub(crate) fn round(sketch: &mut Sketch, guard: &Guard, ink: Ink) {
    let route = &guard.orders.route;
    line(sketch, route.iter().chain(route.first()).copied(), ink);
}

/// A guard and its light at `tick`.
pub(crate) fn guard(sketch: &mut Sketch, map: &Map, guard: &Guard, tick: Ticks) {
    let threat = guard.threat(map, guard.pose(tick));
    for edge in threat.cone.iter().flat_map(|cone| cone.rim.windows(2)) {
        let wedge = [[0, 0], [edge[0].x, edge[0].y], [edge[1].x, edge[1].y]];
        sketch.add(polygon(threat.at, &wedge), Ink::Press);
    }
    let body = match guard.orders.kind {
        Kind::Constable => Shape::Disc(spot(threat.at), 6.0),
        Kind::Zombie => polygon(threat.at, &[[-5, -5], [5, -5], [5, 5], [-5, 5]]),
        Kind::Phantom => polygon(threat.at, &[[0, -8], [7, 0], [0, 8], [-7, 0]]),
    };
    sketch.add(body, Ink::Hazard);
}

pub(crate) fn guards(yard: &Yard, tick: Ticks) -> Sketch {
    let mut sketch = Sketch::default();
    yard.guards.iter().for_each(|one| guard(&mut sketch, &yard.map, one, tick));
    sketch
}

pub(crate) fn rounds(yard: &Yard) -> Sketch {
    let mut sketch = Sketch::default();
    yard.guards.iter().for_each(|guard| round(&mut sketch, guard, Ink::Hazard));
    sketch
}

/// The hero's way, with the graves numbered in the order that he digs them.
pub(crate) fn trail(escape: &Escape) -> Sketch {
    let mut sketch = Sketch::default();
    let mut places: Vec<_> = escape.trail.iter().map(|(digger, _)| digger.position()).collect();
    places.dedup();
    sketch.path(places, Ink::Path);
    let finds = escape.trail.iter().filter(|(_, event)| matches!(event, Event::Unearthed(_)));
    for (number, (digger, _)) in (1..).zip(finds) {
        sketch.add(Shape::Label(spot(digger.at), format!("{number}")), Ink::Path);
    }
    sketch
}
