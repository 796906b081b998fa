//! The player's choices about picture and sound, and where the picture is in the window.

use bevy_ecs::prelude::*;

/// Four colours, darkest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    /// Its name in the settings.
    pub name: &'static str,
    /// The colour of each shade, as `0xRRGGBB` in sRGB.
    pub colours: [u32; 4],
}

impl Palette {
    /// The palettes on offer. The first is the default.
    pub const ALL: [Self; 5] = [
        Self { name: "Classic", colours: [0x0f380f, 0x306230, 0x8bac0f, 0x9bbc0f] },
        Self { name: "Meadow", colours: [0x0b1f24, 0x35694f, 0x9ccb7c, 0xe3f6cf] },
        Self { name: "Dusk", colours: [0x24163a, 0x7a3f6d, 0xeba483, 0xfde8cd] },
        Self { name: "Glacier", colours: [0x101c3d, 0x3b62a0, 0xa5cde8, 0xf0faff] },
        Self { name: "High contrast", colours: [0x000000, 0x585858, 0xdcdcdc, 0xffffff] },
    ];
}

/// A stage's own tune and colours.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mood {
    /// The tune to play in place of the mode's.
    pub tune: Option<&'static str>,
    /// The colours to use, unless the player has chosen a palette.
    pub palette: Option<Palette>,
    /// Whether an ending fills the screen, which the results should stand beside.
    pub is_ending: bool,
}

impl Mood {
    /// The colours to show to a player whose setting is `chosen`.
    pub fn colours(&self, chosen: Palette) -> [u32; 4] {
        self.palette.filter(|_| chosen == Palette::ALL[0]).unwrap_or(chosen).colours
    }
}

/// How the game is shown and heard.
#[derive(Resource, Clone, Copy, Debug, PartialEq)]
pub struct Presentation {
    /// The four colours.
    pub palette: Palette,
    /// Whether the picture shakes.
    pub shake: bool,
    /// Whether anything flashes or flickers.
    pub flashing: bool,
    /// The volume of effects, from 0 to 1.
    pub effects_volume: f32,
    /// The volume of music, from 0 to 1.
    pub music_volume: f32,
    /// Whether the play on screen is only a demonstration behind a menu, which makes no sound.
    pub demonstration: bool,
}

impl Default for Presentation {
    fn default() -> Self {
        Self {
            palette: Palette::ALL[0],
            shake: true,
            flashing: true,
            effects_volume: 0.7,
            music_volume: 0.5,
            demonstration: false,
        }
    }
}

/// Where the canvas is in the window. Window lengths are in logical pixels.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    /// The width at the window's right that a panel takes. The view reads this and writes the rest.
    pub reserved: f32,
    /// The canvas's top left corner in the window.
    pub corner: [f32; 2],
    /// The size of a canvas pixel in the window.
    pub scale: f32,
    /// The world pixel at the canvas's top left.
    pub camera: [i64; 2],
    /// The canvas pixel under the mouse.
    pub cursor: Option<[i32; 2]>,
}
