//! Times whole frames of the game with no renderer: a tick, the menus and the view.

use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;
use surefoot::{Options, SurefootPlugin, windowless_engine};
use surefoot_game::{Phase, Run};
use surefoot_modes::MODES;
use surefoot_tick::Clock;

use crate::ai_run;

const FRAMES: usize = 3600;
const TARGET: Duration = Duration::from_millis(1);

pub(crate) fn measure(options: &Options) -> bool {
    println!("{:10} {:>10} {:>10} {:>10}", "mode", "median", "99th", "longest");
    let mut met = true;
    for &mode in MODES.0 {
        let mut app = windowless_engine();
        app.add_plugins(SurefootPlugin(Options {
            launch: Some(ai_run(mode, 0)),
            ..options.clone()
        }))
        .insert_resource(TimeUpdateStrategy::FixedTimesteps(1));
        let (mut times, mut seed) = (Vec::new(), 0);
        while times.len() < FRAMES {
            let began = Instant::now();
            app.update();
            // Frames spent waiting for a generator would flatter the figures.
            if app.world().resource::<Clock>().is_ticking() {
                times.push(began.elapsed());
            }
            if matches!(app.world().resource::<Run>().phase(), Phase::Over | Phase::Failed(_)) {
                seed += 1;
                Run::start(app.world_mut(), ai_run(mode, seed));
            }
        }
        times.sort_unstable();
        let [median, high, longest] =
            [50, 99, 100].map(|percent| times[(FRAMES - 1) * percent / 100]);
        println!("{:10} {median:>10.2?} {high:>10.2?} {longest:>10.2?}", mode.about().name);
        met &= median < TARGET;
    }
    met
}
