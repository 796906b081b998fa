//! Sketches on an egui painter.

mod legend;
mod lens;
mod shapes;

pub(crate) use legend::{Key, entry, ink_legend, keys_of, label_key, plain_key, swatch};
pub(crate) use lens::Lens;
pub(crate) use shapes::{PAPER, Pen};
