use std::fmt::Debug;
use std::hash::Hash;
use std::time::Duration;

use surefoot_physics::{Grid, Level, Point, TilePos};
use surefoot_sketch::{Area, Ink, Pattern, Shape, Sketch, Spot, Step, StepKind, Trace, spot};

traits! {
    Ink: Copy, Debug, Eq, Hash;
    Pattern: Copy, Debug, Eq;
    Area: Copy, Debug, PartialEq;
    Shape: Clone, Debug, PartialEq;
    Sketch: Clone, Debug, Default, PartialEq;
    Trace: Clone, Debug, Default;
    Step: Clone, Debug;
    StepKind: Clone, Debug, Eq;
}

literals! {
    Area { min: Spot, max: Spot }
    Sketch { shapes: Vec<(Shape, Ink)> }
    Trace { steps: Vec<Step>, difficulty: Vec<[f64; 2]>, proving: Duration }
    Step { part: String, kind: StepKind, caption: String, sketch: Sketch, frame: Area }
}

variants! {
    Ink {
        Ink::Solid, Ink::Soft, Ink::Ground, Ink::Hazard, Ink::Start, Ink::Goal, Ink::Reach,
        Ink::Stand, Ink::OutOfReach, Ink::DeadEnd, Ink::Envelope, Ink::Path, Ink::OtherPath,
        Ink::Press, Ink::Focus, Ink::Rejected, Ink::Hitbox, _,
    }
    Pattern {
        Pattern::Fill, Pattern::Tint, Pattern::Outline, Pattern::Hatch, Pattern::Cross,
        Pattern::Underline, Pattern::Dot,
    }
    Shape {
        Shape::Area(_), Shape::Line(_), Shape::Disc(_, _), Shape::Polygon(_), Shape::Label(_, _),
    }
    StepKind { StepKind::Build, StepKind::Test, StepKind::Rejected(_), StepKind::Accepted }
}

items! {
    Ink::colour: fn(Ink) -> [u8; 3];
    Ink::pattern: fn(Ink) -> Pattern;
    Ink::PAPER: [u8; 3];
    spot: fn(Point) -> Spot;
    Area::union: fn(Area, Area) -> Area;
    Shape::bounds: fn(&Shape) -> Option<Area>;
    Sketch::add: fn(&mut Sketch, Shape, Ink);
    Sketch::tile: fn(&mut Sketch, TilePos, Ink);
    Sketch::append: fn(&mut Sketch, Sketch);
    Sketch::bounds: fn(&Sketch) -> Option<Area>;
    Sketch::of_grid: fn(&Grid) -> Sketch;
    Sketch::of_level: fn(&Level) -> Sketch;
}
