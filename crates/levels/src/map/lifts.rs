//! How objects move: along a line, to a point, between bounds, or across their own rectangle.

use std::collections::{BTreeMap, BTreeSet};
use std::ptr;

use surefoot_files::FileError;
use surefoot_physics::{Lift, Point, Subpixels, TICKS_PER_SECOND, Ticks};

use super::canvas::Canvas;
use super::cast::Cast;
use super::figure::{Area, Figure, Spot, minus, plus};
use super::frame::Frame;
use super::model::{Body, Layer, Map, Object, Route};
use super::names::{Names, Value};
use super::thing::Thing;
use crate::meaning::{Role, has_word};
use crate::unknown::{Doubt, Might};

const MAX_LIFTS: usize = 256;
/// In tiles a second, where the map gives none.
const USUAL_SPEED: f64 = 2.0;
/// A rectangle no longer than this many tiles is a lift, and not its track.
const LONGEST_LIFT: f64 = 4.0;
const PATH_WORDS: &str =
    "path line route track target waypoint to end destination patrol point move";

/// The objects that moving things follow.
pub(super) struct Tracks<'a> {
    by_name: BTreeMap<&'a str, (&'a Layer, &'a Object)>,
    by_id: BTreeMap<u32, (&'a Layer, &'a Object)>,
    followed: BTreeSet<*const Object>,
    /// The map's lower edge, which some engines measure from.
    bottom: Option<f64>,
}

/// All that the map says about how one object moves, in pixels.
pub(super) struct Motion {
    route: Option<Route>,
    /// The object is a line, which is the path of a lift's top left corner.
    line: Option<Figure>,
    /// Whether it is a plain rectangle, which may be the track itself.
    is_rectangle: bool,
    is_solid: bool,
}

pub(super) fn pathless(name: &str) -> Doubt {
    let remedy = format!("a path for it in the editor, --platform {name:?} or --ignore {name:?}");
    Doubt::new(Might::Carry, format!("the lift {name:?}, which has no path"), remedy)
}

impl<'a> Tracks<'a> {
    pub(super) fn of(map: &Map, cast: &Cast<'a>) -> Self {
        let mut tracks = Self {
            by_name: BTreeMap::new(),
            by_id: BTreeMap::new(),
            followed: BTreeSet::new(),
            bottom: map.bounds.filter(|_| map.rooms.is_empty()).map(|it| it.end()[1]),
        };
        for layer in cast.parts.iter().map(|part| part.layer) {
            for object in &layer.objects {
                tracks.by_name.extend(object.names.name().map(|name| (name, (layer, object))));
                tracks.by_id.extend(object.id.map(|id| (id, (layer, object))));
            }
        }
        let objects =
            cast.parts.iter().flat_map(|part| part.layer.objects.iter().zip(&part.objects));
        let moves = |role: Role| matches!(role, Role::Lift(_) | Role::Threat | Role::Actor);
        let moving = objects.filter(|(_, role)| role.is_some_and(moves));
        let followed = moving
            .filter_map(|(object, _)| tracks.track_of(object))
            .map(|(_, it)| ptr::from_ref(it));
        tracks.followed = followed.collect();
        tracks
    }

    pub(super) fn is_track(&self, object: &Object) -> bool {
        self.followed.contains(&ptr::from_ref(object))
    }

    fn track_of(&self, object: &Object) -> Option<(&'a Layer, &'a Object)> {
        let paths = object.names.values().filter(|(key, _)| has_word(key, PATH_WORDS));
        let mut found = paths.filter_map(|(_, value)| match value {
            Value::Text(name) => self.by_name.get(&**name),
            Value::Object(id) => self.by_id.get(id),
            _ => None,
        });
        found.find(|(_, track)| !ptr::eq(*track, object)).copied()
    }

    pub(super) fn motion(&self, layer: &Layer, object: &Object) -> Motion {
        let area = object.area;
        let followed = self.track_of(object).map(|(its_layer, track)| {
            let shift = minus(its_layer.offset, layer.offset);
            match track.shapes.first() {
                Some(shape) => along(area, &shape.figure.map(|spot| plus(spot, shift))),
                None => {
                    there_and_back(vec![minus(plus(track.area.centre(), shift), area.centre())])
                }
            }
        });
        let route = object
            .route
            .clone()
            .or(followed)
            .or_else(|| by_properties(&object.names, area, self.bottom));
        let is_line =
            |figure: &&Figure| !figure.is_closed || object.names.number("width").is_some();
        let line = object.shapes.first().map(|shape| &shape.figure).filter(is_line);
        let is_one_way = object.shapes.iter().all(|shape| shape.names.role().is_some());
        Motion {
            line: line
                .filter(|_| route.is_none())
                .map(|it| it.map(|spot| plus(spot, layer.offset))),
            is_rectangle: object.shapes.is_empty() && object.tile.is_none(),
            is_solid: object.body == Body::Blocks && !is_one_way,
            route,
        }
    }
}

fn there_and_back(mut offsets: Vec<Spot>) -> Route {
    offsets.insert(0, [0.0; 2]);
    Route { offsets, is_looped: false, seconds: None }
}

/// A thing drawn at the start of its line keeps its place on it. Any other is centred on the line.
fn along(area: Area, line: &Figure) -> Route {
    let first = line.points.first().copied().filter(|&first| area.grown(1.0).holds(first));
    let anchor = first.unwrap_or(area.centre());
    Route {
        offsets: line.map(|spot| minus(spot, anchor)).points,
        is_looped: line.is_closed,
        seconds: None,
    }
}

fn by_properties(names: &Names, area: Area, floor: Option<f64>) -> Option<Route> {
    let points = names.values().find_map(|(_, value)| match value {
        Value::Points(points) if !points.is_empty() => Some(points),
        _ => None,
    });
    if let Some(points) = points {
        return Some(there_and_back(points.to_vec()));
    }
    let pair =
        |keys: [&str; 2]| Some(keys.map(|key| names.number(key))).filter(|it| *it != [None; 2]);
    if let Some(by) = pair([
        "dx movex distancex travelx rangex deltax",
        "dy movey distancey travely rangey deltay",
    ]) {
        return Some(there_and_back(vec![by.map(Option::unwrap_or_default)]));
    } else if let Some(end) = pair(["endx targetx tox destx", "endy targety toy desty"]) {
        return Some(there_and_back(vec![
            [0, 1].map(|it| end[it].map_or(0.0, |end| end - area.corner[it])),
        ]));
    } else if let Some([Some(left), Some(right)]) =
        pair(["boundaryleft minx", "boundaryright maxx"])
    {
        let offsets = vec![[left - area.corner[0], 0.0], [right - area.end()[0], 0.0]];
        return Some(Route { offsets, is_looped: false, seconds: None });
    } else if let Some([Some(top), Some(bottom)]) =
        pair(["boundarytop miny", "boundarybottom maxy"])
    {
        // A top that is the greater is measured upwards.
        let [top, bottom] =
            if top > bottom { [floor? - top, floor? - bottom] } else { [top, bottom] };
        let offsets = vec![[0.0, top - area.corner[1]], [0.0, bottom - area.end()[1]]];
        return Some(Route { offsets, is_looped: false, seconds: None });
    }
    let distance = names.number("distance range travel")?;
    let way = match &*names.text("direction axis dir")?.to_lowercase() {
        "right" | "horizontal" | "x" => [1.0, 0.0],
        "left" => [-1.0, 0.0],
        "down" => [0.0, 1.0],
        "up" => [0.0, -1.0],
        _ => return None,
    };
    Some(there_and_back(vec![way.map(|share| share * distance)]))
}

impl Motion {
    /// The box that a moving hazard stays within, in tiles.
    pub(super) fn sweep(&self, frame: Frame, thing: &Thing) -> Area {
        let radius = thing.names.number("radius").map_or(0.0, |it| it.abs() / frame.tile_size[0]);
        let offsets =
            self.route.iter().flat_map(|route| &route.offsets).map(|&by| frame.length(by));
        let places = offsets.chain([[0.0; 2]]).map(|by| thing.area.moved(by).grown(radius));
        Area::around(places.flat_map(|area| [area.corner, area.end()])).unwrap_or(thing.area)
    }

    /// `width` is the user's, in quarter tiles.
    pub(super) fn add_lift(
        &self,
        canvas: &mut Canvas,
        frame: Frame,
        thing: &Thing,
        width: Option<u16>,
    ) -> Result<(), FileError> {
        let (name, names, area) = (thing.name, thing.names, thing.area);
        let stated = width.map(|quarters| f64::from(quarters) / 4.0);
        let stated = stated.or(names.number("width").map(|pixels| pixels / frame.tile_size[0]));
        let (long, is_upright) = (area.size[0].max(area.size[1]), area.size[1] > area.size[0]);
        let is_track = self.is_rectangle
            && (stated.is_some_and(|width| long > width)
                || names.number("speed").is_some()
                    && long > if is_upright { 2.0 } else { LONGEST_LIFT });
        let breadth = stated.unwrap_or(1.0);
        let (corners, breadth, is_looped) = match (&self.route, &self.line) {
            (Some(route), _) if route.offsets.iter().any(|it| *it != route.offsets[0]) => {
                let corners = route.offsets.iter().map(|&by| plus(area.corner, frame.length(by)));
                (corners.collect(), stated.unwrap_or(area.size[0]), route.is_looped)
            }
            (_, Some(line)) => (line.map(|spot| frame.spot(spot)).points, breadth, line.is_closed),
            (None, _) if is_track => {
                let ([left, top], [right, bottom]) = (area.corner, area.end());
                let middle = area.centre()[0] - breadth / 2.0;
                let ends = if is_upright {
                    [[middle, top], [middle, bottom]]
                } else {
                    [[left, top], [right - breadth, top]]
                };
                (ends.to_vec(), breadth, false)
            }
            _ => return canvas.doubt(&pathless(name), area),
        };
        if self.route.is_none() && stated.is_none() {
            let what = format!("the width of the lift {name:?}, taken as one tile");
            canvas.doubt(&Doubt::about(Might::Help, what, name, "lift WIDTH"), area.grown(1.0))?;
        }
        if self.is_solid && area.size[1] > 1.0 {
            let what = format!("the sides of the moving block {name:?}");
            canvas.doubt(
                &Doubt::about(Might::DoAnything, what, name, "ignore"),
                self.sweep(frame, thing),
            )?;
        }
        if canvas.grid.lifts().len() == MAX_LIFTS {
            return Err(FileError::new(format!(
                "the map has more than the limit of {MAX_LIFTS} lifts"
            )));
        }
        let is_looped = is_looped
            || names.property("loop looped") == Some(&Value::Switch(true)) && corners.len() > 2;
        let figure = Figure { points: corners, is_closed: is_looped };
        canvas.spend(figure.points.len())?;
        let seconds = self.seconds(&figure, frame, thing, &mut canvas.notes);
        let ticks = |seconds: f64| Ticks((seconds * f64::from(TICKS_PER_SECOND)).round() as u32);
        let subpixels =
            |tiles: f64| Subpixels((tiles * f64::from(Subpixels::TILE.0)).round() as i32);
        let path = figure.points.iter().map(|&[x, y]| Point::new(subpixels(x), subpixels(y)));
        match Lift::new(subpixels(breadth), path.collect(), ticks(seconds)) {
            Ok(lift) => {
                let lift = if is_looped { lift.looped() } else { lift };
                canvas.grid.add_lift(lift.ahead_by(ticks(names.number("ahead").unwrap_or(0.0))));
                Ok(())
            }
            Err(error) => {
                let what = format!("the lift {name:?} ({})", error.cause());
                canvas.doubt(&Doubt::about(Might::Carry, what, name, "platform"), area)
            }
        }
    }

    /// The time for a whole trip. Maps give no units, so it is noted unless it is plainly stated.
    fn seconds(
        &self,
        path: &Figure,
        frame: Frame,
        thing: &Thing,
        notes: &mut BTreeSet<String>,
    ) -> f64 {
        let names = thing.names;
        if let Some(seconds) =
            self.route.as_ref().and_then(|it| it.seconds).or(names.number("period"))
        {
            return seconds;
        }
        let trips = if path.is_closed { 1.0 } else { 2.0 };
        let step = |[a, b]: [Spot; 2]| minus(a, b).iter().map(|it| it * it).sum::<f64>().sqrt();
        let length = path.edges().map(step).sum::<f64>();
        let one_way =
            names.number("duration time").map(|it| if it > 100.0 { it / 1000.0 } else { it });
        let given = ["speed", "velocity", "changex", "changey"]
            .into_iter()
            .find_map(|key| names.number(key).filter(|it| *it != 0.0))
            .map(|it| it.abs() / frame.tile_size[0]);
        // What would crawl by the second is meant by the frame.
        let given = given.map(|it| if it < 0.25 { it * f64::from(TICKS_PER_SECOND) } else { it });
        let speed = one_way.map(|seconds| length / seconds).or(given);
        let speed = speed.filter(|speed| (0.1..=30.0).contains(speed)).unwrap_or(USUAL_SPEED);
        notes.insert(format!(
            "a lift {:?} is taken to move at {speed:.1} tiles a second",
            thing.name
        ));
        trips * length / speed
    }
}
