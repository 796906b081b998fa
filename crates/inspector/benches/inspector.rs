//! What the inspector adds to a frame, and how soon a verdict follows the brush.
//!
//! It is here rather than among the other benchmarks, which build without the renderer.

#![allow(missing_docs, reason = "criterion's macros")]

use std::time::Duration;

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::input::InputPlugin;
use bevy::prelude::*;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use bevy_egui::egui::{self, Context, RawInput, vec2};
use criterion::{Criterion, criterion_group, criterion_main};
use surefoot_game::{CurrentStage, GamePlugin, Request, Run, RunSpec};
use surefoot_inspector::{Inspector, InspectorPlugin};
use surefoot_modes::MODES;
use surefoot_physics::TilePos;
use surefoot_tick::Audience;

/// The climber at one tick a frame, with the inspector absent, closed or open.
fn climber(open: Option<bool>) -> App {
    let mut app = App::new();
    app.add_plugins((TimePlugin, InputPlugin, GamePlugin(MODES)))
        .insert_resource(TimeUpdateStrategy::FixedTimesteps(1))
        .insert_resource(Audience);
    if let Some(open) = open {
        app.add_plugins(InspectorPlugin { open });
    }
    // As in the game.
    for (_, schedule) in app.world_mut().resource_mut::<Schedules>().iter_mut() {
        schedule.set_executor(SingleThreadedExecutor::new());
    }
    let mode = MODES.find("climber").unwrap();
    let request = Request::new(mode, 1);
    let stage = mode.generate(&request, None).unwrap();
    Run::start_with(app.world_mut(), RunSpec::new(mode, request), stage);
    app
}

fn frames(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("frame");
    for (name, open) in [("absent", None), ("closed", Some(false))] {
        let mut app = climber(open);
        group.bench_function(name, |bencher| bencher.iter(|| app.update()));
    }
    let (mut app, context) = (climber(Some(true)), Context::default());
    let window = egui::Rect::from_min_size(egui::Pos2::ZERO, vec2(1280.0, 720.0));
    group.bench_function("open", |bencher| {
        bencher.iter(|| {
            app.update();
            let input = RawInput { screen_rect: Some(window), ..default() };
            let mut output = context.run_ui(input, |ui| Inspector::show(ui, app.world_mut()));
            output.textures_delta.clear();
            context.tessellate(output.shapes, output.pixels_per_point)
        });
    });
}

fn verdicts(criterion: &mut Criterion) {
    let app = climber(None);
    let tower = app.world().resource::<CurrentStage>().stage.course.clone();
    let across = (0..12).map(|x| TilePos::new(x, 6));
    let walled = across.fold(tower.clone(), |course, at| course.paint(at, '#').unwrap_or(course));
    let mut group = criterion.benchmark_group("verdict");
    for (name, course, beatable) in [("beatable", tower, true), ("walled_off", walled, false)] {
        group.bench_function(name, |bencher| {
            bencher.iter(|| assert_eq!(course.survey(app.world()).wait().beatable, Some(beatable)));
        });
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().warm_up_time(Duration::from_millis(500)).measurement_time(Duration::from_secs(2)).sample_size(20);
    targets = frames, verdicts
}
criterion_main!(benches);
