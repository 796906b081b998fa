//! Tracks, traps and routes as sketches.

use std::ops::Range;

use surefoot_physics::{Buttons, Inputs, Physics};
use surefoot_sketch::{Area, Ink, Shape, Sketch, Spot};
use surefoot_zones::{CORRIDOR_HEIGHT, Moment, Track, Trap, TrapKind, ZoneKind};

use crate::rules::feet_at;

const FLOOR: f64 = CORRIDOR_HEIGHT as f64;
/// How thick the floor and the ceiling are drawn.
const MASONRY: f64 = 6.0;
const TEETH_A_SPIKE: i64 = 5;

/// The corridor between two columns, from `margin` above its ceiling to as far below its floor.
pub(crate) fn area(columns: Range<i64>, margin: f64) -> Area {
    Area { min: [columns.start as f64, -margin], max: [columns.end as f64, FLOOR + margin] }
}

/// The floor and the ceiling between two columns.
pub(crate) fn corridor(columns: Range<i64>) -> Sketch {
    let Area { min, max } = area(columns, MASONRY);
    let mut sketch = Sketch::default();
    sketch.area(Area { min, max: [max[0], 0.0] }, Ink::Solid);
    sketch.area(Area { min: [min[0], FLOOR], max }, Ink::Solid);
    sketch
}

/// A zone's borders, with its name beneath.
pub(crate) fn borders(sketch: &mut Sketch, kind: ZoneKind, columns: Range<i64>) {
    let Area { min, max } = area(columns, 3.0 * MASONRY);
    for x in [min[0], max[0]] {
        sketch.add(Shape::Line(vec![[x, min[1]], [x, max[1]]]), Ink::Envelope);
    }
    sketch.add(Shape::Label([min[0] + 60.0, max[1]], title(kind)), Ink::Envelope);
}

/// A kind of zone in plain words.
pub(crate) fn title(kind: ZoneKind) -> String {
    kind.name().replace('_', " ")
}

pub(crate) fn trap(sketch: &mut Sketch, trap: &Trap) {
    let [width, height] = trap.size().map(f64::from);
    let (left, top) = (trap.columns().start as f64, f64::from(trap.top()));
    let (base, tip) = match trap.kind {
        TrapKind::FloorSpike => (top + height, top),
        TrapKind::CeilingSpike => (top, top + height),
        TrapKind::Shuriken => {
            let middle = [left + width / 2.0, top + height / 2.0];
            return sketch.add(Shape::Disc(middle, width / 2.0), Ink::Hazard);
        }
    };
    for tooth in 0..TEETH_A_SPIKE {
        let x = |along: f64| left + (tooth as f64 + along) * width / TEETH_A_SPIKE as f64;
        let corners = vec![[x(0.0), base], [x(0.5), tip], [x(1.0), base]];
        sketch.add(Shape::Polygon(corners), Ink::Hazard);
    }
}

/// The whole of a track.
pub(crate) fn track(track: &Track) -> Sketch {
    let mut sketch = corridor(0..track.end());
    sketch.area(Area { min: [0.0, FLOOR - 20.0], max: [12.0, FLOOR] }, Ink::Start);
    for zone in &track.zones {
        borders(&mut sketch, zone.kind, zone.columns.clone());
        zone.traps.iter().for_each(|each| trap(&mut sketch, each));
    }
    if let Some(finish) = track.finish {
        sketch.area(area(finish - 4..finish, 0.0), Ink::Goal);
    }
    sketch
}

/// Where the feet are at `moment`.
pub(crate) fn feet(moment: &Moment) -> Spot {
    feet_at(moment.distance(), &moment.body).to_pixels()
}

/// The line of the feet under `inputs`, with a dot at each press and a smaller one at each release.
pub(crate) fn route(physics: &Physics, mut moment: Moment, inputs: &Inputs) -> Sketch {
    let (mut line, mut dots) = (vec![feet(&moment)], Sketch::default());
    for down in inputs.iter().map(|buttons| buttons.has(Buttons::JUMP)) {
        if down != moment.body.jump_held {
            dots.add(Shape::Disc(feet(&moment), if down { 3.0 } else { 1.5 }), Ink::Press);
        }
        moment.step(physics, down, &[]);
        line.push(feet(&moment));
    }
    let mut sketch = Sketch { shapes: vec![(Shape::Line(line), Ink::Path)] };
    sketch.append(dots);
    sketch
}
