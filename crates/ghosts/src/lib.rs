//! Ghosts: a second, headless game whose hero is drawn into this one.
//!
//! After `TickSet::Scene`, [`GhostsPlugin`] writes the `Place` and `Look` of a [`Rival`], and during
//! a [`Vision`] the whole scene and its `Framing`. A ghost is caught up with the present on the task
//! pool, so none stalls a frame.

mod film;
mod race;
mod stand_ins;
mod vision;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_hud::Drawn;
use surefoot_tick::TickSet;

pub use race::Rival;
pub use vision::{Vision, end_vision, show_hint, show_last_chance};

/// Shows ghosts. Add it after the game and `HudPlugin`.
pub struct GhostsPlugin;

impl Plugin for GhostsPlugin {
    fn build(&self, app: &mut App) {
        app.init_resource::<stand_ins::StandIns>()
            .add_systems(FixedUpdate, stand_ins::uncover.before(TickSet::Direct))
            .add_systems(
                FixedUpdate,
                (race::keep_pace, vision::project).chain().after(TickSet::Scene),
            )
            .add_systems(Update, vision::caption.in_set(Drawn::Ghost));
    }
}
