//! The diagram of each feature and lift.

use surefoot_physics::{
    Colour, Effect, Feature, Lift, Point, Quarters, Shape as Blocking, Side, Ticks, TilePos,
};

use crate::Ink;
use crate::shape::{Area, Shape, Spot, spot};

/// Marks within one tile, in pixels from its top left.
struct Pen {
    corner: Spot,
    shapes: Vec<(Shape, Ink)>,
}

impl Pen {
    fn at(&self, [x, y]: Spot) -> Spot {
        [self.corner[0] + x, self.corner[1] + y]
    }

    fn bar(&mut self, min: Spot, max: Spot, ink: Ink) {
        self.shapes.push((Shape::Area(Area { min: self.at(min), max: self.at(max) }), ink));
    }

    fn polygon(&mut self, corners: &[Spot], ink: Ink) {
        self.shapes.push((Shape::Polygon(corners.iter().map(|&it| self.at(it)).collect()), ink));
    }

    fn cells(&mut self, cells: Quarters, ink: Ink) {
        let all = (0..4).flat_map(|row| (0..4).map(move |column| (column, row)));
        for (column, row) in all.filter(|&(column, row)| cells.has(column, row)) {
            let [x, y] = [column, row].map(|it| 4.0 * f64::from(it));
            self.bar([x, y], [x + 4.0, y + 4.0], ink);
        }
    }

    /// The sign of a lock, which tells the colours apart by shape.
    fn sign(&mut self, colour: Colour, ink: Ink) {
        match colour {
            Colour::Gold => self.shapes.push((Shape::Disc(self.at([8.0, 8.0]), 4.5), ink)),
            Colour::Red => self.polygon(&[[3.0, 12.0], [8.0, 3.0], [13.0, 12.0]], ink),
            Colour::Green => {
                self.bar([3.0, 6.5], [13.0, 9.5], ink);
                self.bar([6.5, 3.0], [9.5, 13.0], ink);
            }
            _ => self.bar([4.0, 4.0], [12.0, 12.0], ink),
        }
    }

    fn effect(&mut self, effect: Effect) {
        match effect {
            Effect::Climb => {
                for x in [2.0, 12.5] {
                    self.bar([x, 0.0], [x + 1.5, 16.0], Ink::Soft);
                }
                for y in [0.0, 8.0] {
                    self.bar([2.0, y], [14.0, y + 2.0], Ink::Soft);
                }
            }
            Effect::Hang => self.bar([0.0, 2.0], [16.0, 3.5], Ink::Soft),
            Effect::Swim => self.bar([0.0, 0.0], [16.0, 16.0], Ink::Ground),
            Effect::Throw(_) => {
                self.bar([1.0, 14.0], [15.0, 16.0], Ink::Device);
                self.polygon(&[[2.0, 14.0], [8.0, 5.0], [14.0, 14.0]], Ink::Device);
            }
            Effect::Slip => self.bar([0.0, 0.0], [16.0, 6.0], Ink::Ice),
            Effect::Carry(speed) => {
                let [tail, tip] = if speed.0 < 0 { [12.0, 4.0] } else { [4.0, 12.0] };
                self.polygon(&[[tail, 3.0], [tip, 8.0], [tail, 13.0]], Ink::Ground);
            }
            Effect::Crumble => {
                self.bar([0.0, 7.0], [16.0, 9.0], Ink::Ground);
                self.bar([7.0, 0.0], [9.0, 16.0], Ink::Ground);
            }
            Effect::Unlock(colour) => self.sign(colour, Ink::Device),
            Effect::Locked(colour) => {
                self.bar([0.0, 0.0], [16.0, 16.0], Ink::Device);
                self.sign(colour, Ink::Ground);
            }
            Effect::UnlockWhenShot(colour) => {
                self.bar([1.0, 1.0], [15.0, 15.0], Ink::Ground);
                self.sign(colour, Ink::Device);
            }
            _ => {}
        }
    }
}

/// What `feature` blocks, what of it kills, and a sign of what it does.
pub(crate) fn feature(at: TilePos, feature: Feature) -> Vec<(Shape, Ink)> {
    let mut pen = Pen { corner: Area::from(at.rect()).min, shapes: Vec::new() };
    match feature.shape() {
        Blocking::Solid => {
            let ink = if feature.effect() == Effect::Crumble { Ink::Soft } else { Ink::Solid };
            pen.bar([0.0, 0.0], [16.0, 16.0], ink);
        }
        Blocking::Cells(cells) => pen.cells(cells, Ink::Solid),
        Blocking::Wedge { left, right } => {
            let [left, right] = [left, right].map(|height| 16.0 - f64::from(height));
            pen.polygon(&[[0.0, 16.0], [0.0, left], [16.0, right], [16.0, 16.0]], Ink::Solid);
        }
        Blocking::Shelf(quarters) => {
            let top = 4.0 * f64::from(quarters);
            pen.bar([0.0, top], [16.0, top + 4.0], Ink::Soft);
        }
        _ => {}
    }
    if let Feature::Spikes(side) = feature {
        for along in [0.0, 8.0] {
            let tooth = [[along, 0.0], [along + 4.0, 6.0], [along + 8.0, 0.0]];
            let turned = tooth.map(|[along, out]| match side {
                Side::Left => [out, along],
                Side::Right => [16.0 - out, along],
                _ => [along, out],
            });
            pen.polygon(&turned, Ink::Hazard);
        }
    } else {
        pen.cells(feature.deadly_cells(), Ink::Hazard);
    }
    pen.effect(feature.effect());
    pen.shapes
}

/// Its deck as the level begins, and the line that the deck's middle follows.
pub(crate) fn lift(lift: &Lift) -> [(Shape, Ink); 2] {
    let round = lift.path().first().filter(|_| lift.is_looped());
    let middles =
        lift.path().iter().chain(round).map(|at| Point::new(at.x + lift.width() / 2, at.y));
    let deck = Shape::Area(lift.rect(Ticks::ZERO).into());
    [(Shape::Line(middles.map(spot).collect()), Ink::Device), (deck, Ink::Device)]
}
