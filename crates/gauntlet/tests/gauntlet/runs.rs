use std::sync::Arc;

use bevy_app::prelude::*;
use surefoot_difficulty::Pacing;
use surefoot_game::{Course, CurrentStage, GamePlugin, Modes, Phase, Run, RunSpec};
use surefoot_gauntlet::Gauntlet;
use surefoot_physics::Buttons;
use surefoot_player::Driver;

use crate::request;

fn run(pacing: Pacing, watch: bool) -> App {
    let mut app = App::new();
    app.add_plugins(GamePlugin(Modes(&[&Gauntlet])));
    Run::start(
        app.world_mut(),
        RunSpec { pacing, watch, ..RunSpec::new(&Gauntlet, request(1, 60)) },
    );
    app
}

/// Ticks until the run is, or is no longer, `playing`.
fn until(app: &mut App, playing: bool) {
    while (*app.world().resource::<Run>().phase() == Phase::Playing) != playing {
        app.world_mut().run_schedule(First);
        app.world_mut().run_schedule(FixedUpdate);
    }
}

/// The rating, the stage's number and the level of each of seven attempts that run into the lava.
fn seven_deaths(pacing: Pacing) -> Vec<(i32, u32, Arc<dyn Course>)> {
    let mut app = run(pacing, false);
    let attempt = |_| {
        until(&mut app, true);
        let (run, current) =
            (app.world().resource::<Run>(), app.world().resource::<CurrentStage>());
        let began =
            (run.request().difficulty.get(), run.stage_number(), current.stage.course.clone());
        app.insert_resource(Driver::script([Buttons::RIGHT; 2000].into_iter().collect()));
        until(&mut app, false);
        began
    };
    (0..7).map(attempt).collect()
}

#[test]
fn death_restarts_the_same_level_without_end() {
    let attempts = seven_deaths(Pacing::Ramp);
    assert!(
        attempts
            .iter()
            .all(|(rating, _, course)| *rating == 60 && Arc::ptr_eq(course, &attempts[0].2))
    );
}

#[test]
fn an_adaptive_run_moves_to_an_easier_level_after_five_deaths() {
    let attempts = seven_deaths(Pacing::Adaptive);
    let ratings: Vec<_> = attempts.iter().map(|&(rating, stage, _)| (rating, stage)).collect();
    assert_eq!(ratings, [60, 60, 60, 60, 60, 35, 35].map(|rating| (rating, 1)));
    assert_eq!(attempts[5].2.geometry()["difficulty"], 35);
}

#[test]
fn the_ai_climbs_the_ladder() {
    let mut app = run(Pacing::Ramp, true);
    for playing in [true, false, true, false, true] {
        until(&mut app, playing);
    }
    let run = app.world().resource::<Run>();
    assert_eq!((run.stage_number(), run.request().difficulty.get()), (3, 76));
}
