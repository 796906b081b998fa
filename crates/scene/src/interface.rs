//! Menus and the display, as a list that is written anew each frame.

use std::borrow::Cow;

use bevy_ecs::prelude::*;

/// One of the four shades.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs, reason = "the shades name themselves")]
pub enum Shade {
    #[default]
    Darkest,
    Dark,
    Light,
    Lightest,
}

/// Which point of a line of text its position gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "the alignments name themselves")]
pub enum Align {
    #[default]
    Left,
    Centre,
    Right,
}

/// Something drawn over the world. Positions are canvas pixels from the top left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Widget {
    /// A framed box: its corner and its size.
    Panel([i32; 2], [i32; 2]),
    /// A plain box: its corner, its size and its shade.
    Fill([i32; 2], [i32; 2], Shade),
    /// A checkerboard of this shade over all that is drawn before it.
    Veil(Shade),
    /// One line of text, 9 pixels high and at most 6 a letter wide.
    Text {
        /// A point on its top edge.
        at: [i32; 2],
        /// The words.
        text: String,
        /// Which point `at` is.
        align: Align,
        /// The letters' shade.
        shade: Shade,
        /// A border around the letters, to read on any ground.
        outline: Option<Shade>,
        /// Pixels to a font pixel.
        scale: u8,
    },
    /// A sprite.
    Sprite {
        /// Its middle.
        at: [i32; 2],
        /// Its name.
        sprite: Cow<'static, str>,
        /// One frame to show, instead of its own animation.
        frame: Option<u16>,
    },
}

/// This frame's widgets, back to front. Emptied in `First`, written in `Update`, drawn after.
#[derive(Resource, Clone, Debug, Default, PartialEq, Eq)]
pub struct Interface(pub Vec<Widget>);

pub(crate) fn wipe(mut interface: ResMut<Interface>) {
    interface.0.clear();
}
