//! Keys, the doors that they open, and switches that are shot for them.

use serde::{Deserialize, Serialize};

use crate::act::Turn;
use crate::feature::Rules;
use crate::{Effect, Shape};

/// What pairs a key or a switch with its doors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the colours name themselves")]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
pub enum Colour {
    Gold,
    Red,
    Green,
    Blue,
}

impl Colour {
    /// Every colour.
    pub const EVERY: &[Self] = &[Self::Gold, Self::Red, Self::Green, Self::Blue];

    #[inline]
    pub(crate) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

#[inline]
pub(crate) fn key_rules(colour: Colour) -> Rules {
    let name = ["key_gold", "key_red", "key_green", "key_blue"][colour as usize];
    let letter = ['k', 'r', 'g', 'b'][colour as usize];
    Rules { effect: Effect::Unlock(colour), ..Rules::named(name, Some(letter)) }
}

#[inline]
pub(crate) fn door_rules(colour: Colour) -> Rules {
    let name = ["door_gold", "door_red", "door_green", "door_blue"][colour as usize];
    let letter = ['D', 'R', 'G', 'B'][colour as usize];
    Rules {
        shape: Shape::Solid,
        effect: Effect::Locked(colour),
        ..Rules::named(name, Some(letter))
    }
}

#[inline]
pub(crate) fn switch_rules(colour: Colour) -> Rules {
    let name = ["switch_gold", "switch_red", "switch_green", "switch_blue"][colour as usize];
    let named = Rules::named(name, Some(['a', 'o', 'y', 's'][colour as usize]));
    Rules { shape: Shape::Solid, effect: Effect::UnlockWhenShot(colour), ..named }
}

impl Turn<'_> {
    pub(crate) fn gain_key(&mut self, colour: Colour) {
        if !self.kit.has_key(colour) {
            self.kit.give_key(colour);
            self.feats.key = Some(colour);
        }
    }
}
