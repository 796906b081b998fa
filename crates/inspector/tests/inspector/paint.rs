use bevy_egui::egui::PointerButton::{Primary, Secondary};
use egui_kittest::kittest::Queryable;
use surefoot_physics::{Feature, Level, TilePos};

use crate::desk::{Desk, on_screen};

fn room() -> Desk {
    let mut desk = Desk::on_level(&[
        "########", //
        "#......#", "#......#", "#S....E#", "########",
    ]);
    desk.click("Paint");
    desk
}

fn wall_off_the_exit(desk: &mut Desk) {
    desk.drag(Primary, &[TilePos::new(4, 1), TilePos::new(4, 3)].map(on_screen));
}

#[test]
fn walling_off_the_exit_turns_the_verdict_and_a_door_turns_it_back() {
    let mut desk = room();
    assert!(desk.says("✔ Beatable"));
    wall_off_the_exit(&mut desk);
    assert_eq!(desk.course().tiles().unwrap().rows()[1..4], ["#...#..#", "#...#..#", "#S..#.E#"]);
    assert!(desk.says("✖ Unbeatable") && desk.run().marks.inspected);
    desk.drag(Secondary, &[on_screen(TilePos::new(4, 3))]);
    assert!(desk.says("✔ Beatable"));
}

#[test]
fn undo_and_redo_take_a_whole_stroke() {
    let mut desk = room();
    let open = desk.course().text();
    wall_off_the_exit(&mut desk);
    let walled = desk.course().text();
    desk.click("Undo");
    assert_eq!(desk.course().text(), open);
    desk.click("Redo");
    assert_eq!(desk.course().text(), walled);
}

#[test]
fn a_painted_level_can_be_brought_back_after_a_new_one_is_generated() {
    let mut desk = room();
    wall_off_the_exit(&mut desk);
    let walled = desk.course().text();
    desk.click("Parameters");
    desk.click("Next");
    assert_ne!(desk.course().text(), walled);
    desk.click("Paint");
    desk.click("Bring back the painted level");
    assert_eq!(desk.course().text(), walled);
}

#[test]
fn the_map_paints_what_is_off_screen() {
    let mut rows = vec!["#....#"; 40];
    rows.extend(["#S..E#", "######"]);
    let mut desk = Desk::on_level(&rows);
    desk.click("Paint");
    desk.click("Whole level");
    let map = desk.0.get_by_label("Map of the level").rect();
    desk.drag(Primary, &[map.center() + [1.0, 1.0].into()]);
    assert_eq!(desk.course().tiles().unwrap().rows()[21], "#..#.#");
}

#[test]
fn a_saved_level_reads_back_as_painted() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("walled.txt");
    let mut desk = room();
    wall_off_the_exit(&mut desk);
    desk.type_in("Level", path.to_str().unwrap());
    desk.click("Save");
    let saved: Level = std::fs::read_to_string(path).unwrap().parse().unwrap();
    assert_eq!(saved.rows(), desk.course().tiles().unwrap().rows());
}

#[test]
fn the_verdict_follows_doors_keys_and_edges_and_a_save_names_the_edges() {
    let folder = tempfile::tempdir().unwrap();
    let mut desk = room();
    desk.click("Door gold");
    wall_off_the_exit(&mut desk);
    assert!(desk.says("✖ Unbeatable"));
    desk.click("Key gold");
    desk.drag(Primary, &[on_screen(TilePos::new(2, 1))]);
    assert!(desk.says("✔ Beatable"));

    desk.click("Next sky");
    desk.drag(Primary, &[on_screen(TilePos::new(2, 2))]);
    desk.type_in("Level", folder.path().join("locked.txt").to_str().unwrap());
    desk.click("Save");
    assert!(desk.says("surefoot climber --sky closed --level") && !desk.says("no letters"));
}

#[test]
fn every_lettered_feature_and_a_lift_can_be_painted() {
    let (mut desk, at) = (room(), TilePos::new(3, 1));
    let paint = |desk: &mut Desk, name: &str| {
        desk.click(&(name[..1].to_uppercase() + &name[1..].replace('_', " ")));
        desk.drag(Primary, &[on_screen(at)]);
        desk.course().tiles().unwrap().grid
    };
    assert_eq!(paint(&mut desk, "lift").lifts().len(), 1);
    for &feature in Feature::LETTERED {
        assert_eq!(paint(&mut desk, feature.name()).feature(at), Some(feature));
    }
}
