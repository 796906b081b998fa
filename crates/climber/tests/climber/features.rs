use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_climber::{Climber, stage_of};
use surefoot_game::{Course, Findings, Headless};
use surefoot_physics::{
    Buttons, Colour, Feature, Hero, Inputs, Kit, Level, Lift, Sides, Ticks, TilePos,
};
use surefoot_scene::{Cue, CueKind};
use surefoot_tick::Outcome;

use crate::{game, hold};

fn heard(game: &mut Headless, ticks: u32, letters: &str) -> Vec<CueKind> {
    let each_tick = (0..ticks).flat_map(|_| {
        game.play(&hold(1, letters));
        let mut cues = game.world_mut().resource_mut::<Messages<Cue>>();
        cues.drain().map(|cue| cue.kind).collect::<Vec<_>>()
    });
    each_tick.collect()
}

fn painted(level: &str, strokes: &[(i32, i32, char)]) -> Level {
    let blank = stage_of(level.parse().unwrap()).course;
    let paint = |course: Arc<dyn Course>, &(x, y, letter)| {
        course.paint(TilePos::new(x, y), letter).unwrap()
    };
    strokes.iter().fold(blank, paint).tiles().unwrap()
}

#[test]
fn a_ladder_is_climbed_and_heard() {
    let mut game = game(".E\n.H\n.H\n.H\n.H\nSH\n##");
    assert!(heard(&mut game, 120, "RU").contains(&CueKind::Grab));
    assert_eq!(game.outcome(), Outcome::Finished);
}

#[test]
fn a_shot_at_a_switch_opens_its_door_and_both_are_heard_once() {
    let level = "#######\ns..S.BE\n#######";
    assert_eq!(game(level).play(&hold(120, "R")), Outcome::Unfinished);
    let mut game = game(level);
    game.play(&hold(1, "LF"));
    let cues = heard(&mut game, 120, "R");
    let count = |kind| cues.iter().filter(|&&cue| cue == kind).count();
    assert_eq!([CueKind::Switch, CueKind::Door].map(count), [1, 1]);
    assert_eq!(game.outcome(), Outcome::Finished);
}

#[test]
fn a_key_is_kept_after_a_hit() {
    let mut game = game("#######\nED.Sk.^\n#######");
    game.play(&hold(40, "R"));
    game.play(&hold(30, ""));
    let world = game.world_mut();
    assert!(world.query::<&Kit>().single(world).unwrap().has_key(Colour::Gold));
    assert_eq!((game.play(&hold(90, "L")), game.summary().hits), (Outcome::Finished, 1));
}

#[test]
fn the_acrobat_dashes_on_a_plain_level() {
    let mut game = Headless::new(&Climber, &Hero::built_in("acrobat").unwrap());
    game.begin(stage_of("S..E\n####".parse().unwrap()).course);
    assert_eq!(game.play(&hold(12, "X")), Outcome::Finished);
}

#[test]
fn every_lettered_feature_has_a_brush_that_paints_it() {
    let level = "S.E\n###";
    let brushes = stage_of(level.parse().unwrap()).course.brushes();
    for &feature in Feature::LETTERED {
        let brush = brushes.iter().find(|brush| brush.name == feature.name()).unwrap();
        let grid = painted(level, &[(1, 0, brush.letter)]).grid;
        assert_eq!(grid.feature(TilePos::new(1, 0)), Some(feature));
    }
}

#[test]
fn a_painted_lift_is_the_one_that_the_same_letters_draw_and_can_be_erased() {
    let blank = "....E\n.....\nS....\n#####";
    let strokes = [(2, 2, 'L'), (1, 2, 'L'), (2, 1, ':'), (2, 0, ':')];
    let drawn: Level = "..:.E\n..:..\nSLL..\n#####".parse().unwrap();
    let (lift, level) = (&drawn.grid.lifts()[0], painted(blank, &strokes));
    let at_every_tick =
        |lift: &Lift| (0..200).map(|tick| lift.rect(Ticks(tick))).collect::<Vec<_>>();
    assert_eq!(at_every_tick(&level.grid.lifts()[0]), at_every_tick(lift));
    assert!(painted(blank, &[&strokes[..], &[(1, 2, '.')]].concat()).grid.is_plain());
    assert_eq!(painted(blank, &[(0, 0, '2'), (0, 0, '2')]).grid.sides(), Sides::Wrap);
}

#[test]
fn the_showcase_has_every_mechanic_a_proof_that_replays_and_no_dead_end() {
    let text = include_str!("../../../../assets/levels/showcase.txt");
    assert!("H_/\\uUNnhmtv>!JI()C~kDrRsB%L".chars().all(|letter| text.contains(letter)));
    let (level, hero): (Level, _) = (text.parse().unwrap(), Hero::built_in("acrobat").unwrap());
    let (stage, mut game) = (stage_of(level), Headless::new(&Climber, &hero));
    assert_eq!(stage.course.examine(&hero, &Inputs::default()), Findings::default());
    game.begin(stage.course.clone());
    let proof = stage.course.plan(game.world()).wait().unwrap().inputs;
    assert_eq!((game.play(&proof), game.summary().hits), (Outcome::Finished, 0));
    for needed in [Buttons::DASH, Buttons::FIRE, Buttons::DOWN] {
        let mut game = Headless::new(&Climber, &hero);
        game.begin(stage.course.clone());
        let spoiled = proof.iter().map(|buttons| buttons.without(needed)).collect();
        assert_ne!(game.play(&spoiled), Outcome::Finished, "{needed:?}");
    }
}
