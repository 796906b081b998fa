use std::collections::BTreeSet;

use serde_json::json;
use surefoot_designer::{BlockKind, Design, Fate, Hazard, Order, PERIOD, Route, design, params};
use surefoot_difficulty::Setting;
use surefoot_physics::{Hero, Subpixels};
use surefoot_sketch::{StepKind, Trace};

use crate::{designed, order, physics, tuned};

fn levels(rating: i32, overrides: serde_json::Value) -> Vec<Design> {
    (0..8).map(|seed| designed(&tuned(order(seed, rating), overrides.clone()))).collect()
}

/// Whether `order` gives a level that its proof finishes, or else an error that offers a way out.
fn is_served(order: &Order) -> bool {
    match design(order, None) {
        Ok(level) => {
            let again = Route::follow(&level.layout, &order.physics, level.routes[0].inputs.iter());
            assert_eq!(again.fate, Fate::Finished);
            true
        }
        Err(why) => {
            assert!(why.contains("ask for"), "{why}");
            false
        }
    }
}

#[test]
fn at_least_half_the_levels_have_two_routes_over_different_blocks() {
    let levels: Vec<_> = (0..30).map(|seed| designed(&order(seed, 30 + seed as i32 / 3))).collect();
    let forked: Vec<_> = levels.iter().filter(|level| level.routes.len() == 2).collect();
    assert!(forked.len() >= 15, "{} of 30", forked.len());
    for level in forked {
        let [first, second] = [0, 1].map(|nth| {
            let route = Route::follow(&level.layout, &physics(), level.routes[nth].inputs.iter());
            assert_eq!(route.fate, Fate::Finished);
            BTreeSet::from_iter(route.blocks)
        });
        assert!(!first.is_subset(&second) && !second.is_subset(&first));
    }
}

#[test]
fn hazards_keep_their_margin_in_space_and_time() {
    let margin = Subpixels::pixels(7);
    for level in levels(20, json!({ "hazards": 40, "margin": 7, "leeway": 9 })) {
        assert!(level.layout.hazards().len() > 3);
        for moment in level.routes.iter().flat_map(|route| &route.moments) {
            let (hull, tick) =
                (physics().hull(&moment.body).grown(margin, margin), moment.tick + PERIOD);
            let near =
                |hazard: &Hazard| (tick - 9..=tick + 9).any(|tick| hazard.strikes(hull, tick));
            assert!(!level.layout.hazards().iter().any(near));
        }
    }
}

#[test]
fn the_proof_keeps_to_the_player_ais_limits() {
    let half = physics().run_speed / 2;
    for (pace, least) in
        [("half_speed", half), ("never_pause", Subpixels(1)), ("never_back", Subpixels::ZERO)]
    {
        for route in levels(20, json!({ "pace": pace })).iter().flat_map(|level| &level.routes) {
            let speeds = route.moments.iter().map(|moment| moment.body.velocity.x);
            assert!(speeds.skip_while(|&speed| speed < half).all(|speed| speed >= least), "{pace}");
        }
    }
    for level in levels(20, json!({ "keep_out": 5 })) {
        assert_eq!(level.keep_out.len(), 2);
        let mut hulls =
            level.routes.iter().flat_map(|route| &route.moments).map(|at| physics().hull(&at.body));
        assert!(!hulls.any(|hull| level.keep_out.iter().any(|area| area.overlaps(hull))));
    }
}

#[test]
fn a_shape_moves_a_number_along_the_level() {
    let halves = |shape: &str| {
        let overrides =
            json!({ "style": "pillars", "hazards": 15, "hazards_shape": shape, "sway": 100 });
        let levels = levels(20, overrides);
        let hazards = levels.iter().flat_map(|level| level.layout.hazards());
        let (early, late): (Vec<&Hazard>, Vec<_>) =
            hazards.partition(|hazard| hazard.anchor().x.tile() < 30);
        (early.len(), late.len())
    };
    let (rise, fall) = (halves("rise"), halves("fall"));
    assert!(2 * rise.0 < rise.1 && 3 * fall.1 < 2 * fall.0, "{rise:?} {fall:?}");
}

#[test]
fn every_style_can_be_asked_for_and_ones_own_values_outrank_it() {
    for style in &params().declared()[0].choices[1..] {
        assert_eq!(&designed(&tuned(order(1, 25), json!({ "style": style }))).style, style);
    }
    let springs = |overrides| {
        let levels = levels(20, overrides);
        let blocks = levels.iter().flat_map(|level| level.layout.blocks());
        blocks.filter(|block| matches!(block.kind, BlockKind::Bouncy { .. })).count()
    };
    assert!(springs(json!({ "style": "springs" })) > 8);
    assert_eq!(springs(json!({ "style": "springs", "bouncy": 0 })), 0);
}

#[test]
fn emitters_fire_together_and_one_way_when_asked() {
    for level in levels(25, json!({ "style": "barrage", "spikes": 0, "hazards": 30, "leeway": 3 }))
    {
        let shots = level.layout.hazards().iter().map(|hazard| match hazard {
            Hazard::Emitter(emitter) => (emitter.velocity, emitter.cycle.phase),
            other => panic!("{other:?}"),
        });
        assert!(level.layout.hazards().len() > 1);
        assert_eq!(BTreeSet::from_iter(shots).len(), 1);
    }
}

#[test]
fn gaps_follow_the_hero() {
    let blocks = |hero: &str| -> usize {
        let physics = Hero::built_in(hero).unwrap().physics();
        (0..8)
            .map(|seed| designed(&Order { physics, ..order(seed, 20) }).routes[0].blocks.len())
            .sum()
    };
    assert!(blocks("leaper") * 10 < blocks("default") * 9);
}

#[test]
fn the_trace_shows_backtracking_and_changes_nothing() {
    let (went_back, mut backtracks) = (StepKind::Rejected("went back one".into()), 0);
    for seed in 0..8 {
        let order = tuned(order(seed, 60), json!({ "style": "ridges", "gap": 90 }));
        let mut trace = Trace::default();
        let traced = design(&order, Some(&mut trace)).unwrap();
        assert_eq!(traced.layout, designed(&order).layout);
        assert!(
            trace.steps.last().unwrap().sketch.shapes.starts_with(&traced.layout.sketch().shapes)
        );
        backtracks += trace.steps.iter().filter(|step| step.kind == went_back).count();
    }
    assert!(backtracks > 0);
}

#[test]
fn each_parameter_at_either_end_gives_a_level_or_a_reason() {
    let (mut asked, mut served) = (0, 0);
    for param in params().declared().iter().filter(|param| param.choices.is_empty()) {
        for end in param.range {
            let mut order = Order { length: 40, ..order(asked, 25) };
            order.params.set(&param.key, Setting::Fixed(end)).unwrap();
            asked += 1;
            served += u64::from(is_served(&order));
        }
    }
    assert!(served + 2 >= asked, "{served} of {asked}");
}

#[test]
fn each_hero_number_at_either_end_gives_a_level_or_a_reason() {
    let mut refused = Vec::new();
    for field in Hero::FIELDS {
        for &end in [field.range.start(), field.range.end()] {
            let mut hero = Hero::default();
            (field.set)(&mut hero, end);
            if !is_served(&Order { physics: hero.physics(), length: 40, ..order(0, 25) }) {
                refused.push((field.key, end));
            }
        }
    }
    assert_eq!(refused, [("jump_height", 0.0)]);
}

#[test]
fn a_hero_who_can_cross_no_gap_is_told_so() {
    let hero = Hero::from_toml("run_speed = 1\njump_height = 0.25\nwidth = 0.25\ncoyote_time = 0")
        .unwrap();
    let why =
        design(&Order { physics: hero.physics(), length: 30, ..order(0, 0) }, None).unwrap_err();
    assert!(why.contains("give the hero a longer jump"), "{why}");
}
