//! Surefoot, a retro platformer that never shows a level it has not already beaten.
//!
//! This package only puts the game together: [`Options`] come from the command line, [`engine`]
//! opens the window, and [`SurefootPlugin`] lists all that goes in it.
//!
//! ```no_run
//! use surefoot::{Options, SurefootPlugin, engine};
//!
//! engine()?.add_plugins(SurefootPlugin(Options::default())).run();
//! # Ok::<(), surefoot::EngineError>(())
//! ```

mod assets;
mod engine;
mod flags;
mod recorder;
mod reload;

use std::fmt::Display;
use std::process::{ExitCode, Termination};

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::prelude::*;
use clap::Parser;
use surefoot_game::GamePlugin;
use surefoot_inspector::InspectorPlugin;
use surefoot_menus::{KeepSeed, MenusPlugin};
use surefoot_modes::MODES;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_sound::SoundPlugin;
use surefoot_view::ViewPlugin;

pub use assets::art;
pub use engine::{EngineError, engine, windowless_engine};
pub use flags::Options;

const CANNOT_START: u8 = 1;
const BAD_INPUT: u8 = 2;

/// The whole game. Add it after the engine.
pub struct SurefootPlugin(pub Options);

impl Plugin for SurefootPlugin {
    fn build(&self, app: &mut App) {
        let Options { launch, keep_seed, inspect, record, data_dir } = self.0.clone();
        app.insert_resource(Time::<Fixed>::from_hz(TICKS_PER_SECOND.into())).add_plugins((
            GamePlugin(MODES),
            ViewPlugin { art: art() },
            SoundPlugin { sounds: assets::sounds() },
            MenusPlugin { data_dir, launch },
            InspectorPlugin { open: inspect },
        ));
        if let Some(path) = record {
            app.add_plugins(recorder::RecorderPlugin(path));
        }
        if keep_seed {
            app.insert_resource(KeepSeed);
        }
        // The systems are so small that handing them to other threads takes longer than running them.
        for (_, schedule) in app.world_mut().resource_mut::<Schedules>().iter_mut() {
            schedule.set_executor(SingleThreadedExecutor::new());
        }
    }
}

/// Does what the command line asks.
pub fn main() -> ExitCode {
    let flags = flags::Flags::parse();
    if flags.print_completions() {
        return ExitCode::SUCCESS;
    }
    let (options, reload) = match flags.options() {
        Ok(options) => options,
        Err(error) => return fail(error, BAD_INPUT),
    };
    let mut app = match engine() {
        Ok(app) => app,
        Err(error) => return fail(error, CANNOT_START),
    };
    app.add_plugins(SurefootPlugin(options));
    if let Some(reload) = reload {
        app.add_plugins(reload);
    }
    app.run().report()
}

fn fail(error: impl Display, status: u8) -> ExitCode {
    eprintln!("error: {error}");
    status.into()
}
