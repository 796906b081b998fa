use surefoot_game::Phase;
use surefoot_physics::{Hero, Physics};
use surefoot_reachability::MoveTable;

use crate::desk::Desk;

#[test]
fn a_new_hero_gets_new_moves_and_a_level_that_fits() {
    let mut desk = Desk::playing("climber");
    desk.click("Hero");
    desk.click("Leaper");
    let leaper = Hero::built_in("leaper").unwrap();
    assert_eq!(*desk.world().resource::<Physics>(), leaper.physics());
    let table = MoveTable::derive(&leaper.physics());
    assert!(desk.says(&format!("{} moves tried, {} kept", table.tried(), table.moves().len())));
    assert!(desk.says("✔ Beatable"));
}

#[test]
fn a_hopeless_hero_gets_a_message_and_the_game_goes_on() {
    let mut desk = Desk::playing("climber");
    let level = desk.course().text();
    desk.click("Hero");
    desk.slide("Jump height", -0.1);
    assert!(desk.says("No level fits these settings"));
    assert_eq!((desk.course().text(), desk.run().phase()), (level, &Phase::Playing));
    assert_eq!(*desk.world().resource::<Hero>(), Hero::default());
    desk.click("Reset");
    assert!(!desk.says("No level fits"));
}

#[test]
fn a_loaded_level_is_kept_and_judged_for_the_new_hero() {
    let mut desk = Desk::on_level(&[
        "....E", //
        "...##", "...##", "...##", "S..##", "#####",
    ]);
    assert!(desk.says("✖ Unbeatable"));
    let level = desk.course().text();
    desk.click("Hero");
    desk.click("Leaper");
    assert!(desk.says("✔ Beatable") && desk.course().text() == level);
}

#[test]
fn a_flag_of_the_hero_is_a_checkbox() {
    let mut desk = Desk::on_level(&["S..E", "####"]);
    desk.click("Hero");
    for expected in [true, false] {
        desk.click("Drop through");
        assert_eq!(desk.world().resource::<Physics>().drop_through, expected);
    }
    assert_eq!(*desk.world().resource::<Hero>(), Hero::default());
}
