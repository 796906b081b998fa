use bevy::prelude::KeyCode;
use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{Event, Key};
use egui_kittest::kittest::Queryable;
use surefoot_game::Run;
use surefoot_physics::Buttons;
use surefoot_player::Diverted;
use surefoot_scene::{CANVAS_WIDTH, Viewport};
use surefoot_tick::Input;

use crate::desk::Desk;

fn d_moves_the_hero(desk: &mut Desk) -> bool {
    desk.keys().press(KeyCode::KeyD);
    desk.frames(2);
    let held = desk.world().resource::<Input>().held;
    desk.keys().release(KeyCode::KeyD);
    held == Buttons::RIGHT
}

#[test]
fn typing_does_not_move_the_hero() {
    let mut desk = Desk::playing("climber");
    desk.type_in("Preset", "d");
    assert!(!d_moves_the_hero(&mut desk));
    desk.0.key_press(Key::Enter);
    desk.frames(2);
    assert!(d_moves_the_hero(&mut desk));
}

#[test]
fn a_number_can_be_typed_beside_its_slider() {
    let mut desk = Desk::playing("climber");
    desk.0.get_all_by_role(Role::SpinButton).next().unwrap().click();
    desk.frames(2);
    assert!(!d_moves_the_hero(&mut desk));
    desk.0.event(Event::Text("37".into()));
    desk.0.key_press(Key::Enter);
    desk.settle();
    assert_eq!(desk.run().request().difficulty.get(), 37);
}

#[test]
fn space_presses_no_button_of_the_panel() {
    let mut desk = Desk::playing("climber");
    desk.click("Next");
    desk.0.key_press(Key::Space);
    desk.0.get_by_label("Next").focus();
    desk.frames(1);
    desk.0.key_press(Key::Space);
    desk.settle();
    assert_eq!(desk.run().request().seed, 2);
}

#[test]
fn the_panel_leaves_the_game_its_room_and_gives_everything_back() {
    let mut desk = Desk::playing("climber");
    let reserved = |desk: &Desk| desk.world().resource::<Viewport>().reserved;
    // The test harness has a margin of its own.
    assert_eq!(1280.0 + 8.0 - reserved(&desk), 2.0 * CANVAS_WIDTH as f32);
    desk.type_in("Preset", "d");
    desk.press_f1();
    assert_eq!((reserved(&desk), *desk.world().resource::<Diverted>()), (0.0, Diverted::default()));
    assert!(!desk.says("Parameters"));
    desk.press_f1();
    assert!(desk.says("Parameters"));
}

#[test]
fn every_tab_survives_the_end_of_the_run() {
    for tab in ["Parameters", "Steps", "Overlays", "Paint", "Hero", "Figures"] {
        let mut desk = Desk::playing("climber");
        desk.click(tab);
        Run::stop(desk.world_mut());
        desk.frames(2);
        assert!(desk.says("Start a game"));
    }
}
