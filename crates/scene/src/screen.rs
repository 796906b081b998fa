use std::borrow::Cow;

use bevy_ecs::prelude::*;
use surefoot_physics::Buttons;

use crate::Place;

/// The width of the picture, in pixels.
pub const CANVAS_WIDTH: u32 = 384;
/// The height of the picture, in pixels.
pub const CANVAS_HEIGHT: u32 = 216;

/// Where the camera should look.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Framing {
    /// The place to put in the middle of the picture.
    pub focus: Place,
    /// The top left and bottom right of all that may be shown. A smaller world is centred.
    pub bounds: Option<[Place; 2]>,
    /// Whether the camera sits exactly on the focus, rather than easing after it.
    pub locked: bool,
}

/// The pictures behind the world, farthest first.
#[derive(Resource, Clone, Debug, Default, PartialEq)]
pub struct Backdrop(pub Vec<BackdropLayer>);

/// One picture of a [`Backdrop`]. It always repeats sideways.
#[derive(Clone, Debug, PartialEq)]
pub struct BackdropLayer {
    /// The sprite's name.
    pub sprite: Cow<'static, str>,
    /// The share of the camera's motion that it follows: 0 stays put, 1 moves with the world.
    pub parallax: f32,
    /// The canvas row of its top edge, or `None` to repeat and scroll vertically too.
    pub top: Option<i32>,
}

/// Where the [`Hud`]'s figures go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum HudLayout {
    /// In a strip along the top, 13 pixels high.
    #[default]
    Top,
    /// In panels on both sides of a narrow level, leaving the middle 192 pixels free.
    Sides,
}

/// A mode's part of the display. The menus add the score, the best, the stage and the lives.
#[derive(Resource, Clone, Debug, Default, PartialEq, Eq)]
pub struct Hud {
    /// Where the figures go.
    pub layout: HudLayout,
    /// Further figures, each a short label and a value.
    pub figures: Vec<(&'static str, String)>,
    /// A line for the player along the bottom, or nothing.
    pub notice: String,
    /// A countdown to draw under the notice, in percent left.
    pub timer: Option<u8>,
}

/// A line of advice on what is just ahead, shown where the lessons are.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tip {
    /// The buttons to name before it.
    pub buttons: Buttons,
    /// The advice, or nothing.
    pub text: &'static str,
}
