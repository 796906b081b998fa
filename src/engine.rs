//! Bevy, set up for a small pixel game, and plain words for when it cannot start.

use std::panic::{self, AssertUnwindSafe};

use bevy::app::{TaskPoolOptions, TaskPoolPlugin};
use bevy::asset::{AssetMetaCheck, UnapprovedPathMode};
use bevy::input::InputPlugin;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::window::WindowResizeConstraints;
use bevy::winit::EventLoopProxyWrapper;
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH};

const FIRST_SCALE: u32 = 3;
/// These warn of what a player need not act on, such as software rendering or no audio device.
/// `RUST_LOG` brings them back.
const QUIET: &str = "wgpu=error,naga=error,winit=error,sctk_adwaita=off,gilrs=error,\
    bevy_render::renderer=error,bevy_audio=error,bevy_gilrs=off,bevy_winit=error,bevy_egui=error,\
    bevy_asset::server=off";

/// Why there can be no window.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EngineError {
    /// No display was named.
    #[error(
        "there is no display to open a window on\n  \
         start the game from a desktop, or watch the AI play here with `surefoot-cli watch`"
    )]
    NoDisplay,
    /// The display could not be used, for the window system's reason.
    #[error(
        "cannot open a window on this display\n  \
         check DISPLAY or WAYLAND_DISPLAY; the window system says: {0}"
    )]
    BadDisplay(String),
    /// Nothing can draw.
    #[error(
        "no graphics adapter can draw the game\n  \
         it needs Vulkan, Metal or DirectX 12; on Debian or Ubuntu, \
         mesa-vulkan-drivers works even with no graphics card"
    )]
    NoAdapter,
}

/// An app with the engine in it and a window to come, but no game yet.
pub fn engine() -> Result<App, EngineError> {
    if !has_display() {
        return Err(EngineError::NoDisplay);
    }
    // With no sound card ALSA would print a screenful of its own.
    #[cfg(target_os = "linux")]
    alsa::Output::local_error_handler().ok();

    // Bevy has no way to report a missing display or adapter but a panic.
    let mut app = App::new();
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let started = panic::catch_unwind(AssertUnwindSafe(|| {
        app.add_plugins(plugins());
    }));
    panic::set_hook(usual_hook);
    match started {
        Ok(()) => Ok(app),
        Err(_) if app.world().contains_resource::<EventLoopProxyWrapper>() => {
            Err(EngineError::NoAdapter)
        }
        Err(panic) => {
            let message = panic.downcast_ref::<String>().map_or("nothing", String::as_str);
            // What comes before is a place in the window library's source.
            let reason = message.split_once("error: ").map_or(message, |(_, reason)| reason);
            Err(EngineError::BadDisplay(reason.trim_end_matches(" })").to_owned()))
        }
    }
}

/// An app with time, input and an imagined window, but no display, renderer or sound: for tests
/// and benchmarks, which call `App::update` themselves.
pub fn windowless_engine() -> App {
    let mut app = App::new();
    app.add_plugins((
        MinimalPlugins.set(task_pools()),
        assets(),
        InputPlugin,
        WindowPlugin::default(),
    ));
    app
}

fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos"))
        || ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(is_set)
}

/// Bevy gives two cores one thread for slow work, where a long survey would hold up the next stage.
fn task_pools() -> TaskPoolPlugin {
    let mut task_pool_options = TaskPoolOptions::default();
    task_pool_options.async_compute.min_threads = 4;
    TaskPoolPlugin { task_pool_options }
}

/// The game's own assets are built in, so there is no folder to watch.
fn assets() -> AssetPlugin {
    AssetPlugin {
        watch_for_changes_override: Some(false),
        meta_check: AssetMetaCheck::Never,
        // Unless a load overrides it, as those of the player's own files do.
        unapproved_path_mode: UnapprovedPathMode::Deny,
        ..default()
    }
}

fn plugins() -> impl PluginGroup {
    let window = Window {
        title: "Surefoot".into(),
        name: Some("surefoot".into()),
        resolution: (CANVAS_WIDTH * FIRST_SCALE, CANVAS_HEIGHT * FIRST_SCALE).into(),
        resize_constraints: WindowResizeConstraints {
            min_width: CANVAS_WIDTH as f32,
            min_height: CANVAS_HEIGHT as f32,
            ..default()
        },
        ..default()
    };
    DefaultPlugins
        .set(task_pools())
        .set(assets())
        .set(LogPlugin { level: Level::WARN, filter: QUIET.into(), ..default() })
        .set(WindowPlugin { primary_window: Some(window), ..default() })
        // Otherwise play would begin behind a blank window.
        .set(RenderPlugin { synchronous_pipeline_compilation: true, ..default() })
        // It would put a frame between a press and its picture.
        .disable::<PipelinedRenderingPlugin>()
}
