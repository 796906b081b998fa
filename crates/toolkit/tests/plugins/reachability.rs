use std::sync::Arc;

use bevy_app::App;
use surefoot_toolkit::physics::{Hero, Tile, TilePos};
use surefoot_toolkit::reachability::{
    HeroProver, LatestSurvey, ReachabilityPlugin, SurveyLevel, Surveyed, Verdict, WatchedLevel,
};

use crate::{app_of, get, level, take, wait_for};

const WALL: &str = "....E\n...##\n...##\n...##\nS..##\n#####";

fn next_is_beatable(app: &mut App) -> bool {
    let [answer] = &wait_for::<Surveyed>(app)[..] else { panic!("one change, one answer") };
    assert!(Arc::ptr_eq(&answer.survey, &get::<LatestSurvey>(app).get().unwrap().survey));
    assert_ne!(answer.survey.verdict, Verdict::Undecided);
    answer.survey.verdict.proof().is_some()
}

#[test]
fn a_watched_level_is_surveyed_again_when_it_or_the_hero_changes() {
    let mut app = app_of(ReachabilityPlugin::default());
    app.world_mut().write_message(SurveyLevel::watch(level(WALL)));
    assert!(!next_is_beatable(&mut app));

    app.insert_resource(Hero::built_in("leaper").unwrap());
    assert!(LatestSurvey::of(app.world(), &level(WALL)).is_none(), "that is another hero's");
    assert!(next_is_beatable(&mut app));
    app.insert_resource(Hero::default());
    assert!(!next_is_beatable(&mut app));

    let mut watched = app.world_mut().resource_mut::<WatchedLevel>();
    watched.edit().grid.set(TilePos::new(2, 3), Tile::Platform);
    assert!(next_is_beatable(&mut app));

    app.world_mut().remove_resource::<WatchedLevel>();
    app.update();
    assert!(get::<LatestSurvey>(&app).get().is_none() && take::<Surveyed>(&mut app).is_empty());
}

#[test]
fn the_last_of_many_quick_edits_has_the_last_word() {
    let mut app = app_of(ReachabilityPlugin::default());
    let last = Arc::new(level(WALL));
    for width in 1..40 {
        let flat = format!("S{}E\n#{}#", ".".repeat(width), "#".repeat(width));
        app.insert_resource(WatchedLevel(level(&flat).into())).update();
    }
    app.insert_resource(WatchedLevel(last.clone()));
    while !wait_for::<Surveyed>(&mut app).iter().any(|answer| answer.level == last) {}
    (0..50).for_each(|_| app.update());
    assert_eq!(LatestSurvey::of(app.world(), &last).unwrap().verdict, Verdict::Unbeatable);
}

#[test]
fn each_question_gets_its_own_answer_from_one_prover() {
    let mut app = app_of(ReachabilityPlugin::default());
    let levels = [WALL, "S.E\n###"].map(|text| Arc::new(level(text)));
    app.world_mut().write_message_batch(levels.clone().map(SurveyLevel::once));
    let mut answers: Vec<Surveyed> = Vec::new();
    while answers.len() < levels.len() {
        answers.extend(wait_for(&mut app));
    }
    let about = |level| answers.iter().find(|answer| Arc::ptr_eq(&answer.level, level)).unwrap();
    assert_eq!(
        levels.each_ref().map(|it| about(it).survey.verdict.proof().is_some()),
        [false, true]
    );
    assert!(std::ptr::eq(answers[0].prover.get(), HeroProver::of(app.world()).get()));
}
