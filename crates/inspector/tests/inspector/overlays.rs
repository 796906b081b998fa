use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{Color32, Event, Modifiers, PointerButton, Shape};
use egui_kittest::kittest::{Queryable, by};
use surefoot_physics::TilePos;
use surefoot_reachability::LatestSurvey;
use surefoot_sketch::Ink;

use crate::desk::{Desk, on_screen};

/// Whether a box with an edge of `ink` is drawn over the game's picture.
fn outlined_on_game(desk: &Desk, ink: Ink) -> bool {
    let [red, green, blue] = ink.colour();
    let colour = Color32::from_rgb(red, green, blue);
    desk.0.output().shapes.iter().any(|drawn| {
        let on_game = drawn.clip_rect.contains(on_screen(TilePos::new(1, 1)));
        on_game && matches!(&drawn.shape, Shape::Rect(rect) if rect.stroke.color == colour)
    })
}

fn shows_the_proof(desk: &Desk) -> bool {
    desk.0.output().shapes.iter().any(|drawn| {
        let on_game = drawn.clip_rect.contains(on_screen(TilePos::new(1, 1)));
        on_game && matches!(&drawn.shape, Shape::Path(line) if line.points.len() > 10)
    })
}

fn room() -> Desk {
    Desk::on_level(&["......", "S....E", "######"])
}

#[test]
fn a_switch_shows_and_hides_its_overlay() {
    let mut desk = room();
    desk.click("Overlays");
    assert!(!outlined_on_game(&desk, Ink::Hitbox));
    desk.click("Hitboxes");
    assert!(outlined_on_game(&desk, Ink::Hitbox));
    desk.click("Draw over the game");
    assert!(!outlined_on_game(&desk, Ink::Hitbox));
}

#[test]
fn pointing_at_a_tile_shows_the_modes_own_explanation() {
    let mut desk = room();
    desk.click("Overlays");
    let explain = desk.course().survey(desk.world()).wait().explain.unwrap();
    let (words, _) = explain([56.0, 24.0]).unwrap();
    assert!(!desk.says(&words));
    desk.0.hover_at(on_screen(TilePos::new(3, 1)));
    desk.frames(3);
    assert!(desk.says(&words));
}

#[test]
fn looking_at_numbers_keeps_the_record_but_being_shown_the_way_does_not() {
    for spoiler in ["Overlays", "Steps", "Paint", "Pause", "One tick", "1/2", "Let the AI play"] {
        let mut desk = Desk::competing();
        ["Figures", "Hero", "Parameters"].into_iter().for_each(|tab| desk.click(tab));
        assert!(desk.run().may_set_record());
        desk.click(spoiler);
        assert!(desk.run().marks.inspected, "{spoiler}");
    }
}

#[test]
fn the_first_look_shows_the_plugins_survey_unless_that_would_cost_a_record() {
    let desk = Desk::playing("climber");
    assert!(shows_the_proof(&desk) && desk.says("Dead ends") && desk.says("Standing places"));
    assert!(LatestSurvey::of(desk.world(), &desk.course().tiles().unwrap()).is_some());
    assert!(!shows_the_proof(&Desk::competing()));
}

#[test]
fn the_overlays_follow_a_slider_that_never_rests() {
    let mut desk = Desk::playing("climber");
    let rail = desk.0.get(by().role(Role::Slider).label("Difficulty")).rect();
    let (pos, button) = (rail.center(), PointerButton::Primary);
    desk.0.hover_at(pos);
    desk.0.event(Event::PointerButton { pos, button, pressed: true, modifiers: Modifiers::NONE });
    let mut surveyed = std::collections::BTreeSet::new();
    for turn in 0..20_000 {
        desk.0.hover_at(rail.lerp_inside([(turn % 17 + 1) as f32 / 19.0, 0.5]));
        desk.frames(1);
        assert!(desk.says("Proof"), "the overlays went away");
        let level = desk.course().tiles().unwrap();
        surveyed.extend(LatestSurvey::of(desk.world(), &level).map(|_| level.to_string()));
        if surveyed.len() == 4 {
            return;
        }
    }
    panic!("only {} levels were surveyed while they were on show", surveyed.len());
}
