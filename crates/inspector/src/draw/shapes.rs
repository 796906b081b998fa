use bevy_egui::egui::emath::GuiRounding;
use bevy_egui::egui::{self, Color32, FontId, Painter, Pos2, Rect, Stroke, StrokeKind, Vec2, pos2};
use surefoot_sketch::{Ink, Pattern, Shape, Sketch, Spot};

use super::Lens;

pub(crate) const PAPER: Color32 = Color32::from_rgb(Ink::PAPER[0], Ink::PAPER[1], Ink::PAPER[2]);

const TINT: f32 = 0.5;
/// The game has a hero under the tint, who must not be washed out.
const TINT_ON_GAME: f32 = 0.16;
const STRIPE_GAP: f32 = 7.0;
/// Below this zoom, labels would cover what they name.
const LEAST_ZOOM_FOR_LABELS: f32 = 0.45;

fn colour(ink: Ink) -> Color32 {
    let [red, green, blue] = ink.colour();
    Color32::from_rgb(red, green, blue)
}

/// `colour` at an opacity. egui premultiplies in sRGB but Bevy blends light, which would grey it.
fn see_through(colour: Color32, opacity: f32) -> Color32 {
    let [red, green, blue, _] = colour.gamma_multiply(opacity.powf(1.0 / 2.2)).to_array();
    Color32::from_rgba_premultiplied(red, green, blue, (opacity * 255.0) as u8)
}

/// Draws the shapes that a lens can see.
pub(crate) struct Pen {
    pub(crate) painter: Painter,
    pub(crate) lens: Lens,
    opacity: f32,
    tint: f32,
}

impl Pen {
    pub(crate) fn new(painter: &Painter, lens: Lens) -> Self {
        Self { painter: painter.with_clip_rect(lens.screen), lens, opacity: 1.0, tint: TINT }
    }

    /// A pen on the game's own picture.
    pub(crate) fn on_game(painter: &Painter, lens: Lens) -> Self {
        Self { tint: TINT_ON_GAME, ..Self::new(painter, lens) }
    }

    /// The same pen with paler ink.
    pub(crate) fn faded(&self, opacity: f32) -> Self {
        Self { painter: self.painter.clone(), opacity, ..*self }
    }

    /// A pen on a fresh sheet of paper.
    pub(crate) fn on_paper(painter: &Painter, lens: Lens) -> Self {
        let edge = Stroke::new(1.0, Color32::from_gray(170));
        painter.rect(lens.screen, 0.0, PAPER, edge, StrokeKind::Outside);
        Self::new(painter, lens)
    }

    pub(crate) fn sketch(&self, sketch: &Sketch) {
        sketch.shapes.iter().for_each(|(shape, ink)| self.shape(shape, *ink));
    }

    pub(crate) fn shape(&self, shape: &Shape, ink: Ink) {
        if !shape.bounds().is_some_and(|bounds| self.sees(self.lens.rect(bounds))) {
            return;
        }
        match shape {
            Shape::Area(area) => self.area(self.lens.rect(*area), ink),
            Shape::Line(spots) => self.line(spots, ink),
            Shape::Disc(centre, radius) => {
                let radius = (*radius as f32 * self.lens.zoom).max(1.5);
                let rim = Stroke::new(1.0, self.halo(0.8));
                self.painter.circle(
                    self.lens.point(*centre),
                    radius,
                    self.tone(colour(ink), 1.0),
                    rim,
                );
            }
            Shape::Polygon(spots) => self.polygon(spots, ink),
            Shape::Label(centre, text) => self.label(self.lens.point(*centre), text, ink),
        }
    }

    fn tone(&self, colour: Color32, opacity: f32) -> Color32 {
        see_through(colour, opacity * self.opacity)
    }

    /// White under a mark, to read on dark walls and any palette. None under faded ink.
    fn halo(&self, opacity: f32) -> Color32 {
        see_through(Color32::WHITE, opacity * self.opacity.floor())
    }

    fn sees(&self, rect: Rect) -> bool {
        // Labels reach beyond their place.
        rect.intersects(self.lens.screen.expand(60.0))
    }

    fn area(&self, rect: Rect, ink: Ink) {
        // Whole pixels leave no seams between neighbouring tiles.
        let rect = rect.intersect(self.lens.screen.expand(90.0));
        let rect = rect.round_to_pixels(self.painter.pixels_per_point());
        let tint = self.tone(colour(ink), self.tint);
        let (colour, side) = (self.tone(colour(ink), 1.0), rect.size().min_elem());
        let stroke = Stroke::new((side / 10.0).clamp(1.0, 2.0), colour);
        let fill = |rect: Rect, colour: Color32| _ = self.painter.rect_filled(rect, 0.0, colour);
        let border = || _ = self.painter.rect_stroke(rect, 0.0, stroke, StrokeKind::Inside);
        match ink.pattern() {
            Pattern::Fill => fill(rect, colour),
            Pattern::Tint => fill(rect, tint),
            Pattern::Outline => border(),
            Pattern::Hatch => {
                fill(rect, self.halo(0.3));
                self.stripes(rect, Stroke::new(1.0, colour));
                border();
            }
            Pattern::Cross => {
                fill(rect, self.halo(0.5));
                self.painter.line_segment([rect.left_top(), rect.right_bottom()], stroke);
                self.painter.line_segment([rect.right_top(), rect.left_bottom()], stroke);
                border();
            }
            Pattern::Underline => {
                let bar = rect.with_min_y(rect.bottom() - (side / 6.0).clamp(1.5, 7.0));
                fill(bar.with_min_y(bar.top() - 1.0), self.halo(0.8));
                fill(bar, colour);
            }
            Pattern::Dot => {
                let dot = Rect::from_center_size(
                    rect.center(),
                    Vec2::splat((side / 4.0).clamp(1.5, 6.0)),
                );
                fill(dot.expand(1.0), self.halo(0.8));
                fill(dot, colour);
            }
        }
    }

    /// A plain fan of triangles: egui's soft edges shoot off a sliver, such as a lantern's light.
    fn polygon(&self, spots: &[Spot], ink: Ink) {
        let fill = self.tone(colour(ink), if ink.pattern() == Pattern::Fill { 1.0 } else { TINT });
        let mut mesh = egui::Mesh::default();
        spots.iter().for_each(|&spot| mesh.colored_vertex(self.lens.point(spot), fill));
        (2..spots.len() as u32).for_each(|corner| mesh.add_triangle(0, corner - 1, corner));
        self.painter.add(mesh);
    }

    fn stripes(&self, rect: Rect, stroke: Stroke) {
        let Vec2 { x: width, y: height } = rect.size();
        for stripe in 1..=((width + height) / STRIPE_GAP) as usize {
            let sum = stripe as f32 * STRIPE_GAP;
            let end = |x: f32| pos2(rect.left() + x, rect.top() + sum - x);
            self.painter.line_segment([end((sum - height).max(0.0)), end(sum.min(width))], stroke);
        }
    }

    fn line(&self, spots: &[Spot], ink: Ink) {
        let weight = if ink == Ink::Path { 2.5 } else { 1.4 };
        let width = (weight * (self.lens.zoom / 2.0).clamp(0.6, 1.3)).max(1.0);
        let flush = |run: Vec<Pos2>| {
            if run.len() > 1 {
                if ink == Ink::Path {
                    self.painter.line(run.clone(), Stroke::new(width + 2.0, self.halo(0.8)));
                }
                self.painter.line(run, Stroke::new(width, self.tone(colour(ink), 1.0)));
            }
        };
        let mut run: Vec<Pos2> = Vec::new();
        for point in spots.iter().map(|&spot| self.lens.point(spot)) {
            match run[..] {
                // Points on top of each other, or a hairpin, would make the joint spike.
                [.., last] if last.distance(point) < 0.5 => continue,
                [.., last] if !self.sees(Rect::from_two_pos(last, point)) => {
                    flush(std::mem::take(&mut run))
                }
                [.., before, last] if (last - before).dot(point - last) < 0.0 => {
                    flush(std::mem::replace(&mut run, vec![last]));
                }
                _ => {}
            }
            run.push(point);
        }
        flush(run);
    }

    fn label(&self, centre: Pos2, text: &str, ink: Ink) {
        if self.lens.zoom < LEAST_ZOOM_FOR_LABELS {
            return;
        }
        let font = FontId::proportional((8.0 + 2.0 * self.lens.zoom).min(15.0));
        let words = self.painter.layout_no_wrap(text.to_owned(), font, Color32::BLACK);
        let place = Rect::from_center_size(centre, words.size());
        let edge = Stroke::new(1.0, colour(ink));
        self.painter.rect(
            place.expand2(Vec2::new(3.0, 0.0)),
            3.0,
            PAPER,
            edge,
            StrokeKind::Outside,
        );
        self.painter.galley(place.min, words, Color32::BLACK);
    }
}
