//! Surefoot's eight plugins as one group, for a Bevy app that does its own drawing.
//!
//! Each idles until its resources are there, so the group costs nothing for what goes unused. The
//! crates behind it are re-exported under their short names.
//!
//! ```
//! use bevy_app::App;
//! use surefoot_toolkit::SurefootPlugins;
//!
//! App::new().add_plugins((bevy_time::TimePlugin, SurefootPlugins)).update();
//! ```

use bevy_app::PluginGroupBuilder;
use bevy_app::prelude::*;
use bevy_math::Vec2;
use bevy_time::{Fixed, Time};
use bevy_transform::components::Transform;

pub use {
    surefoot_chunk_gen as chunk_gen, surefoot_difficulty as difficulty,
    surefoot_loaders as loaders, surefoot_physics as physics, surefoot_player as player,
    surefoot_reachability as reachability, surefoot_scene as scene, surefoot_scoring as scoring,
    surefoot_shooting as shooting, surefoot_tick as tick, surefoot_zones as zones,
};

use physics::{Grid, Rect, Subpixels};

/// Physics on a `Grid`, player, shooting, scoring, chunk generation, reachability, difficulty and
/// trap zones, with the tick and the scene that they meet in and the asset loaders.
///
/// Add it after `DefaultPlugins` or `MinimalPlugins`. It sets `FixedUpdate` to 60 runs a second.
/// `surefoot-game` adds the same plugins by itself, so an app has one or the other.
pub struct SurefootPlugins;

impl PluginGroup for SurefootPlugins {
    fn build(self) -> PluginGroupBuilder {
        let loaders = loaders::LoadersPlugin::default()
            .with_mode("climber", chunk_gen::Recipe::params())
            .with_mode("runner", zones::params());
        PluginGroupBuilder::start::<Self>()
            .add(set_tick_rate)
            .add(tick::TickPlugin)
            .add(scene::ScenePlugin)
            .add(physics::PhysicsPlugin::<Grid>::default())
            .add(player::PlayerPlugin)
            .add(shooting::ShootingPlugin)
            .add(scoring::ScoringPlugin)
            .add(chunk_gen::ChunkGenPlugin)
            .add(reachability::ReachabilityPlugin::default())
            .add(difficulty::DifficultyPlugin)
            .add(zones::ZonesPlugin)
            .add(loaders)
    }
}

fn set_tick_rate(app: &mut App) {
    app.insert_resource(Time::<Fixed>::from_hz(physics::TICKS_PER_SECOND.into()));
}

/// The transform that stretches a unit square over `rect`, a unit to a pixel. Surefoot's y points
/// down, and Bevy's up.
pub fn cover(rect: Rect) -> Transform {
    let pixels =
        |x: Subpixels, y: Subpixels| Vec2::new(x.0 as f32, -y.0 as f32) / Subpixels::PIXEL.0 as f32;
    let (from, to) = (pixels(rect.left, rect.bottom), pixels(rect.right, rect.top));
    Transform::from_translation(from.midpoint(to).extend(0.0)).with_scale((to - from).extend(1.0))
}
