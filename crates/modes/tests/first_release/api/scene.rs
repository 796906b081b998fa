use std::borrow::Cow;
use std::fmt::Debug;
use std::hash::Hash;

use bevy_ecs::component::Component;
use bevy_ecs::message::Message;
use bevy_ecs::resource::Resource;
use bevy_ecs::world::World;
use surefoot_physics::{Rect, Subpixels, TilePos};
use surefoot_scene::{
    Align, Anchor, Backdrop, BackdropLayer, CANVAS_HEIGHT, CANVAS_WIDTH, Caption, Cell, Cue,
    CueKind, Framing, Glow, Hitbox, Hud, HudLayout, Interface, Layer, Look, Palette, Place,
    Presentation, ScenePlugin, Shade, TileLayer, Viewport, Widget, edge_frame, reset_scene,
};

traits! {
    Cue: Copy, Debug, Eq, Message;
    CueKind: Copy, Debug, Eq, Hash;
    Shade: Copy, Debug, Default, Ord, Hash;
    Align: Copy, Debug, Default, Eq;
    Widget: Clone, Debug, Eq;
    Interface: Clone, Debug, Default, Eq, Resource;
    Layer: Copy, Debug, Default, Ord, Hash;
    Anchor: Copy, Debug, Default, Eq;
    Look: Clone, Debug, Default, Eq, Component;
    Caption: Clone, Debug, Default, Eq, Component;
    Glow: Clone, Debug, Default, Eq, Component;
    Hitbox: Copy, Debug, Default, Eq, Component;
    Place: Copy, Debug, Default, Eq, Component;
    Palette: Copy, Debug, Eq;
    Presentation: Copy, Debug, Resource, PartialEq;
    Viewport: Copy, Debug, Default, Resource, PartialEq;
    Framing: Copy, Debug, Default, Eq, Resource;
    Backdrop: Clone, Debug, Default, Resource, PartialEq;
    BackdropLayer: Clone, Debug, PartialEq;
    HudLayout: Copy, Debug, Default, Eq;
    Hud: Clone, Debug, Default, Eq, Resource;
    Cell: Copy, Debug, Eq;
    TileLayer: Clone, Debug, Component;
}

literals! {
    Cue { kind: CueKind, at: Place }
    Look {
        sprite: Cow<'static, str>, frame: Option<u16>, layer: Layer, anchor: Anchor, flip_x: bool,
        flip_y: bool, hidden: bool, blinking: bool, ghostly: bool, fill: Option<[u32; 2]>,
    }
    Place { x: i64, y: i64 }
    Palette { name: &'static str, colours: [u32; 4] }
    Presentation {
        palette: Palette, shake: bool, flashing: bool, effects_volume: f32, music_volume: f32,
        demonstration: bool,
    }
    Viewport {
        reserved: f32, corner: [f32; 2], scale: f32, camera: [i64; 2], cursor: Option<[i32; 2]>,
    }
    Framing { focus: Place, bounds: Option<[Place; 2]>, locked: bool }
    BackdropLayer { sprite: Cow<'static, str>, parallax: f32, top: Option<i32> }
    Hud {
        layout: HudLayout, figures: Vec<(&'static str, String)>, notice: String, timer: Option<u8>,
    }
    Cell { sprite: u8, frame: u8 }
}

variants! {
    CueKind {
        CueKind::Jump, CueKind::Land, CueKind::Flap, CueKind::Bounce, CueKind::Shoot,
        CueKind::Ricochet, CueKind::Break, CueKind::KnockOut, CueKind::Hit, CueKind::Checkpoint,
        CueKind::Finish, CueKind::Pickup, CueKind::Queue, CueKind::Hop, CueKind::Splash,
        CueKind::Dig, CueKind::Warn, CueKind::Alert, CueKind::MenuMove, CueKind::MenuChoose,
        CueKind::MenuBack, CueKind::Record, _,
    }
    Shade { Shade::Darkest, Shade::Dark, Shade::Light, Shade::Lightest }
    Align { Align::Left, Align::Centre, Align::Right }
    Widget {
        Widget::Panel(_, _), Widget::Fill(_, _, _), Widget::Veil(_),
        Widget::Text { at: _, text: _, align: _, shade: _, outline: _, scale: _ },
        Widget::Sprite { at: _, sprite: _, frame: _ },
    }
    Layer {
        Layer::Back, Layer::Light, Layer::Terrain, Layer::Props, Layer::Hazards, Layer::Hero,
        Layer::Front,
    }
    Anchor { Anchor::Feet, Anchor::Centre, Anchor::TopLeft }
    HudLayout { HudLayout::Top, HudLayout::Sides }
}

items! {
    Interface: fn(Vec<Widget>) -> Interface;
    ScenePlugin: ScenePlugin;
    reset_scene: fn(&mut World);
    Caption: fn(String) -> Caption;
    Glow: fn(Vec<[i16; 2]>) -> Glow;
    Hitbox: fn(Rect) -> Hitbox;
    Look::anchored: fn(Look, Anchor) -> Look;
    Look::on_frame: fn(Look, u16) -> Look;
    Hitbox::on_feet: fn(Subpixels, Subpixels) -> Hitbox;
    Hitbox::centred: fn(Subpixels, Subpixels) -> Hitbox;
    Place::pixels: fn(i64, i64) -> Place;
    Place::offset: fn(Place, i64, i64) -> Place;
    Place::to_pixels: fn(Place) -> [f64; 2];
    Palette::ALL: [Palette; 5];
    Backdrop: fn(Vec<BackdropLayer>) -> Backdrop;
    CANVAS_WIDTH: u32;
    CANVAS_HEIGHT: u32;
    TileLayer::new: fn(i32, i32, Layer) -> TileLayer;
    TileLayer::layer: fn(&TileLayer) -> Layer;
    TileLayer::sprites: fn(&TileLayer) -> &[String];
    TileLayer::get: fn(&TileLayer, TilePos) -> Option<Cell>;
    TileLayer::set: fn(&mut TileLayer, TilePos, &str, u8);
    TileLayer::clear: fn(&mut TileLayer, TilePos);
}
