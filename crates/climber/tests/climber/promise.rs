use surefoot_climber::{Climber, stage_of};
use surefoot_difficulty::{Skill, dice};
use surefoot_game::{Headless, Mode, Request, audit};
use surefoot_physics::{Buttons, Hero, Inputs, Level};
use surefoot_reachability::{Prover, Trip};
use surefoot_sketch::{StepKind, Trace};
use surefoot_tick::Outcome;

use crate::{body, game_on, generate, hold, mash, request};

/// The game part of the way up a tower, as the proof leaves it.
fn part_way(seed: u64, rating: i32) -> (Headless, Level) {
    let stage = generate(seed, rating);
    let (mut game, proof) = (game_on(&stage), stage.proof.unwrap());
    game.play(&proof.iter().take(proof.ticks().0 as usize * (seed as usize % 5) / 5).collect());
    (game, stage.course.tiles().unwrap())
}

#[test]
fn every_shipped_hero_gets_proven_distinct_towers_without_dead_ends() {
    let heroes = Hero::built_in_names().map(|name| Hero::built_in(name).unwrap());
    for hero in heroes.chain([Hero::from_toml("jump_height = 2.4").unwrap()]) {
        let report =
            audit(&Climber, &Request { hero, ..request(0, 80) }, 0..6, Skill::STRONG, || {});
        assert_eq!(report.failures, []);
        assert_eq!((report.proven, report.replayed, report.distinct), (6, 6, 6));
    }
}

#[test]
fn the_audits_second_look_finds_a_dead_end_and_an_unsafe_start() {
    let pit =
        stage_of("S^.....E\n####.###\n####.###\n####.###\n####.###\n########".parse().unwrap());
    let findings = pit.course.examine(&Hero::default(), &Inputs::default());
    assert_eq!((findings.softlocks, findings.faults.len()), (1, 1));
}

#[test]
fn a_spoiled_proof_does_not_finish() {
    let stage = generate(3, 50);
    let spoiled = stage.proof.as_ref().unwrap().iter().map(Buttons::mirrored).collect();
    assert_ne!(game_on(&stage).play(&spoiled), Outcome::Finished);
}

#[test]
fn the_score_is_always_the_net_pixels_climbed() {
    let mut hits = 0;
    for seed in 0..15 {
        let ((mut game, level), mut dice) = (part_way(seed, 90), dice(seed, 77));
        for buttons in (0..60).flat_map(|_| mash(&mut dice).iter().collect::<Vec<_>>()) {
            game.tick(buttons);
            let climbed = level.start.feet().y.pixel() - body(&mut game).feet.y.pixel();
            assert_eq!(game.summary().score, i64::from(climbed), "seed {seed}");
        }
        hits += game.summary().hits;
    }
    assert!(hits > 5, "the rule must be seen to hold through respawns");
}

#[test]
fn wherever_random_play_leaves_the_hero_standing_there_is_a_way_to_the_exit() {
    let (prover, mut stops) = (Prover::new(&Hero::default()), 0);
    for seed in 0..25 {
        let ((mut game, level), mut dice) = (part_way(seed, seed as i32 * 4), dice(seed, 78));
        let (guide, envelope) = (prover.guide(&level), prover.envelope(&level));
        for _ in 0..15 {
            for _ in 0..4 {
                game.play(&mash(&mut dice));
            }
            let (outcome, body) = (game.play(&hold(45, "")), body(&mut game));
            let hull = prover.motion().hull(&body);
            let is_hurt = surefoot_physics::Terrain::harms(&level.grid, hull);
            if outcome == Outcome::Unfinished && body.grounded && !is_hurt {
                assert!(hull.tiles().all(|at| envelope.contains(at)), "seed {seed}");
                assert!(
                    guide.search(&Trip::from(body)).is_some(),
                    "seed {seed}, {body:?}\n{level}"
                );
                stops += 1;
            }
        }
    }
    assert!(stops > 200, "{stops}");
}

#[test]
fn the_ai_finishes_from_wherever_it_is_handed_the_hero() {
    let mut finished = 0;
    for seed in 0..20 {
        let ((mut game, level), mut dice) = (part_way(seed, 40), dice(seed, 79));
        for _ in 0..6 {
            game.play(&mash(&mut dice));
        }
        let course = stage_of(level).course;
        for _ in 0..10 {
            let plan = course.plan(game.world()).wait();
            game.play(&plan.map_or(hold(60, ""), |plan| plan.inputs));
        }
        finished += u32::from(game.outcome() == Outcome::Finished);
    }
    assert_eq!(finished, 20);
}

#[test]
fn a_tower_that_exhausts_one_long_search_is_proven_and_played_in_steps() {
    for (seed, difficulty) in [(48, 10), (35, 50), (113, 100)] {
        let stage = generate(seed, difficulty);
        let mut game = Headless::new(&Climber, &Hero::default());
        game.begin(stage.course.clone());
        let summary = stage.course.survey(game.world()).wait().summary;
        assert!(!summary.contains("No way past"), "{summary}");
        let plan = stage.course.plan(game.world()).wait().unwrap();
        assert_eq!((game.play(&plan.inputs), game.summary().hits), (Outcome::Finished, 0));
    }
}

#[test]
fn the_trace_ends_in_the_level_that_is_returned() {
    let mut trace = Trace::default();
    let stage = Climber.generate(&request(4, 70), Some(&mut trace)).unwrap();
    assert_eq!(stage.course.text(), generate(4, 70).course.text());
    assert_eq!(trace.steps.last().unwrap().sketch, stage.course.sketch());
    assert!(trace.steps.iter().any(|step| matches!(step.kind, StepKind::Rejected(_))));
}
