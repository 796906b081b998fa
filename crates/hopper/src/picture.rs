//! Ponds and paths as diagrams.

use surefoot_physics::{TILE_PIXELS, TilePos};
use surefoot_sketch::{Area, Ink, Shape, Sketch, Spot};

use crate::{Direction, Ground, Pond};

/// The whole pond, in world pixels.
pub(crate) const FRAME: Area = Area {
    min: [0.0, 0.0],
    max: [(Pond::WIDTH * TILE_PIXELS) as f64, (Pond::HEIGHT * TILE_PIXELS) as f64],
};

pub(crate) fn of_pond(pond: &Pond) -> Sketch {
    let mut sketch = Sketch::default();
    sketch.area(FRAME, Ink::Ground);
    for at in Pond::tiles() {
        match pond.ground(at) {
            Ground::Water => {}
            Ground::Grass => sketch.area(square(at, 7.0), Ink::Solid),
            Ground::Dirt => sketch.area(square(at, 6.0), Ink::Soft),
            Ground::Stone => sketch.area(square(at, 8.0), Ink::Goal),
            Ground::Arrow(direction) => {
                sketch.area(square(at, 7.0), Ink::Solid);
                sketch.add(arrowhead(at, direction), Ink::Ground);
            }
        }
        if at == pond.start() {
            sketch.area(square(at, 6.0), Ink::Ground);
            sketch.tile(at, Ink::Start);
        }
    }
    pond.stars().iter().for_each(|&star| sketch.add(Shape::Disc(centre(star), 4.0), Ink::Goal));
    sketch
}

/// A line through the middles of `tiles`.
pub(crate) fn of_trail(tiles: &[TilePos], ink: Ink) -> Sketch {
    let mut sketch = Sketch::default();
    sketch.add(Shape::Line(tiles.iter().copied().map(centre).collect()), ink);
    sketch
}

pub(crate) fn of_tiles(tiles: impl IntoIterator<Item = TilePos>, ink: Ink) -> Sketch {
    let mut sketch = Sketch::default();
    sketch.tiles(tiles, ink);
    sketch
}

pub(crate) fn centre(at: TilePos) -> Spot {
    [at.x, at.y].map(|tile| f64::from(tile * TILE_PIXELS + TILE_PIXELS / 2))
}

fn square(at: TilePos, half: f64) -> Area {
    let middle = centre(at);
    Area { min: middle.map(|length| length - half), max: middle.map(|length| length + half) }
}

fn arrowhead(at: TilePos, direction: Direction) -> Shape {
    let [x, y] = centre(at);
    let step = direction.beside(TilePos::default());
    let (along_x, along_y) = (f64::from(step.x), f64::from(step.y));
    let corner = |ahead: f64, aside: f64| {
        [x + ahead * along_x - aside * along_y, y + ahead * along_y + aside * along_x]
    };
    Shape::Polygon(vec![corner(5.0, 0.0), corner(-4.0, 5.0), corner(-4.0, -5.0)])
}
