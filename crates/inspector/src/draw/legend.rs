//! Small samples of inks, drawn by the same pen as the picture that they explain.

use bevy_egui::egui::{RichText, Sense, TextStyle, Ui, Vec2};
use surefoot_sketch::{Area, Ink, Shape, Sketch};

use super::{Lens, Pen};

const SIDE: f64 = 16.0;

/// An ink, and a sample in the form in which a sketch first uses it.
pub(crate) type Key = (Shape, Ink);

/// One key for each ink in `sketch`, in the order of their first use.
pub(crate) fn keys_of(sketch: &Sketch) -> Vec<Key> {
    let mut keys: Vec<Key> = Vec::new();
    for (shape, ink) in &sketch.shapes {
        if keys.iter().any(|(_, known)| known == ink) {
            continue;
        }
        let sample = match shape {
            Shape::Area(_) => plain_key(*ink).0,
            Shape::Line(_) => {
                Shape::Line(vec![[1.0, 14.0], [4.0, 6.0], [8.0, 3.0], [12.0, 6.0], [15.0, 14.0]])
            }
            Shape::Disc(..) => Shape::Disc([SIDE / 2.0; 2], 4.5),
            Shape::Polygon(_) => Shape::Polygon(vec![[2.0, SIDE], [8.0, 4.0], [14.0, SIDE]]),
            Shape::Label(..) => continue,
        };
        keys.push((sample, *ink));
    }
    keys
}

/// A tile of `ink`.
pub(crate) fn plain_key(ink: Ink) -> Key {
    (Shape::Area(Area { min: [0.0; 2], max: [SIDE; 2] }), ink)
}

/// A label in `ink`.
pub(crate) fn label_key(ink: Ink) -> Key {
    (Shape::Label([SIDE / 2.0; 2], "1".into()), ink)
}

pub(crate) fn swatch(ui: &mut Ui, (sample, ink): &Key) {
    let (screen, _) = ui.allocate_exact_size(Vec2::splat(SIDE as f32), Sense::hover());
    let lens = Lens { screen, centre: [SIDE / 2.0; 2], zoom: 1.0 };
    Pen::on_paper(ui.painter(), lens).shape(sample, *ink);
}

/// Names every ink in `sketch`.
pub(crate) fn ink_legend(ui: &mut Ui, sketch: &Sketch) {
    ui.horizontal_wrapped(|ui| {
        for key in keys_of(sketch) {
            if let Some(meaning) = meaning(key.1) {
                entry(ui, &[key], meaning);
            }
        }
    });
}

/// Swatches and their name, kept together on one line of a wrapping row.
pub(crate) fn entry(ui: &mut Ui, keys: &[Key], name: &str) {
    let font = TextStyle::Small.resolve(ui.style());
    let words = ui.painter().layout_no_wrap(name.to_owned(), font, ui.visuals().text_color());
    let swatches = keys.len() as f32 * (SIDE as f32 + ui.spacing().item_spacing.x);
    if ui.available_size_before_wrap().x < swatches + words.size().x + 1.0 {
        ui.end_row();
    }
    keys.iter().for_each(|key| swatch(ui, key));
    ui.label(RichText::new(name).small());
    ui.add_space(4.0);
}

fn meaning(ink: Ink) -> Option<&'static str> {
    Some(match ink {
        Ink::Solid => "solid",
        Ink::Hazard => "deadly",
        Ink::Start => "start",
        Ink::Goal => "goal",
        Ink::Reach => "reached",
        Ink::Stand => "can stand here",
        Ink::OutOfReach => "out of reach",
        Ink::DeadEnd => "dead end",
        Ink::Envelope => "envelope",
        Ink::Path => "proof",
        Ink::OtherPath => "a move or route",
        Ink::Press => "press",
        Ink::Focus => "this step",
        Ink::Rejected => "refused",
        Ink::Hitbox => "hitbox",
        // Terrain differs from mode to mode, and explains itself.
        _ => return None,
    })
}
