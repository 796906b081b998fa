//! Fades and flashes. Both only swap the world's four shades, so no fifth colour is ever seen.

use bevy::prelude::*;
use surefoot_game::{Phase, Run};
use surefoot_physics::Ticks;
use surefoot_scene::{Cue, CueKind, Presentation};

use crate::motion::{Beat, MotionSet};

const TICKS_A_SHADE: u32 = 4;
/// The ticks of a whole fade, from the darkest shade to the lightest.
const FADE: Ticks = Ticks(3 * TICKS_A_SHADE);
const FLASH: Ticks = Ticks(3);

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Shading>().add_systems(FixedPostUpdate, (fade, flash).after(MotionSet));
}

#[derive(Resource, Default)]
pub(crate) struct Shading {
    /// How far the fade has gone, up to [`FADE`].
    faded: u32,
    flash_left: u32,
}

impl Shading {
    /// The shade in which to show the world's `shade`.
    pub(crate) fn apply(&self, shade: usize) -> usize {
        let shade = if self.flash_left > 0 { [3, 2, 1, 1][shade] } else { shade };
        (shade + self.faded.div_ceil(TICKS_A_SHADE) as usize).min(3)
    }
}

fn fade(run: Option<Res<Run>>, beat: Res<Beat>, mut shading: ResMut<Shading>) {
    shading.faded = match run.as_ref().map(|run| run.phase()) {
        Some(Phase::Generating) => FADE.0,
        // Not while paused, when there may be something to look at.
        Some(&(Phase::Cleared(left) | Phase::Mourning(left))) if left < FADE && beat.running => {
            (shading.faded + 1).min(FADE.0)
        }
        _ => shading.faded.saturating_sub(1),
    };
}

fn flash(
    mut cues: MessageReader<Cue>,
    presentation: Res<Presentation>,
    mut shading: ResMut<Shading>,
) {
    let hit = cues.read().filter(|cue| cue.kind == CueKind::Hit).count() > 0;
    shading.flash_left =
        if hit && presentation.flashing { FLASH.0 } else { shading.flash_left.saturating_sub(1) };
}
