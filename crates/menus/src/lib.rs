//! Surefoot's screens, and the run that the player starts from them. It needs no renderer and knows
//! no mode.
//!
//! [`MenusPlugin`] goes after `GamePlugin` and Bevy's time and input plugins. It adds the
//! plugins of `surefoot-hud` and `surefoot-ghosts`, and keeps records through `surefoot-records`.
//!
//! | when | reads | writes |
//! | --- | --- | --- |
//! | `PreUpdate`, after `DeviceSet` | devices, `Diverted`, `Viewport`, focus, the `Run` | the `Run`, `Pilot`, `Clock`, `Latch`, `Best`, `Cue`s, and from the settings `Presentation`, `Bindings`, the window and the speed of time |
//! | `Update` | the open screens | `Foreground`, `Interface` |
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

mod demo;
mod intents;
mod interrupt;
mod keeping;
mod menu;
mod navigation;
mod page;
mod panel;
mod preferences;
mod screen;
mod screening;
mod screens;
mod seed;
mod session;

use std::path::PathBuf;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_window::{ExitSystems, WindowFocused};
use surefoot_game::RunSpec;
use surefoot_ghosts::GhostsPlugin;
use surefoot_hud::{Drawn, HudPlugin, Notices};
use surefoot_player::DeviceSet;
use surefoot_records::Store;
use surefoot_saves::Saves;

pub use seed::{KeepSeed, fresh_seed};
pub use surefoot_codes::{CodeError, RunCode};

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
        app.add_plugins((HudPlugin, GhostsPlugin))
            .add_message::<WindowFocused>()
            .init_resource::<intents::Intents>()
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
                    intents::read_intents,
                    obey,
                    screening::start_screening.run_if(resource_exists::<screening::Screening>),
                    interrupt::pause_when_left_alone,
                    keeping::bank_before_inspection,
                    session::follow_run,
                    demo::keep_playing,
                    interrupt::hold_the_game,
                    keeping::tell_problems,
                    preferences::apply,
                    preferences::set_speed,
                    keeping::post_best,
                )
                    .chain()
                    .after(DeviceSet),
            )
            .add_systems(
                Update,
                (panel::post_foreground.before(Drawn::Run), panel::draw.in_set(Drawn::Menu)),
            )
            .add_systems(
                Last,
                keeping::save_on_exit.run_if(on_message::<AppExit>).after(ExitSystems),
            );
        if saves.is_none() {
            let problem = "There is no home folder, so nothing is saved. Name one with --data-dir.";
            app.world_mut().resource_mut::<Notices>().warn(problem);
        }
        let (store, settings) = Store::open(saves);
        app.insert_resource(store).insert_resource(preferences::Preferences(settings));
    }

    fn finish(&self, app: &mut App) {
        // Before the window opens, so that it opens at its saved size.
        app.world_mut().run_system_cached(preferences::apply).ok();
    }
}

/// One press goes to a menu or to the run, never to both.
fn obey(world: &mut World) {
    if world.resource::<intents::Intents>().full_screen {
        preferences::change(world, |settings| settings.full_screen ^= true);
    }
    if world.resource::<menu::Menu>().is_open() {
        navigation::navigate(world);
    } else {
        interrupt::obey_shortcuts(world);
    }
}
