//! The proportional pixel font: the sprites called `font/<code point>`.

use bevy::platform::collections::HashMap;
use bevy::prelude::*;
use surefoot_scene::{Align, Shade};

use crate::art::{Art, Bitmap};
use crate::picture::{Depth, Picture, Stamp};
use crate::shelves::{STENCIL, Shelves};

/// The width of a space, not counting the column that follows every letter.
const SPACE: i32 = 3;

pub(crate) struct Font(HashMap<char, Glyph>);

struct Glyph {
    body: IRect,
    /// The body grown by a pixel all round.
    halo: IRect,
}

/// How a line of text is set.
pub(crate) struct Lettering {
    pub(crate) align: Align,
    pub(crate) shade: Shade,
    pub(crate) outline: Option<Shade>,
    pub(crate) scale: i32,
    pub(crate) depth: Depth,
}

impl Font {
    pub(crate) fn pack(art: &Art, shelves: &mut Shelves) -> Self {
        let glyphs = art.0.iter().filter_map(|(name, drawing)| {
            let letter = char::from_u32(name.strip_prefix("font/")?.parse().ok()?)?;
            let ink = &drawing.frames[0];
            let body = Bitmap::from_fn(ink.size, |at| ink.get(at).and(Some(STENCIL)));
            let halo = Bitmap::from_fn(ink.size + 2, |at| {
                (0..9).find_map(|near| body.get(at - IVec2::new(near % 3, near / 3)))
            });
            Some((letter, Glyph { body: shelves.add(&body), halo: shelves.add(&halo) }))
        });
        Self(glyphs.collect())
    }

    /// Writes `text` with `at` on its top edge.
    pub(crate) fn write(&self, picture: &mut Picture, text: &str, at: IVec2, style: &Lettering) {
        let Lettering { align, shade, outline, scale, depth } = *style;
        let width = (text.chars().map(|letter| self.advance(letter)).sum::<i32>() - 1) * scale;
        let left = match align {
            Align::Left => at.x,
            Align::Centre => at.x - width / 2,
            Align::Right => at.x - width,
        };
        // All the halos go first, or each would cover the edge of the letter before it.
        for (shade, is_halo) in
            outline.map(|shade| (shade, true)).into_iter().chain([(shade, false)])
        {
            let mut pen = IVec2::new(left, at.y);
            for letter in text.chars() {
                if let Some(glyph) = self.glyph(letter) {
                    let (from, corner) =
                        if is_halo { (glyph.halo, pen - scale) } else { (glyph.body, pen) };
                    let stamp = Stamp::new(from, corner, depth).sized(from.size() * scale);
                    picture.add(stamp.inked(shade));
                }
                pen.x += self.advance(letter) * scale;
            }
        }
    }

    fn glyph(&self, letter: char) -> Option<&Glyph> {
        self.0.get(&letter).or_else(|| self.0.get(&'?').filter(|_| !letter.is_whitespace()))
    }

    fn advance(&self, letter: char) -> i32 {
        self.glyph(letter).map_or(SPACE, |glyph| glyph.body.width()) + 1
    }
}
