use serde_json::{Value, json};
use surefoot_chunk_gen::worlds::World as Realm;
use surefoot_climber::Climber;
use surefoot_difficulty::{Setting, Skill, dice};
use surefoot_game::{Headless, Mode, Request, Stage, audit};
use surefoot_physics::{Body, Buttons, Hero, Inputs, Physics, TilePos};
use surefoot_scoring::Lives;
use surefoot_sketch::{StepKind, Trace};
use surefoot_tick::Outcome;

use crate::{body, game_on, hold, mash, request};

fn in_world(world: Realm, seed: u64, rating: i32) -> Request {
    let mut request = request(seed, rating);
    request.params.set("world", Setting::Choice(world.name().into())).unwrap();
    request
}

fn stage(world: Realm, seed: u64, rating: i32) -> Stage {
    Climber.generate(&in_world(world, seed, rating), None).unwrap()
}

/// The stage's stored form after `edit`, in play.
fn edited(stage: &Stage, edit: impl FnOnce(&mut Value)) -> Result<Headless, String> {
    let mut geometry = stage.course.geometry();
    edit(&mut geometry);
    Ok(game_on(&Stage { course: Climber.load(&geometry, &Hero::default())?, proof: None }))
}

#[test]
fn every_shipped_hero_gets_a_clean_audit_in_every_world() {
    for (seed, name) in (0..).zip(Hero::built_in_names()) {
        for &world in Realm::EACH {
            let hero = Hero::built_in(name).unwrap();
            let request = Request { hero, ..in_world(world, 0, 20 * seed as i32) };
            let report = audit(&Climber, &request, seed..seed + 2, Skill::MIDDLING, || {});
            assert_eq!(report.failures, [], "{name} in {world:?}");
            assert_eq!(report.replayed, 2);
        }
    }
}

#[test]
fn a_proof_without_its_shots_or_its_other_moves_does_not_finish() {
    let needs = [(Realm::Mine, Buttons::UP), (Realm::Spire, Buttons::DASH)];
    let shots = Realm::EACH.iter().map(|&world| (world, Buttons::FIRE));
    for (world, button) in shots.chain(needs) {
        let stage = stage(world, 1, 50);
        let spoiled = stage.proof.as_ref().unwrap().iter().map(|it| it.without(button)).collect();
        assert_ne!(game_on(&stage).play(&spoiled), Outcome::Finished, "{world:?} {button:?}");
    }
}

#[test]
fn the_ai_finishes_a_world_from_wherever_it_is_handed_the_hero() {
    for (seed, &world) in (0..12).zip(Realm::EACH.iter().cycle()) {
        let (stage, mut dice) = (stage(world, seed, 40), dice(seed, 80));
        let (mut game, proof) = (game_on(&stage), stage.proof.as_ref().unwrap());
        game.world_mut().insert_resource(Lives(Some(20)));
        game.play(&proof.iter().take(proof.ticks().0 as usize * seed as usize / 13).collect());
        (0..5).for_each(|_| _ = game.play(&mash(&mut dice)));
        for _ in 0..60 {
            let plan = stage.course.plan(game.world()).wait();
            game.play(&plan.map_or(hold(60, ""), |plan| plan.inputs));
        }
        assert_eq!(game.outcome(), Outcome::Finished, "seed {seed}: {:?}", body(&mut game));
    }
}

#[test]
fn the_spire_grants_its_moves_for_its_own_stages_only() {
    let mut game = game_on(&stage(Realm::Spire, 0, 0));
    assert!(!game.world().resource::<Physics>().is_plain());
    game.begin(crate::generate(0, 0).course);
    assert_eq!(*game.world().resource::<Physics>(), Hero::default().physics());
}

#[test]
fn three_gems_buy_a_life_and_no_points_even_across_stages() {
    let stage = stage(Realm::Mine, 0, 0);
    let mut geometry = stage.course.geometry();
    geometry["rooms"][0]["gems"] = json!([geometry["start"]]);
    let course = Climber.load(&geometry, &Hero::default()).unwrap();
    let mut game = Headless::new(&Climber, &Hero::default());
    let lives = [1, 2, 3].map(|_| {
        game.begin(course.clone());
        game.play(&hold(5, ""));
        game.world().resource::<Lives>().0.unwrap()
    });
    assert_eq!((lives, game.summary().score), ([3, 3, 4], 0));
}

#[test]
fn a_chase_catches_a_hero_who_waits_and_ebbs_after_the_hit() {
    let request = Request { length: Some(2), ..in_world(Realm::Mine, 3, 100) };
    let stage = Climber.generate(&request, None).unwrap();
    let mut game = game_on(&stage);
    while game.summary().hits == 0 {
        assert!(game.summary().ticks.0 < 1200, "the flood never came");
        game.play(&hold(1, ""));
    }
    for _ in 0..4 {
        let plan = stage.course.plan(game.world()).wait();
        game.play(&plan.map_or_else(Inputs::default, |plan| plan.inputs));
    }
    assert_eq!((game.outcome(), game.summary().hits), (Outcome::Finished, 1));
}

#[test]
fn a_foe_hurts_a_hero_in_its_beat() {
    let stage = stage(Realm::Clockwork, 0, 0);
    let start = TilePos::from(
        serde_json::from_value::<[i32; 2]>(stage.course.geometry()["start"].clone()).unwrap(),
    );
    let foe = json!({ "kind": "rotor", "home": Body::at(start).feet, "span": { "x": 0, "y": 0 }, "phase": 0 });
    let mut game = edited(&stage, |it| it["rooms"][0]["foes"] = json!([foe])).unwrap();
    game.play(&hold(2, ""));
    assert_eq!(game.summary().hits, 1);
}

#[test]
fn a_damaged_world_is_refused_with_its_cause() {
    let stage = stage(Realm::Glacier, 0, 50);
    let cause = |edit: &dyn Fn(&mut Value)| edited(&stage, edit).err().unwrap();
    assert!(cause(&|it| it["rooms"] = json!([])).contains("at least one chunk"));
    assert!(cause(&|it| it["rooms"][1]["start"] = json!([3, 9000])).contains("rooms[1] does not"));
    assert!(cause(&|it| it["rooms"][0]["flood"] = json!(i32::MAX)).contains("rooms[0] does not"));
    assert!(cause(&|it| it["rooms"][0]["world"] = json!("moon")).contains("moon"));
}

#[test]
fn the_audits_second_look_finds_an_idea_that_is_not_needed() {
    let stage = stage(Realm::Mine, 0, 0);
    let level = stage.course.tiles().unwrap();
    let steps =
        (1..11).flat_map(|x| [2, 4, 6, 8].map(|up| TilePos::new(x, level.start.y + 1 - up)));
    let paved = steps.fold(stage.course, |course, at| course.paint(at, '=').unwrap_or(course));
    let faults = paved.examine(&Hero::default(), &Inputs::default()).faults;
    assert!(faults.iter().any(|fault| fault.contains("does not need its")), "{faults:?}");
}

#[test]
fn the_inspector_gets_a_worlds_steps_and_overlays() {
    for &world in Realm::EACH {
        let mut trace = Trace::default();
        let stage = Climber.generate(&in_world(world, 2, 60), Some(&mut trace)).unwrap();
        assert_eq!(stage.course.text(), self::stage(world, 2, 60).course.text());
        assert_eq!(trace.steps.last().unwrap().sketch, stage.course.sketch());
        assert!(trace.steps.iter().filter(|step| step.kind == StepKind::Test).count() > 16);
        let game = game_on(&stage);
        let survey = stage.course.survey(game.world()).wait();
        assert_eq!(survey.beatable, Some(true), "{}", survey.summary);
        let drawn =
            |name| survey.overlays.iter().find(|it| it.name == name).unwrap().sketch.bounds();
        assert!(
            ["Proof", "Ideas", "Beats", "Standing places"].map(drawn).iter().all(Option::is_some)
        );
    }
}

#[test]
fn a_hero_that_a_world_does_not_suit_gets_a_message() {
    for file in ["jump_height = 0", "jump_height = 12", "height = 8\nwidth = 6", "climb_speed = 0"]
    {
        let mut request = in_world(Realm::Mine, 0, 50);
        request.params.set("part", Setting::Fixed(1.0)).unwrap();
        let request = Request { hero: Hero::from_toml(file).unwrap(), ..request };
        let error = Climber.generate(&request, None).err().unwrap().0;
        assert!(error.contains("the worlds suit a hero"), "{file}: {error}");
    }
}

/// A world's chunks follow from the step function and the envelope too, so a change to either can
/// show here.
#[test]
fn seeds_keep_their_stages() {
    let pinned = [
        (Realm::Glacier, ["866a88cedcf102e4", "13b1182bc80a6554"]),
        (Realm::Mine, ["a1256331170bc58b", "0f1578c91586eae1"]),
        (Realm::Clockwork, ["37f1ca1b31afe0b0", "8c70169d03d8d3e7"]),
        (Realm::Spire, ["540ce62f2ae7a7b1", "4ab5c08481cb0217"]),
    ];
    for (world, hashes) in pinned {
        let played = [0, 100].map(|rating| {
            let stage = stage(world, 1, rating);
            let mut game = game_on(&stage);
            game.play(stage.proof.as_ref().unwrap());
            game.summary().state_hash
        });
        assert_eq!(played, hashes, "{world:?}");
    }
}
