use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_climber::{Endless, Journey};
use surefoot_difficulty::{Rating, Skill};
use surefoot_game::{
    GamePlugin, Headless, Mode, Modes, Phase, Recording, Replay, Request, Run, RunSpec, audit,
};
use surefoot_scoring::{Hits, Score};
use surefoot_tick::{Audience, Clock, Outcome, StateHash, Tick};

const MODES: Modes = Modes(&[&Journey, &Endless]);

fn watched(mode: &'static dyn Mode, seed: u64) -> App {
    let mut app = App::new();
    app.add_plugins(GamePlugin(MODES));
    Run::start(
        app.world_mut(),
        RunSpec { watch: true, ..RunSpec::new(mode, Request::new(mode, seed)) },
    );
    app
}

/// Plays a frame, and tells whether a tick passed in it.
fn frame(app: &mut App) -> bool {
    app.world_mut().run_schedule(First);
    app.world_mut().run_schedule(FixedUpdate);
    let phase = app.world().resource::<Run>().phase();
    assert!(!matches!(phase, Phase::Failed(_)), "{phase:?}");
    app.world().resource::<Clock>().is_ticking() || matches!(phase, Phase::Cleared(_))
}

fn replays_to_the_same_state(world: &World) -> bool {
    let replay = Replay::from_json(&Recording::replay(world).unwrap().to_json(), MODES).unwrap();
    Headless::replay(&replay).state_hash == world.resource::<StateHash>().to_string()
}

#[test]
fn a_journey_passes_through_every_world_and_ends_after_ten_to_fifteen_minutes() {
    let (mut app, mut ticks, mut worlds) = (watched(&Journey, 1), 0, Vec::new());
    while *app.world().resource::<Run>().phase() != Phase::Over {
        if frame(&mut app) {
            ticks += 1;
            worlds.push(app.world().resource::<Run>().request().params.choice("world").to_owned());
            worlds.dedup();
        }
    }
    assert_eq!(worlds, ["classic", "glacier", "mine", "clockwork", "spire"]);
    assert!((10 * 3600..15 * 3600).contains(&ticks), "{ticks}");
    let world = app.world();
    assert_eq!(
        (*world.resource::<Outcome>(), *world.resource::<Hits>()),
        (Outcome::Finished, Hits(0))
    );
    assert!(replays_to_the_same_state(world));
}

#[test]
fn the_ai_outruns_the_endless_flood_through_every_world_with_a_flat_count_of_entities() {
    const CHUNK_POINTS: i64 = 12 * 16;
    let (mut app, mut counts) = (watched(&Endless, 2), Vec::new());
    app.insert_resource(Audience);
    while app.world().resource::<Score>().0 < 72 * CHUNK_POINTS {
        if frame(&mut app) && app.world().resource::<Tick>().0.0.is_multiple_of(100) {
            counts.push(app.world().entities().count_spawned());
        }
        assert_eq!(*app.world().resource::<Hits>(), Hits(0));
    }
    let (early, late) = counts.split_at(counts.len() / 2);
    assert!(late.iter().max() < Some(&(early.iter().max().unwrap() + 40)), "{counts:?}");
    assert!(*app.world().resource::<Rating>() > Rating::new(60));
    assert!(replays_to_the_same_state(app.world()));
}

#[test]
fn the_endless_flood_ends_a_run_that_stands_still() {
    let request = Request { endless: true, ..Request::new(&Endless, 0) };
    let mut game = Headless::new(&Endless, &request.hero);
    game.begin(Endless.generate(&request, None).unwrap().course);
    assert_eq!(game.play(&crate::hold(6000, "")), Outcome::Died);
}

#[test]
fn a_sample_of_the_endless_ascent_audits_clean() {
    let request = Request { difficulty: Rating::new(70), ..Request::new(&Endless, 0) };
    let report = audit(&Endless, &request, 0..2, Skill::MIDDLING, || {});
    assert_eq!((report.failures, report.replayed), (vec![], 2));
}
