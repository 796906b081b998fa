//! Conveyors. They move the hero without adding to its speed, so no jump goes farther for them.

use crate::act::Turn;
use crate::feature::Rules;
use crate::quarters::QUARTER;
use crate::{Effect, Shape, TICKS_PER_SECOND};

/// Three tiles a second.
pub(crate) const USUAL_SPEED: i8 = 12;

#[inline]
pub(crate) fn rules(speed: i8) -> Rules {
    let (name, letter) = if speed < 0 { ("conveyor_left", '(') } else { ("conveyor_right", ')') };
    Rules {
        shape: Shape::Solid,
        effect: Effect::Carry(QUARTER * speed.into() / TICKS_PER_SECOND as i32),
        ..Rules::named(name, (speed.unsigned_abs() == USUAL_SPEED as u8).then_some(letter))
    }
}

impl Turn<'_> {
    #[inline]
    pub(crate) fn ride_conveyor(&mut self) {
        if let Effect::Carry(speed) = self.floor {
            self.go_across(speed);
        }
    }
}
