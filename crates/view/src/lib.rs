//! Draws any scene of `surefoot-scene`, and knows no mode.
//!
//! [`ViewPlugin`] reads the scene after each tick, in `FixedPostUpdate`, where it moves the camera
//! and turns cues into effects. Before `Update` it writes the `Viewport`. In `PostUpdate` it draws
//! shades on a small canvas, which the [`WindowCamera`] enlarges by whole pixels and colours. Its
//! only hand in the game is `Clock::freeze` on a hit, which changes no tick.
//!
//! ```no_run
//! use bevy::prelude::*;
//! use surefoot_game::{GamePlugin, Modes};
//! use surefoot_view::{Art, ViewPlugin};
//!
//! let art = Art::parse([("dot.txt", "[dot]\n.0.\n030\n.0.")]).unwrap();
//! App::new().add_plugins((DefaultPlugins, GamePlugin(Modes(&[])), ViewPlugin { art })).run();
//! ```

mod art;
mod atlas;
mod backdrop;
mod camera;
mod effects;
mod font;
mod glow;
mod looks;
mod motion;
mod picture;
mod screen;
mod shading;
mod shelves;
mod slots;
mod tiles;
mod widgets;

use bevy::camera::visibility::VisibilitySystems;
use bevy::prelude::*;
use surefoot_scene::Look;
use surefoot_tick::Audience;

pub use art::Art;
pub use atlas::MissingSprites;
pub use screen::WindowCamera;

use picture::DrawSet;

/// Shows the scene in the primary window. Add it after the engine and the game, before any run starts.
///
/// In an app with no renderer it does all but the drawing itself.
pub struct ViewPlugin {
    /// The sprites and the font.
    pub art: Art,
}

impl Plugin for ViewPlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(Audience).configure_sets(
            PostUpdate,
            (DrawSet::Compose, DrawSet::Show)
                .chain()
                .before(TransformSystems::Propagate)
                .before(VisibilitySystems::VisibilityPropagate),
        );
        app.register_required_components::<Look, looks::Playback>();
        atlas::install(app, &self.art);
        app.add_plugins((
            motion::plugin,
            camera::plugin,
            effects::plugin,
            shading::plugin,
            slots::plugin,
            tiles::plugin,
            glow::plugin,
            screen::plugin,
        ))
        .add_systems(
            PostUpdate,
            (backdrop::draw, looks::draw, looks::draw_captions, effects::draw, widgets::draw)
                .chain()
                .in_set(DrawSet::Compose),
        );
    }
}
