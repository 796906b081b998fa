//! Bitmaps laid out as the texels of one texture.

use bevy::prelude::*;

use crate::art::{Bitmap, LONGEST_SIDE};

/// The shade that a tint can turn into any other.
pub(crate) const STENCIL: u8 = 3;

/// Lays bitmaps out in rows, in the order given.
#[derive(Default)]
pub(crate) struct Shelves {
    next: IVec2,
    pub(crate) texels: Vec<[u8; 4]>,
}

impl Shelves {
    pub(crate) fn add(&mut self, bitmap: &Bitmap) -> IRect {
        if self.next.x + bitmap.size.x > LONGEST_SIDE {
            self.next = IVec2::new(0, self.height());
        }
        let area = IRect::from_corners(self.next, self.next + bitmap.size);
        self.next.x = area.max.x;
        self.texels.resize((self.height().max(area.max.y) * LONGEST_SIDE) as usize, [0; 4]);
        for (y, row) in (area.min.y..).zip(bitmap.pixels.chunks(bitmap.size.x as usize)) {
            let texels = &mut self.texels[(y * LONGEST_SIDE + area.min.x) as usize..];
            texels.iter_mut().zip(row).for_each(|(to, &shade)| *to = texel(shade, u8::MAX));
        }
        area
    }

    pub(crate) fn height(&self) -> i32 {
        self.texels.len() as i32 / LONGEST_SIDE
    }
}

pub(crate) fn texel(shade: Option<u8>, interface: u8) -> [u8; 4] {
    shade.map_or([0; 4], |shade| [shade * (u8::MAX / STENCIL), 0, interface, u8::MAX])
}
