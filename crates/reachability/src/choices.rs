//! The sets of buttons that an exact search tries.

use surefoot_physics::{Buttons, Level, Terrain};

use crate::motion::Motion;

/// The buttons that every search tries.
pub(crate) const USUAL: [Buttons; 3] = [Buttons::LEFT, Buttons::RIGHT, Buttons::JUMP];

/// Left, neither or right, with every set of `others`.
pub(crate) fn sets_of(others: impl IntoIterator<Item = Buttons>) -> Vec<Buttons> {
    with_any(others, (-1..=1).map(Buttons::toward).collect())
}

/// Every set of `buttons`, opposite directions together too.
pub(crate) fn every_set_of(buttons: impl IntoIterator<Item = Buttons>) -> Vec<Buttons> {
    with_any(buttons, vec![Buttons::NONE])
}

fn with_any(buttons: impl IntoIterator<Item = Buttons>, mut sets: Vec<Buttons>) -> Vec<Buttons> {
    for button in buttons {
        sets.extend(sets.clone().into_iter().map(|set| set | button));
    }
    sets
}

/// The buttons beyond the usual that `motion` says it reads, or else is seen to in aimless play.
pub(crate) fn unusual<M: Motion>(motion: &M, level: &Level) -> Vec<Buttons> {
    const TICKS: u32 = 3000;
    let others = || Buttons::EVERY.iter().copied().filter(|button| !USUAL.contains(button));
    let read = motion.buttons_read().unwrap_or_else(|| {
        let (start, sets) =
            (motion.spawn(level.start.feet()), every_set_of(Buttons::EVERY.iter().copied()));
        let (mut state, mut read) = (start.clone(), Buttons::NONE);
        for tick in 0..TICKS {
            let held = sets[((tick / 7).wrapping_mul(0x9e37_79b9) >> 16) as usize % sets.len()];
            let after = |buttons| {
                let mut next = state.clone();
                motion.step(&mut next, buttons, &level.grid);
                next
            };
            let next = after(held);
            for button in others().filter(|&it| after(held.with(it, !held.has(it))) != next) {
                read |= button;
            }
            state = if level.grid.harms(motion.pose(&next).hull) { start.clone() } else { next };
        }
        read
    });
    others().filter(|&button| read.has(button)).collect()
}
