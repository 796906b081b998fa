use std::borrow::Cow;

use bevy_ecs::prelude::*;
use surefoot_physics::{Rect, Subpixels};

use crate::Place;

/// Drawing order, back to front.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Layer {
    /// Back walls and ground.
    Back,
    /// Light on the ground.
    Light,
    /// Walls and blocks.
    Terrain,
    /// Doors, pickups, markers.
    Props,
    /// Enemies and traps.
    #[default]
    Hazards,
    /// The hero.
    Hero,
    /// In front of everything in the world.
    Front,
}

/// Which point of a sprite sits on its [`Place`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Anchor {
    /// The middle of the bottom edge.
    #[default]
    Feet,
    /// The middle.
    Centre,
    /// The top left corner.
    TopLeft,
}

/// The sprite that an entity shows.
#[derive(Component, Clone, Debug, Default, PartialEq, Eq)]
#[require(Place)]
pub struct Look {
    /// The sprite's name, such as `walker/walk`. Its animation restarts when the name changes.
    pub sprite: Cow<'static, str>,
    /// One frame to show, instead of the sprite's own animation.
    pub frame: Option<u16>,
    /// Where it is drawn in the stack.
    pub layer: Layer,
    /// Which point of it sits on the place.
    pub anchor: Anchor,
    /// Mirrored left to right. Sprites are drawn facing right.
    pub flip_x: bool,
    /// Upside down.
    pub flip_y: bool,
    /// Not drawn.
    pub hidden: bool,
    /// Flickering, as while the hero cannot be hurt.
    pub blinking: bool,
    /// See-through: only every other pixel is drawn.
    pub ghostly: bool,
    /// Repeated to fill this many pixels across and down.
    pub fill: Option<[u32; 2]>,
}

impl Look {
    /// `sprite`, animated, standing on its place.
    pub fn new(sprite: impl Into<Cow<'static, str>>, layer: Layer) -> Self {
        Self { sprite: sprite.into(), layer, ..Self::default() }
    }

    /// The same look with another anchor.
    #[must_use]
    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// The same look held on one frame.
    #[must_use]
    pub fn on_frame(self, frame: u16) -> Self {
        Self { frame: Some(frame), ..self }
    }
}

/// A line of text centred on a place in the world.
#[derive(Component, Clone, Debug, Default, PartialEq, Eq)]
#[require(Place)]
pub struct Caption(pub String);

/// A patch of light on [`Layer::Light`]: a fan from the entity's place to these offsets, in pixels.
#[derive(Component, Clone, Debug, Default, PartialEq, Eq)]
#[require(Place)]
pub struct Glow(pub Vec<[i16; 2]>);

/// The box that collides, relative to the entity's place, for the inspector.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[require(Place)]
pub struct Hitbox(pub Rect);

impl Hitbox {
    /// A box that stands on the place.
    pub fn on_feet(width: Subpixels, height: Subpixels) -> Self {
        Self(Rect::on_feet(Default::default(), width, height))
    }

    /// A box around the place.
    pub fn centred(width: Subpixels, height: Subpixels) -> Self {
        Self(Rect::around(Default::default(), width, height))
    }
}
