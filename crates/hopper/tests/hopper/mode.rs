//! Hopper behind the game's seam: audits, plans, files and the inspector.

use serde_json::json;
use surefoot_difficulty::{Rating, Skill};
use surefoot_game::{Course, CurrentStage, Headless, Mode, Plan, Request, audit};
use surefoot_hopper::{Hopper, Pond};
use surefoot_physics::{Hero, Inputs, TilePos};
use surefoot_tick::Outcome;

use crate::referee::Referee;
use crate::{GENERATORS, game, pond, settings, taps};

fn request(generator: &str, rating: i32) -> Request {
    let params = settings(generator, &[]);
    Request { difficulty: Rating::new(rating), params, ..Request::new(&Hopper, 0) }
}

fn plan(game: &Headless) -> Option<Plan> {
    game.world().resource::<CurrentStage>().stage.course.plan(game.world()).wait()
}

#[test]
fn audits_pass() {
    for (generator, rating) in GENERATORS.into_iter().flat_map(|name| [(name, 0), (name, 100)]) {
        let report = audit(&Hopper, &request(generator, rating), 0..8, Skill::MIDDLING, || ());
        assert_eq!(report.failures, []);
        assert_eq!((report.replayed, report.distinct, report.softlocks), (8, 8, 0));
    }
}

#[test]
fn the_exported_solution_satisfies_an_outside_checker() {
    for generator in GENERATORS {
        let export = Hopper.generate(&request(generator, 80), None).unwrap().course.export();
        let rows: Vec<String> = serde_json::from_value(export["rows"].clone()).unwrap();
        let stars: Vec<TilePos> = serde_json::from_value(export["stars"].clone()).unwrap();
        let referee = Referee::new(&Pond::new(&rows, &stars).unwrap());
        assert!(referee.judge(export["solution"].as_str().unwrap()).is_some());
    }
}

#[test]
fn examining_finds_spoiled_proofs_and_levels() {
    let examine = |drawing, letters| pond(drawing).examine(&Hero::default(), &taps(letters, 300));
    assert_eq!(examine("*S.E", "LRRR"), Default::default());
    assert!(examine("*S.E", "RR").faults[0].contains("the proof is not"));
    assert!(examine("*dSE", "R").faults[1].contains("no perfect solution"));
    assert!(examine("S.E ^~~", "RR").faults[0].contains("arrow at 0,1"));
    assert_eq!(examine("S~E", "R").softlocks, 1);
}

#[test]
fn the_ai_takes_over_on_any_tick() {
    let played: Vec<_> = taps("RRDLLFFFJ", 40).iter().collect();
    for ticks in 0..played.len() {
        let mut game = game("Sd*>.E ~~*~~~");
        game.play(&played[..ticks].iter().copied().collect::<Inputs>());
        assert_eq!(game.play(&plan(&game).unwrap().inputs), Outcome::Finished, "{ticks}");
        assert!(game.summary().score >= 10 + 10 + 50, "both stars, from {ticks}");
    }
}

#[test]
fn the_ai_takes_the_stars_that_can_still_be_had() {
    let mut game = game("*dS.E ~~*~~");
    assert_eq!(game.play(&plan(&game).unwrap().inputs), Outcome::Finished);
    assert_eq!(game.summary().score, 10 + 50);
}

#[test]
fn the_ai_has_no_plan_for_a_frog_in_the_air_over_water() {
    let mut game = game("S.E");
    game.play(&taps("DJ", 3));
    assert_eq!(plan(&game), None);
}

#[test]
fn a_damaged_level_is_refused_with_its_cause() {
    let eleven: Vec<_> = (1..12).map(|x| [x, 0]).collect();
    for (level, cause) in [
        (json!(7), "`rows` must be"),
        (json!({ "rows": ["SE"] }), "`stars` must be"),
        (json!({ "rows": [], "stars": [] }), "one start (S), not 0"),
        (json!({ "rows": ["SEE"], "stars": [] }), "one stone (E), not 2"),
        (json!({ "rows": ["S?E"], "stars": [] }), "unknown tile '?' at 1,0"),
        (json!({ "rows": ["S.E", "."], "stars": [] }), "row 1 has 1 tiles"),
        (json!({ "rows": vec!["SE"; 12], "stars": [] }), "2x12 tiles"),
        (json!({ "rows": ["S~E"], "stars": [[1, 0]] }), "1,0 is on water"),
        (json!({ "rows": ["S.E"], "stars": [[1, 0], [1, 0]] }), "listed twice"),
        (json!({ "rows": ["S.E"], "stars": [[i32::MAX, i32::MIN]] }), "outside the pond"),
        (json!({ "rows": ["S...........E"], "stars": eleven }), "limit of 10 stars"),
    ] {
        let error = Hopper.load(&level, &Hero::default()).err().unwrap();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn every_brush_leaves_a_pond_that_loads() {
    let pond = pond("S*.~E");
    for brush in pond.brushes() {
        let painted: Vec<_> =
            (-1..5).filter_map(|x| pond.paint(TilePos::new(x, 0), brush.letter)).collect();
        assert!((2..=3).contains(&painted.len()), "{brush:?}");
        for course in painted {
            assert_ne!(course.geometry(), pond.geometry());
            assert!(Hopper.load(&course.geometry(), &Hero::default()).is_ok());
        }
    }
}

#[test]
fn a_survey_follows_painting_and_explains_tiles() {
    let game = game("SE");
    let broken = pond(".dS~E");
    assert_eq!(broken.survey(game.world()).wait().beatable, Some(false));
    let survey = broken.paint(TilePos::new(3, 0), '*').unwrap().survey(game.world()).wait();
    assert_eq!(survey.beatable, Some(true));
    assert!(survey.summary.ends_with("has 2 hops."));
    let cut_off = survey.overlays.iter().find(|overlay| overlay.name == "Cut off").unwrap();
    assert_eq!(cut_off.sketch.shapes.len(), 1);
    let explain = survey.explain.unwrap();
    assert_eq!(explain([8.0, 8.0]).unwrap().0, "Grass: reached by LL, which cuts off the stone.");
    assert!(explain([-1.0, 8.0]).is_none());
}
