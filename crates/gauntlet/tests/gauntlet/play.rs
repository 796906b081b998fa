use std::collections::BTreeSet;

use surefoot_designer::Layout;
use surefoot_difficulty::Skill;
use surefoot_game::{Request, audit};
use surefoot_gauntlet::Gauntlet;
use surefoot_physics::{Buttons, Hero, Inputs, Level, Rect, Subpixels};
use surefoot_scene::{Hitbox, Look, Place};
use surefoot_tick::{Outcome, Tick};

use crate::{begun, request};

#[test]
fn every_shipped_hero_passes_an_audit() {
    for (name, rating) in
        Hero::built_in_names().flat_map(|name| [0, 50, 100].map(|rating| (name, rating)))
    {
        let request = Request { hero: Hero::built_in(name).unwrap(), ..request(0, rating) };
        let report = audit(&Gauntlet, &request, 0..2, Skill::MIDDLING, || ());
        assert_eq!((report.replayed, &*report.failures), (2, &[][..]), "{name} at {rating}");
    }
}

#[test]
fn a_proof_that_starts_late_is_struck_by_a_hazard() {
    let deaths = (0..6).filter(|&seed| {
        let mut request = request(seed, 80);
        // No block moves in this style, so only a hazard can tell the time.
        request
            .params
            .set("style", surefoot_difficulty::Setting::Choice("pillars".into()))
            .unwrap();
        let (stage, mut game) = begun(&request);
        let late: Inputs =
            [Buttons::NONE; 60].into_iter().chain(stage.proof.unwrap().iter()).collect();
        (game.play(&late), game.summary().hits, game.summary().score) == (Outcome::Died, 1, 0)
    });
    assert_eq!(deaths.count(), 6);
}

#[test]
fn both_exported_routes_finish_and_score_by_the_rating() {
    let (stage, _) = (0..)
        .map(|seed| begun(&request(seed, 60)))
        .find(|(stage, _)| stage.course.export()["routes"][1].is_object())
        .unwrap();
    let export = stage.course.export();
    for route in export["routes"].as_array().unwrap() {
        let mut game = surefoot_game::Headless::new(&Gauntlet, &Hero::default());
        game.begin(stage.course.clone());
        assert_eq!(
            game.play(&serde_json::from_value(route["inputs"].clone()).unwrap()),
            Outcome::Finished
        );
        assert_eq!(game.summary().score, 400);
    }
    let level: Level = stage.course.text().parse().unwrap();
    assert_eq!(export["rows"], serde_json::json!(level.rows()));
}

#[test]
fn the_ai_takes_over_from_anywhere_along_the_proof() {
    for seed in 0..10 {
        let (stage, mut game) = begun(&request(seed, 70));
        game.play(&stage.proof.unwrap().iter().take(70 + 43 * seed as usize).collect());
        let plan = stage.course.plan(game.world()).wait().unwrap_or_else(|| panic!("seed {seed}"));
        assert_eq!(game.play(&plan.inputs), Outcome::Finished);
    }
}

#[test]
fn every_deadly_box_is_an_entity_and_every_sprite_exists() {
    let mut sprites = BTreeSet::new();
    for seed in 0..8 {
        let (stage, mut game) = begun(&request(seed, 100));
        let layout = Layout::from_json(&stage.course.geometry()).unwrap();
        for buttons in stage.proof.unwrap().iter().take(300) {
            game.tick(buttons);
            let tick = game.world().resource::<Tick>().0.0;
            let mut shown = game.world_mut().query::<(&Place, &Hitbox)>();
            let placed = |(at, hitbox): (&Place, &Hitbox)| {
                hitbox.0.shifted(Subpixels(at.x as i32), Subpixels(at.y as i32))
            };
            let boxes: Vec<Rect> = shown.iter(game.world()).map(placed).collect();
            assert!(
                layout
                    .hazards()
                    .iter()
                    .flat_map(|hazard| hazard.parts(tick))
                    .all(|part| boxes.contains(&part))
            );
            let mut looks = game.world_mut().query::<&Look>();
            sprites.extend(looks.iter(game.world()).map(|look| look.sprite.clone()));
        }
    }
    let sheets = ["gauntlet", "climber", "heroes"].map(|sheet| {
        std::fs::read_to_string(format!(
            "{}/../../assets/sprites/{sheet}.txt",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap()
    });
    assert!(sprites.len() > 15);
    for sprite in sprites {
        assert!(sheets.iter().any(|sheet| sheet.contains(&format!("[{sprite}]"))), "{sprite}");
    }
}

#[test]
fn the_survey_proves_a_level_that_came_from_a_file() {
    use surefoot_game::Mode;
    let (stage, mut game) = begun(&request(4, 50));
    let loaded = Gauntlet.load(&stage.course.geometry(), &Hero::default()).unwrap();
    game.begin(loaded.clone());
    let survey = loaded.survey(game.world()).wait();
    assert_eq!(survey.beatable, Some(true));
    assert!(!survey.overlays[0].sketch.shapes.is_empty());
    let (words, _) = survey.explain.unwrap()([8.0, 200.0]).unwrap();
    assert_eq!(words, "A fixed block that one proven route uses. It is a safe spot.");
}
