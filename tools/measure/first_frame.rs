//! Times the start of the game, up to a picture of its first level read back from the window.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use surefoot::{EngineError, Options, SurefootPlugin, engine};
use surefoot_game::CurrentStage;
use surefoot_modes::MODES;

use crate::ai_run;

const TARGET: Duration = Duration::from_secs(2);

pub(crate) fn measure(options: Options) -> Result<bool, EngineError> {
    let began = Instant::now();
    let examine = move |shot: On<ScreenshotCaptured>, mut exit: MessageWriter<AppExit>| {
        let took = began.elapsed();
        let pixels = shot.image.data.iter().flat_map(|bytes| bytes.chunks(4).step_by(7));
        if pixels.collect::<BTreeSet<_>>().len() > 1 {
            println!("first picture after {took:.2?}");
            exit.write(if took < TARGET { AppExit::Success } else { AppExit::error() });
        }
    };
    let photograph = move |taking: Query<(), With<Screenshot>>, mut commands: Commands| {
        if taking.is_empty() {
            commands.spawn(Screenshot::primary_window()).observe(examine);
        }
    };
    let exit = engine()?
        .add_plugins(SurefootPlugin(Options { launch: Some(ai_run(MODES.0[0], 0)), ..options }))
        .add_systems(Update, photograph.run_if(resource_exists::<CurrentStage>))
        .run();
    Ok(exit.is_success())
}
