use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_difficulty::DifficultyPlugin;
use surefoot_player::PlayerPlugin;
use surefoot_scene::ScenePlugin;
use surefoot_scoring::ScoringPlugin;
use surefoot_tick::{TickPlugin, TickSet};

use crate::record::record_tick;
use crate::{Recording, StageBegan};

/// The plugins that every mode needs, and the [`Recording`]. Install modes after it.
pub struct StagePlugin;

impl Plugin for StagePlugin {
    fn build(&self, app: &mut App) {
        app.add_plugins((TickPlugin, ScenePlugin, DifficultyPlugin, PlayerPlugin, ScoringPlugin))
            .init_resource::<Recording>()
            .add_message::<StageBegan>()
            // Last in the tick, so that a mode's own additions to the hash always come first.
            .add_systems(FixedUpdate, record_tick.after(TickSet::Record).before(TickSet::Scene));
    }
}
