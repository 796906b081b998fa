use surefoot_difficulty::{Dice, Skill};
use surefoot_physics::Buttons;

/// `meant` as a modelled player presses it: each press and each release a little early or late.
pub fn fumble(meant: &[Buttons], skill: Skill, dice: &mut Dice) -> Vec<Buttons> {
    let mut played = vec![Buttons::NONE; meant.len()];
    let (left, right) = (Buttons::LEFT, Buttons::RIGHT);
    let rest = [Buttons::UP, Buttons::DOWN, Buttons::FIRE, Buttons::DASH];
    for button in [left, right, Buttons::JUMP].into_iter().chain(rest) {
        let mut tick = 0;
        for stretch in meant.chunk_by(|a, b| a.has(button) == b.has(button)) {
            let end = tick + stretch.len();
            if stretch[0].has(button) {
                let mut slipped = |at: usize| at.saturating_add_signed(skill.slip(dice) as isize);
                let down = slipped(tick).min(meant.len() - 1);
                // A button still held when the hop ends is not released at all.
                let up = if end == meant.len() { end } else { slipped(end) };
                played[down..up.clamp(down + 1, meant.len())]
                    .iter_mut()
                    .for_each(|held| *held |= button);
            }
            tick = end;
        }
    }
    played
}
