//! Surefoot's screens, display, ghosts and record keeping. It needs no renderer and knows no mode.
//!
//! [`MenusPlugin`] goes after `GamePlugin` and Bevy's time and input plugins.
//!
//! | when | reads | writes |
//! | --- | --- | --- |
//! | `PreUpdate`, after `DeviceSet` | devices, `Diverted`, `Viewport`, focus, the `Run` | the `Run`, `Pilot`, `Clock`, `Latch`, `Best`, `Cue`s, and from the settings `Presentation`, `Bindings`, the window and the speed of time |
//! | `FixedUpdate`, after `TickSet::Scene` | `Tick` | ghosts' `Place` and `Look`; during a hint, `Framing` |
//! | `Update` | `Hud`, `Score`, `Lives` | `Interface` |
//! | `Last` | `AppExit` | the saves |
//!
//! ```
//! use bevy_app::App;
//! use surefoot_game::GamePlugin;
//! use surefoot_menus::MenusPlugin;
//!
//! let folder = tempfile::tempdir()?;
//! App::new()
//!     .add_plugins((bevy_time::TimePlugin, bevy_input::InputPlugin))
//!     .add_plugins(GamePlugin(surefoot_modes::MODES))
//!     .add_plugins(MenusPlugin { data_dir: Some(folder.path().into()), launch: None })
//!     .update();
//! # Ok::<(), std::io::Error>(())
//! ```

mod code;
mod demo;
mod display;
mod ghosts;
mod input;
mod interrupt;
mod keeper;
mod menu;
mod page;
mod preferences;
mod screens;
mod seed;
mod session;
mod store;

use std::path::PathBuf;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_window::{ExitSystems, WindowFocused};
use surefoot_game::RunSpec;
use surefoot_player::DeviceSet;
use surefoot_saves::Saves;

pub use code::{CodeError, RunCode};
pub use seed::{KeepSeed, fresh_seed};

/// Everything between the player and a run.
pub struct MenusPlugin {
    /// Where to keep settings and records; `None` for the platform's usual folders.
    pub data_dir: Option<PathBuf>,
    /// The run to go straight into; `None` for the title.
    pub launch: Option<RunSpec>,
}

impl Plugin for MenusPlugin {
    fn build(&self, app: &mut App) {
        let saves = self.data_dir.as_deref().map(Saves::in_folder).or_else(Saves::usual);
        let launch = self.launch.clone();
        app.add_plugins((display::plugin, ghosts::plugin))
            .add_message::<WindowFocused>()
            .init_resource::<input::Controls>()
            .init_resource::<input::Intents>()
            .init_resource::<menu::Menu>()
            .init_resource::<demo::Demo>()
            .init_resource::<seed::SeedChoice>()
            .add_systems(Startup, move |world: &mut World| match launch.clone() {
                Some(spec) => session::start(world, spec, world.contains_resource::<KeepSeed>()),
                None => session::leave_for_title(world),
            })
            .add_systems(
                PreUpdate,
                (
                    input::read_intents,
                    obey,
                    interrupt::pause_when_left_alone,
                    keeper::bank_before_inspection,
                    session::follow_run,
                    demo::keep_playing,
                    interrupt::hold_the_game,
                    store::exchange,
                    preferences::apply,
                    preferences::set_speed,
                    keeper::post_best,
                )
                    .chain()
                    .after(DeviceSet),
            )
            .add_systems(
                Last,
                keeper::save_on_exit.run_if(on_message::<AppExit>).after(ExitSystems),
            );
        store::open(app.world_mut(), saves);
    }

    fn finish(&self, app: &mut App) {
        // Before the window opens, so that it opens at its saved size.
        app.world_mut().run_system_cached(preferences::apply).ok();
    }
}

/// One press goes to a menu or to the run, never to both.
fn obey(world: &mut World) {
    if world.resource::<input::Intents>().full_screen {
        preferences::change(world, |settings| settings.full_screen ^= true);
    }
    if world.resource::<menu::Menu>().is_open() {
        menu::navigate(world);
    } else {
        interrupt::obey_shortcuts(world);
    }
}
