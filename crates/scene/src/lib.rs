//! What a mode shows and sounds like, described without a renderer.
//!
//! In `TickSet::Scene` a mode gives its entities a [`Place`] and a [`Look`], keeps its [`TileLayer`]s
//! current, and fills in [`Framing`], [`Backdrop`], [`Mood`] and [`Hud`]. At any point of a tick it may
//! write a [`Cue`]. Menus write the [`Interface`]. The view and the sound only read these, so they know
//! nothing of any mode.
//!
//! ```
//! use bevy_ecs::prelude::*;
//! use surefoot_physics::TilePos;
//! use surefoot_scene::{Layer, Look, Place};
//!
//! let door = (Place::from(TilePos::new(3, 1).feet()), Look::new("exit/door", Layer::Props));
//! World::new().spawn(door);
//! ```

mod cue;
mod interface;
mod look;
mod place;
mod presentation;
mod screen;
mod tiles;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;

pub use cue::{Cue, CueKind};
pub use interface::{Align, Interface, Shade, Widget};
pub use look::{Anchor, Caption, Glow, Hitbox, Layer, Look};
pub use place::Place;
pub use presentation::{Mood, Palette, Presentation, Viewport};
pub use screen::{
    Backdrop, BackdropLayer, CANVAS_HEIGHT, CANVAS_WIDTH, Framing, Hud, HudLayout, Tip,
};
pub use tiles::{Cell, TileLayer, edge_frame};

/// Provides the scene's resources and the [`Cue`] message.
pub struct ScenePlugin;

impl Plugin for ScenePlugin {
    fn build(&self, app: &mut App) {
        app.add_message::<Cue>()
            .init_resource::<Interface>()
            .init_resource::<Presentation>()
            .init_resource::<Viewport>()
            .add_systems(First, interface::wipe);
        reset_scene(app.world_mut());
    }
}

/// Returns the scene's resources to their defaults, for a new stage.
pub fn reset_scene(world: &mut World) {
    world.insert_resource(Framing::default());
    world.insert_resource(Backdrop::default());
    world.insert_resource(Hud::default());
    world.insert_resource(Mood::default());
    world.insert_resource(Tip::default());
}
