use bevy::prelude::KeyCode;
use surefoot_game::{Phase, Pilot};

use crate::desk::Desk;

fn ticks_in_40_frames(desk: &mut Desk) -> u32 {
    let before = desk.tick();
    desk.frames(40);
    desk.tick() - before
}

#[test]
fn a_paused_game_moves_one_tick_a_click() {
    let mut desk = Desk::playing("climber");
    desk.click("Pause");
    assert_eq!(ticks_in_40_frames(&mut desk), 0);
    let before = desk.tick();
    desk.click("One tick");
    assert_eq!(desk.tick(), before + 1);
    desk.click("Resume");
    assert_eq!(ticks_in_40_frames(&mut desk), 40);
}

#[test]
fn slow_motion_plays_fewer_ticks() {
    let mut desk = Desk::playing("climber");
    desk.click("1/4");
    assert_eq!(ticks_in_40_frames(&mut desk), 10);
    desk.click("Full");
    assert_eq!(ticks_in_40_frames(&mut desk), 40);
}

#[test]
fn the_ai_finishes_from_where_the_hero_is() {
    let mut desk = Desk::on_level(&["..........E", "....S....##", "###########"]);
    desk.keys().press(KeyCode::ArrowLeft);
    desk.frames(20);
    desk.click("Let the AI play");
    desk.until(|desk| matches!(desk.run().phase(), Phase::Cleared(_)));
    desk.click("Take control back");
    assert!(!desk.world().resource::<Pilot>().is_engaged());
}

#[test]
fn closing_the_panel_gives_time_and_the_hero_back() {
    let mut desk = Desk::playing("climber");
    ["Pause", "1/10", "Let the AI play"].into_iter().for_each(|button| desk.click(button));
    desk.press_f1();
    desk.frames(2);
    assert!(!desk.world().resource::<Pilot>().is_engaged());
    assert_eq!(ticks_in_40_frames(&mut desk), 40);
}
