//! Shapes into pixels.

use std::ops::Range;

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use surefoot_sketch::{Area, Ink, Pattern, Shape, Spot};

pub(super) struct Canvas {
    size: [i32; 2],
    pixels: Vec<[u8; 3]>,
    /// The pixel of the world's 0,0.
    pub(super) origin: Spot,
    /// Pixels to a world pixel.
    pub(super) scale: f64,
}

impl Canvas {
    pub(super) fn new(size: [i32; 2]) -> Self {
        let pixels = vec![Ink::PAPER; size[0] as usize * size[1] as usize];
        Self { size, pixels, origin: [0.0; 2], scale: 1.0 }
    }

    pub(super) fn draw(&mut self, shape: &Shape, ink: Ink) {
        let Some(bounds) = shape.bounds() else { return };
        match shape {
            Shape::Area(area) => self.pattern(*area, ink),
            Shape::Line(spots) => {
                spots.windows(2).for_each(|ends| self.line(ends[0], ends[1], ink))
            }
            Shape::Disc([x, y], radius) => self.fill(bounds, ink, |[a, b]| {
                (a - x) * (a - x) + (b - y) * (b - y) <= radius * radius
            }),
            Shape::Polygon(corners) => self.fill(bounds, ink, |spot| is_inside(corners, spot)),
            Shape::Label(..) => {}
        }
    }

    pub(super) fn encode(&self) -> Vec<u8> {
        let (mut png, [width, height]) = (Vec::new(), self.size.map(|side| side as u32));
        PngEncoder::new(&mut png)
            .write_image(self.pixels.as_flattened(), width, height, ExtendedColorType::Rgb8)
            .expect("the canvas has pixels, and memory takes any write");
        png
    }

    fn place(&self, spot: Spot) -> Spot {
        [0, 1].map(|axis| self.origin[axis] + spot[axis] * self.scale)
    }

    /// The columns and rows of an area: at least one of each, however small the scale.
    fn spans(&self, area: Area) -> [Range<i32>; 2] {
        let (min, max) = (self.place(area.min), self.place(area.max));
        [0, 1].map(|axis| {
            let pixel = |length: f64| (length.round() as i32).clamp(0, self.size[axis]);
            pixel(min[axis])..pixel(max[axis]).max(pixel(min[axis]) + 1)
        })
    }

    fn pen(&self) -> i32 {
        self.scale.ceil() as i32
    }

    fn pattern(&mut self, area: Area, ink: Ink) {
        let ([columns, rows], pen) = (self.spans(area), self.pen());
        let (width, height) = (columns.len() as i32, rows.len() as i32);
        for (y, down) in rows.zip(0..) {
            for (x, across) in columns.clone().zip(0..) {
                let on_border =
                    across.min(down).min(width - 1 - across).min(height - 1 - down) < pen;
                let on_diagonal =
                    |across: i32| (across * height - down * width).abs() <= pen * width.max(height);
                let is_inked = match ink.pattern() {
                    Pattern::Fill | Pattern::Tint => true,
                    Pattern::Outline => on_border,
                    Pattern::Hatch => on_border || (x + y) % (5 * pen) < pen,
                    Pattern::Cross => {
                        on_border || on_diagonal(across) || on_diagonal(width - 1 - across)
                    }
                    Pattern::Underline => down >= height - 3 * pen,
                    Pattern::Dot => {
                        (2 * across + 1 - width).abs().max((2 * down + 1 - height).abs()) <= 3 * pen
                    }
                };
                if is_inked {
                    self.plot(x, y, ink);
                }
            }
        }
    }

    fn fill(&mut self, bounds: Area, ink: Ink, covers: impl Fn(Spot) -> bool) {
        let [columns, rows] = self.spans(bounds);
        let is_speck = columns.len() * rows.len() == 1;
        for y in rows {
            for x in columns.clone() {
                let centre = [(x, 0), (y, 1)]
                    .map(|(at, axis)| (f64::from(at) + 0.5 - self.origin[axis]) / self.scale);
                if is_speck || covers(centre) {
                    self.plot(x, y, ink);
                }
            }
        }
    }

    fn line(&mut self, from: Spot, to: Spot, ink: Ink) {
        let (from, to) = (self.place(from), self.place(to));
        let longest = f64::from(self.size[0].max(self.size[1]));
        let steps = (to[0] - from[0]).abs().max((to[1] - from[1]).abs()).ceil().clamp(1.0, longest);
        let pen = self.pen() + 1;
        for step in 0..=steps as i32 {
            let [x, y] = [0, 1].map(|axis| {
                let along = from[axis] + (to[axis] - from[axis]) * f64::from(step) / steps;
                (along - f64::from(pen) / 2.0).round().clamp(-longest, longest) as i32
            });
            (0..pen * pen).for_each(|dot| self.plot(x + dot % pen, y + dot / pen, ink));
        }
    }

    fn plot(&mut self, x: i32, y: i32, ink: Ink) {
        if !(0..self.size[0]).contains(&x) || !(0..self.size[1]).contains(&y) {
            return;
        }
        let (pixel, colour) = (&mut self.pixels[(y * self.size[0] + x) as usize], ink.colour());
        *pixel = match ink.pattern() {
            Pattern::Tint => [0, 1, 2].map(|part| {
                ((u16::from(pixel[part]) * 7 + u16::from(colour[part]) * 3) / 10) as u8
            }),
            _ => colour,
        };
    }
}

/// Inside a convex polygon, a spot is on the same side of every edge.
fn is_inside(corners: &[Spot], [x, y]: Spot) -> bool {
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    let mut sides = edges.map(|(a, b)| (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
    sides.clone().all(|side| side >= 0.0) || sides.all(|side| side <= 0.0)
}
