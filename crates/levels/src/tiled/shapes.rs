//! What Tiled's objects are called, and what they cover.

use serde_json::Value as Json;

use super::stored::{Object, Point};
use crate::map::figure::{Area, Figure, Spot, plus, turned};
use crate::map::names::{Names, Value};

/// Properties as a list or, before Tiled 1.2, as an object. A class's members count as properties.
fn properties<'a>(stored: &'a Json, all: &mut Vec<(&'a str, Value)>) {
    let listed = stored.as_array().into_iter().flatten();
    let listed =
        listed.filter_map(|it| Some((it["name"].as_str()?, it["type"] == "object", &it["value"])));
    let keyed = stored.as_object().into_iter().flatten().map(|(key, value)| (&**key, false, value));
    for (key, is_reference, value) in listed.chain(keyed) {
        match Value::of_json(value) {
            Some(Value::Number(id)) if is_reference => all.push((key, Value::Object(id as u32))),
            Some(value) => all.push((key, value)),
            None => properties(value, all),
        }
    }
}

pub(super) fn names<const N: usize>(name: &str, classes: [&str; N], stored: &Json) -> Names {
    let mut all = Vec::new();
    properties(stored, &mut all);
    Names::new(name, classes).with(all)
}

/// The share of its size at which a tile set's `objectalignment` anchors a tile object.
pub(super) fn anchor(alignment: &str) -> Spot {
    let along = |low, high| match (alignment.contains(low), alignment.contains(high)) {
        (true, _) => 0.0,
        (_, true) => 1.0,
        _ => 0.5,
    };
    match alignment {
        "" | "unspecified" => [0.0, 1.0],
        _ => [along("left", "right"), along("top", "bottom")],
    }
}

impl Object {
    pub(super) fn names(&self) -> Names {
        names(&self.name, [&self.kind, &self.class], &self.properties)
    }

    /// Its geometry, with a template's for what it does not say itself.
    pub(super) fn over(&self, template: &Self) -> Self {
        let is_drawn =
            self.ellipse || self.capsule || self.polygon.is_some() || self.polyline.is_some();
        let drawn = if is_drawn { self } else { template };
        Self {
            width: self.width.or(template.width),
            height: self.height.or(template.height),
            rotation: self.rotation.or(template.rotation),
            polygon: drawn.polygon.clone(),
            polyline: drawn.polyline.clone(),
            ellipse: drawn.ellipse,
            capsule: drawn.capsule,
            text: self.text.as_ref().or(template.text.as_ref()).map(|_| Json::Null),
            x: self.x,
            y: self.y,
            ..Self::default()
        }
    }

    pub(super) fn size(&self) -> Spot {
        [self.width, self.height].map(|side| side.unwrap_or(0.0).max(0.0))
    }

    pub(super) fn is_turned(&self) -> bool {
        self.rotation.is_some_and(|degrees| degrees % 360.0 != 0.0)
    }

    /// From its own coordinates to its layer's.
    pub(super) fn place(&self, spot: Spot) -> Spot {
        plus(turned(spot, self.rotation.unwrap_or(0.0).to_radians()), [self.x, self.y])
    }

    /// Its outline in its layer, and whether that is no more than a plain box.
    pub(super) fn figure(&self) -> (Figure, bool) {
        let area = Area { corner: [0.0; 2], size: self.size() };
        let through = |points: &[Point], is_closed| Figure {
            points: points.iter().map(|point| [point.x, point.y]).collect(),
            is_closed,
        };
        let drawn = match (&self.polygon, &self.polyline) {
            (Some(points), _) => Some(through(points, true)),
            (_, Some(points)) => Some(through(points, false)),
            _ if self.ellipse => Some(Figure::ellipse(area)),
            _ => self.capsule.then(|| Figure::capsule(area)),
        };
        let is_box = drawn.is_none() && !self.is_turned();
        (drawn.unwrap_or_else(|| Figure::rectangle(area)).map(|spot| self.place(spot)), is_box)
    }
}
