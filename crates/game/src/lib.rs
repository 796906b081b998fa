//! The game without a window: runs from stage to stage, and the AI at the controls.
//!
//! A [`Mode`] generates [`Course`]s and adds the systems that play them. [`GamePlugin`] adds the
//! shared plugins and the given modes. In `TickSet::Direct` it writes `StageEnded`, reads the
//! `Rating` that the difficulty plugin answers with, and moves the [`Run`] on.
//!
//! All that a mode or a tool needs from the crates below is re-exported.

mod director;
mod pilot;
mod run;
mod steering;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_difficulty::DifficultySet;
use surefoot_reachability::ReachabilityPlugin;
use surefoot_stage::StagePlugin;
use surefoot_tick::TickSet;

pub use pilot::Pilot;
pub use run::{Marks, Phase, Run, RunEnded, RunSpec, Source};
pub use surefoot_audit::{AuditReport, audit};
pub use surefoot_course::{
    About, Brush, Course, Findings, GenerateError, Lesson, Mode, Modes, Overlay, Plan, Request,
    Rescue, Stage, Survey,
};
pub use surefoot_replay::{Attempt, Replay};
pub use surefoot_stage::{CurrentStage, Headless, Recording, StageBegan, Summary};
pub use surefoot_task::{Promise, Task};

/// States for the exact search, few enough that a verdict follows an edit within a second.
const BUDGET: usize = 150_000;

/// The whole game but for the window. It idles until [`Run::start`].
///
/// The app must run `FixedUpdate` 60 times a second.
pub struct GamePlugin(pub Modes);

impl Plugin for GamePlugin {
    fn build(&self, app: &mut App) {
        if !app.is_plugin_added::<ReachabilityPlugin>() {
            app.add_plugins(ReachabilityPlugin::with_budget(BUDGET));
        }
        app.add_plugins(StagePlugin)
            .insert_resource(self.0)
            .init_resource::<Pilot>()
            .add_message::<RunEnded>()
            .configure_sets(FixedUpdate, DifficultySet.in_set(TickSet::Direct))
            .add_systems(
                FixedUpdate,
                (
                    director::report_ending.before(DifficultySet),
                    (director::direct, steering::fly).chain().after(DifficultySet),
                )
                    .in_set(TickSet::Direct),
            );
        self.0.0.iter().for_each(|mode| mode.install(app));
    }
}
