use surefoot_physics::{
    Goal, Grid, Level, Marker, Point, Rect, SPIKE_HEIGHT, Subpixels, Tile, TilePos,
};

use crate::shape::{Area, Shape, Spot, spot};
use crate::{Ink, features};

/// Shapes in the order they are drawn.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    /// Each shape with its meaning.
    pub shapes: Vec<(Shape, Ink)>,
}

impl Sketch {
    /// Adds a shape.
    pub fn add(&mut self, shape: Shape, ink: Ink) {
        self.shapes.push((shape, ink));
    }

    /// Adds a box.
    pub fn area(&mut self, area: impl Into<Area>, ink: Ink) {
        self.add(Shape::Area(area.into()), ink);
    }

    /// Adds one tile.
    pub fn tile(&mut self, at: TilePos, ink: Ink) {
        self.area(at.rect(), ink);
    }

    /// Adds many tiles.
    pub fn tiles(&mut self, tiles: impl IntoIterator<Item = TilePos>, ink: Ink) {
        tiles.into_iter().for_each(|at| self.tile(at, ink));
    }

    /// Adds a line through points of the simulation.
    pub fn path(&mut self, points: impl IntoIterator<Item = Point>, ink: Ink) {
        self.add(Shape::Line(points.into_iter().map(spot).collect()), ink);
    }

    /// Adds all of `other` on top.
    pub fn append(&mut self, mut other: Self) {
        self.shapes.append(&mut other.shapes);
    }

    /// The same sketch moved by so many pixels.
    #[must_use]
    pub fn shifted(mut self, [x, y]: Spot) -> Self {
        let shift = |spot: &mut Spot| *spot = [spot[0] + x, spot[1] + y];
        for (shape, _) in &mut self.shapes {
            match shape {
                Shape::Area(Area { min, max }) => [min, max].into_iter().for_each(shift),
                Shape::Line(spots) | Shape::Polygon(spots) => spots.iter_mut().for_each(shift),
                Shape::Disc(spot, _) | Shape::Label(spot, _) => shift(spot),
            }
        }
        self
    }

    /// The box around all shapes, unless there are none.
    pub fn bounds(&self) -> Option<Area> {
        self.shapes.iter().filter_map(|(shape, _)| shape.bounds()).reduce(Area::union)
    }

    /// A grid's tiles, features and lifts, inside its outline.
    pub fn of_grid(grid: &Grid) -> Self {
        let mut sketch = Self::default();
        let [right, bottom] =
            Area::from(TilePos::new(grid.width() - 1, grid.height() - 1).rect()).max;
        let outline = vec![[0.0, 0.0], [right, 0.0], [right, bottom], [0.0, bottom], [0.0, 0.0]];
        sketch.add(Shape::Line(outline), Ink::Ground);
        for (at, tile) in grid.positions().zip(grid.rows().flatten()) {
            let rect = at.rect();
            if let Some(feature) = grid.feature(at) {
                sketch.shapes.extend(features::feature(at, feature));
                continue;
            }
            match tile {
                Tile::Empty => {}
                Tile::Solid => sketch.area(rect, Ink::Solid),
                Tile::Cracked => sketch.area(rect, Ink::Soft),
                Tile::Platform => {
                    sketch
                        .area(Rect { bottom: rect.top + Subpixels::pixels(4), ..rect }, Ink::Soft);
                }
                Tile::Spikes => {
                    for left in [rect.left, at.feet().x] {
                        let corner = |x, y| spot(Point::new(left + Subpixels::pixels(x), y));
                        let tip = corner(4, rect.bottom - SPIKE_HEIGHT);
                        let tooth = vec![corner(0, rect.bottom), tip, corner(8, rect.bottom)];
                        sketch.add(Shape::Polygon(tooth), Ink::Hazard);
                    }
                }
            }
        }
        sketch.shapes.extend(grid.lifts().iter().flat_map(features::lift));
        sketch
    }

    /// A level's tiles, enemies, start and goal.
    pub fn of_level(level: &Level) -> Self {
        let mut sketch = Self::of_grid(&level.grid);
        for (at, _) in level.markers.iter().filter(|(_, marker)| **marker != Marker::Checkpoint) {
            let [x, y] = spot(at.feet());
            sketch.add(Shape::Disc([x, y - 6.0], 5.0), Ink::Hazard);
        }
        sketch.tile(level.start, Ink::Start);
        let whole = sketch.bounds().expect("a grid has an outline");
        match &level.goal {
            Goal::Tiles(exits) => sketch.tiles(exits.iter().copied(), Ink::Goal),
            Goal::Right => sketch.area(Area { min: [whole.max[0] - 3.0, 0.0], ..whole }, Ink::Goal),
            Goal::Top => sketch.area(Area { max: [whole.max[0], 3.0], ..whole }, Ink::Goal),
        }
        sketch
    }
}
