use bevy_egui::egui::Key;
use bevy_egui::egui::accesskit::Role;
use egui_kittest::kittest::{NodeT, Queryable};
use surefoot_game::{Phase, Request};
use surefoot_modes::MODES;

use crate::desk::Desk;

#[test]
fn a_changed_seed_or_difficulty_gives_that_very_level() {
    for mode in ["climber", "runner"] {
        let mut desk = Desk::playing(mode);
        let first = desk.course().geometry();
        desk.type_in("Seed", "18446744073709551615");
        desk.slide("Difficulty", 1.1);
        let request = desk.run().request();
        assert_eq!((request.seed, request.difficulty.get()), (u64::MAX, 100));
        let expected = desk.run().spec.mode.generate(&request, None).unwrap();
        assert_eq!(desk.course().geometry(), expected.course.geometry());
        assert_ne!(desk.course().geometry(), first);
        assert!(!desk.run().may_set_record());
    }
}

#[test]
fn a_changed_parameter_changes_the_level_and_a_reset_restores_it() {
    let mut desk = Desk::playing("climber");
    let first = desk.course().text();
    desk.slide("Platform share", 1.1);
    assert_ne!(desk.course().text(), first);
    desk.click("Reset all");
    assert_eq!(desk.course().text(), first);
}

#[test]
fn a_seed_that_is_no_number_gets_a_message_and_changes_nothing() {
    let mut desk = Desk::competing();
    desk.type_in("Seed", "-4x");
    desk.settle();
    assert!(desk.says("A seed is a whole number"));
    assert!(desk.run().request().seed == 1 && desk.run().may_set_record());
}

#[test]
fn a_path_is_tried_once_it_has_been_typed() {
    let mut desk = Desk::playing("climber");
    desk.type_in("Templates", "no-such-templates");
    desk.settle();
    assert!(!desk.says("No level fits"));
    desk.0.key_press(Key::Enter);
    desk.settle();
    assert!(desk.says("No level fits") && desk.says("no-such-templates: cannot"));
}

/// Each end either gives a level for that value, or a message while the last level goes on.
fn try_both_ends_of_every_slider(mode: &str, tab: &str, value_of: fn(&Request, &str) -> f64) {
    let mut desk = Desk::playing(mode);
    // Or an idle hero would die while the next level is generated.
    desk.click("Pause");
    desk.click("Next");
    desk.click(tab);
    let sliders = desk.0.query_all_by_role(Role::Slider).map(|slider| {
        let node = slider.accesskit_node();
        (
            node.label().unwrap(),
            [node.min_numeric_value().unwrap(), node.max_numeric_value().unwrap()],
        )
    });
    let sliders: Vec<_> = sliders.collect();
    assert!(sliders.len() > 1, "{mode} has no sliders under {tab}");
    for (name, ends) in sliders {
        let key = name.to_lowercase().replace(' ', "_");
        for (share, end) in [-0.05, 1.05].into_iter().zip(ends) {
            desk.slide(&name, share);
            let refused = desk.says("No level fits these settings");
            assert!(
                refused || value_of(&desk.run().request(), &key) == end,
                "{mode}: {key} = {end}"
            );
            desk.click("One tick");
            assert!(
                *desk.run().phase() == Phase::Playing && desk.tick() > 0,
                "{mode}: {key} = {end}"
            );
            assert!(!desk.says("Unbeatable"), "{mode}: {key} = {end}");
        }
        if key == "difficulty" {
            desk.slide(&name, 0.5);
        } else if desk.0.query_by_label("Reset").is_some() {
            desk.click("Reset");
        }
    }
}

#[test]
fn every_parameter_at_either_end_leaves_the_game_alive() {
    // These two have the climber's parameters and generators.
    for mode in MODES.names().filter(|name| !["journey", "endless"].contains(name)) {
        try_both_ends_of_every_slider(mode, "Parameters", |request, key| match key {
            "difficulty" => request.difficulty.get().into(),
            _ => request.params.number(key, request.difficulty),
        });
    }
}

#[test]
fn every_hero_slider_at_either_end_leaves_the_game_alive() {
    for mode in MODES
        .0
        .iter()
        .map(|mode| mode.about())
        .filter(|about| about.uses_hero && about.name != "journey")
    {
        try_both_ends_of_every_slider(mode.name, "Hero", |request, key| {
            let field =
                surefoot_physics::Hero::FIELDS.iter().find(|field| field.key == key).unwrap();
            (field.get)(&request.hero)
        });
    }
}
