use bevy_app::prelude::*;
use surefoot_climber::Climber;
use surefoot_difficulty::Rating;
use surefoot_game::{GamePlugin, Headless, Modes, Phase, Recording, Replay, Run, RunSpec};
use surefoot_scoring::Score;
use surefoot_tick::{Outcome, StateHash};

use crate::request;

const MODES: Modes = Modes(&[&Climber]);

fn run_until(spec: RunSpec, done: impl Fn(&Run) -> bool) -> App {
    let mut app = App::new();
    app.add_plugins(GamePlugin(MODES));
    Run::start(app.world_mut(), spec);
    let mut ticks = 0;
    while !done(app.world().resource()) {
        app.world_mut().run_schedule(First);
        app.world_mut().run_schedule(FixedUpdate);
        match app.world().resource::<Run>().phase() {
            Phase::Generating => std::thread::yield_now(),
            _ => ticks += 1,
        }
        assert!(ticks < 20_000, "the run never got there");
    }
    app
}

#[test]
fn a_watched_run_gets_harder_and_its_recording_replays_to_the_same_state() {
    let spec = RunSpec { watch: true, ..RunSpec::new(&Climber, request(9, 10)) };
    let live =
        run_until(spec, |run| run.stage_number() == 3 && matches!(run.phase(), Phase::Cleared(_)));
    let live = live.world();
    assert!(*live.resource::<Rating>() > Rating::new(10));
    assert!(!live.resource::<Run>().may_set_record());

    let replay = Replay::from_json(&Recording::replay(live).unwrap().to_json(), MODES).unwrap();
    let summary = Headless::replay(&replay);
    assert_eq!((replay.attempts.len(), summary.outcome), (3, Outcome::Finished));
    assert_eq!(summary.score, live.resource::<Score>().0);
    assert_eq!(summary.state_hash, live.resource::<StateHash>().to_string());

    let shown = run_until(RunSpec::of_replay(replay), |run| *run.phase() == Phase::Over);
    assert_eq!(shown.world().resource::<StateHash>(), live.resource::<StateHash>());
}

#[test]
fn a_damaged_replay_is_refused_with_its_cause() {
    let whole = r#"{"version":1,"mode":"climber","hero":{},"level":{"rows":["SE","=="]},"inputs":[[9,"R"]]}"#;
    assert_eq!(
        Headless::replay(&Replay::from_json(whole, MODES).unwrap()).outcome,
        Outcome::Finished
    );
    for (from, to, cause) in [
        ("\"version\":1", "\"version\":2", "of version 2"),
        ("climber", "swimmer", "unknown mode"),
        ("{},", "{\"gravity\":0},", "gravity is 0"),
        ("==", "=?", "unknown tile '?' at tile 1,1"),
        ("]]}", "]", "the file ends in the middle"),
    ] {
        let error = Replay::from_json(&whole.replace(from, to), MODES).err().unwrap().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
