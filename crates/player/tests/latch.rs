//! No press is lost or doubled between frames and ticks.

use surefoot_physics::Buttons;
use surefoot_player::Latch;

fn ticks(latch: &mut Latch, count: usize) -> String {
    (0..count).map(|_| if latch.take().has(Buttons::JUMP) { 'J' } else { '.' }).collect()
}

#[test]
fn a_tap_within_one_frame_lasts_exactly_one_tick() {
    let mut latch = Latch::default();
    latch.observe(Buttons::NONE, Buttons::JUMP);
    latch.observe(Buttons::NONE, Buttons::NONE);
    assert_eq!(ticks(&mut latch, 3), "J..");
}

#[test]
fn a_release_and_a_new_press_between_ticks_is_still_a_new_press() {
    let mut latch = Latch::default();
    latch.observe(Buttons::JUMP, Buttons::JUMP);
    assert_eq!(ticks(&mut latch, 2), "JJ");
    latch.observe(Buttons::NONE, Buttons::NONE);
    latch.observe(Buttons::JUMP, Buttons::JUMP);
    assert_eq!(ticks(&mut latch, 3), ".JJ");
}

#[test]
fn a_press_meant_for_a_menu_can_be_forgotten() {
    let mut latch = Latch::default();
    latch.observe(Buttons::NONE, Buttons::JUMP);
    latch.forget_presses();
    assert_eq!(ticks(&mut latch, 2), "..");
}
