use surefoot_physics::{Point, Rect, Subpixels};

/// A place in world pixels.
pub type Spot = [f64; 2];

/// A point of the simulation in world pixels.
pub fn spot(point: Point) -> Spot {
    [point.x, point.y].map(|length| f64::from(length.0) / f64::from(Subpixels::PIXEL.0))
}

/// A box in world pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    /// The top left corner.
    pub min: Spot,
    /// The bottom right corner.
    pub max: Spot,
}

impl Area {
    /// The least box that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: [0, 1].map(|axis| self.min[axis].min(other.min[axis])),
            max: [0, 1].map(|axis| self.max[axis].max(other.max[axis])),
        }
    }
}

impl From<Rect> for Area {
    fn from(rect: Rect) -> Self {
        Self {
            min: spot(Point::new(rect.left, rect.top)),
            max: spot(Point::new(rect.right, rect.bottom)),
        }
    }
}

/// One mark of a sketch.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A box in the ink's pattern.
    Area(Area),
    /// A line through these places.
    Line(Vec<Spot>),
    /// A filled circle: its centre and radius.
    Disc(Spot, f64),
    /// A filled convex polygon.
    Polygon(Vec<Spot>),
    /// A few words, centred here. Image export leaves them out.
    Label(Spot, String),
}

impl Shape {
    /// The box around it, unless it has no points.
    pub fn bounds(&self) -> Option<Area> {
        let around = |[x, y]: Spot, by: f64| Area { min: [x - by, y - by], max: [x + by, y + by] };
        match self {
            Self::Area(area) => Some(*area),
            Self::Line(spots) | Self::Polygon(spots) => {
                spots.iter().map(|&spot| around(spot, 0.0)).reduce(Area::union)
            }
            Self::Disc(centre, radius) => Some(around(*centre, *radius)),
            Self::Label(centre, _) => Some(around(*centre, 0.0)),
        }
    }
}
