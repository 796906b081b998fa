//! The game without a window: modes, runs, recording, replay and audits.
//!
//! A [`Mode`] generates [`Course`]s and adds the systems that play them. [`GamePlugin`] adds the
//! shared plugins and the given modes; in `TickSet::Direct` it moves a [`Run`] from stage to stage,
//! and in `TickSet::Record` it records and hashes each tick. [`Headless`] drives the same plugins by
//! hand, which is how every proof is replayed.

mod audit;
mod director;
mod headless;
mod mode;
mod pilot;
mod record;
mod replay;
mod run;
mod stage;
mod task;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_difficulty::DifficultyPlugin;
use surefoot_player::PlayerPlugin;
use surefoot_scene::ScenePlugin;
use surefoot_scoring::ScoringPlugin;
use surefoot_tick::{TickPlugin, TickSet};

pub use audit::{AuditReport, audit};
pub use headless::{Headless, Summary};
pub use mode::{
    About, Brush, Course, Findings, GenerateError, Lesson, Mode, Overlay, Plan, Request, Rescue,
    Stage, Survey,
};
pub use pilot::Pilot;
pub use record::Recording;
pub use replay::{Attempt, Replay};
pub use run::{Marks, Phase, Run, RunEnded, RunSpec, Source};
pub use stage::{CurrentStage, StageBegan};
pub use task::Task;

/// The modes that an app can play.
#[derive(Resource, Clone, Copy)]
pub struct Modes(pub &'static [&'static dyn Mode]);

impl Modes {
    /// The mode called `name`.
    pub fn find(self, name: &str) -> Option<&'static dyn Mode> {
        self.0.iter().copied().find(|mode| mode.about().name.eq_ignore_ascii_case(name))
    }

    /// The modes' names.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|mode| mode.about().name)
    }
}

/// The whole game but for the window. It idles until [`Run::start`].
///
/// The app must run `FixedUpdate` 60 times a second.
pub struct GamePlugin(pub Modes);

impl Plugin for GamePlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(self.0);
        install(app, self.0.0);
        app.add_systems(
            FixedUpdate,
            (director::direct, pilot::fly).chain().in_set(TickSet::Direct),
        );
    }
}

fn install(app: &mut App, modes: &[&'static dyn Mode]) {
    app.add_plugins((TickPlugin, ScenePlugin, DifficultyPlugin, PlayerPlugin, ScoringPlugin))
        .init_resource::<Recording>()
        .init_resource::<Pilot>()
        .add_message::<StageBegan>()
        .add_message::<RunEnded>()
        // Last in the tick, so that a mode's own additions to the hash always come first.
        .add_systems(
            FixedUpdate,
            record::record_tick.after(TickSet::Record).before(TickSet::Scene),
        );
    modes.iter().for_each(|mode| mode.install(app));
}
