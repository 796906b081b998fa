//! A sketch as a picture of bounded size.

use surefoot_sketch::{Area, Ink, Sketch};

use super::canvas::Canvas;
use super::key::Key;

const MARGIN: i32 = 8;
/// With the margins and a key, within the 16,000 that many viewers open.
const MAX_SIDE: f64 = 15_600.0;
const MAX_PIXELS: f64 = 24e6;
/// A sketch no longer than this is drawn at twice its size.
const SMALL: f64 = 1024.0;

/// The sketch as a PNG, with a key below it that names each of `key`'s inks.
///
/// A large sketch is scaled down to about 24 million pixels and under 16,000 a side.
pub fn to_png(sketch: &Sketch, key: &[(Ink, &str)]) -> Vec<u8> {
    let is_sane = |area: &Area| area.min.iter().chain(&area.max).all(|length| length.abs() < 1e12);
    let areas = sketch.shapes.iter().filter_map(|(shape, _)| shape.bounds()).filter(is_sane);
    let bounds = areas.reduce(Area::union).unwrap_or(Area { min: [0.0; 2], max: [0.0; 2] });
    let [width, height] = [0, 1].map(|axis| (bounds.max[axis] - bounds.min[axis]).max(1.0));
    let scale = match width.max(height) {
        ..=SMALL => 2.0,
        longest => (MAX_SIDE / longest).min((MAX_PIXELS / (width * height)).sqrt()).min(1.0),
    };
    let [width, height] = [width, height].map(|side| (side * scale).ceil() as i32);
    let key = Key::new(key, width);
    let size = [width.max(key.size[0]), height + key.size[1]].map(|side| side + 2 * MARGIN);

    let mut canvas = Canvas::new(size);
    canvas.origin = [MARGIN, MARGIN + height].map(f64::from);
    key.sketch.shapes.iter().for_each(|(shape, ink)| canvas.draw(shape, *ink));
    canvas.origin = bounds.min.map(|length| f64::from(MARGIN) - length * scale);
    canvas.scale = scale;
    sketch.shapes.iter().for_each(|(shape, ink)| canvas.draw(shape, *ink));
    canvas.encode()
}
