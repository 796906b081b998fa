//! What every rule is given, and what it gives back.

use rand::RngExt;
use surefoot_difficulty::{Dice, Params, Rating};
use surefoot_physics::Physics;

use crate::measures::pixels;
use crate::trap::SLOT;
use crate::{Limits, Trap, TrapKind};

/// What is drawn, and redrawn, as one: a slot, a group, a wall.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Piece {
    /// From left to right; none for an empty slot.
    pub(crate) traps: Vec<Trap>,
    /// The column at which the next piece goes.
    pub(crate) next: i64,
}

/// The place for a piece, and all that a rule may know there.
pub(crate) struct Site<'a> {
    /// The column for the middle of its first trap.
    pub(crate) x: i64,
    /// The zone's pieces so far.
    pub(crate) before: &'a [Piece],
    pub(crate) params: &'a Params,
    pub(crate) rating: Rating,
    pub(crate) limits: Limits,
    pub(crate) physics: &'a Physics,
    /// Whether the hero would idle too long if nothing barred the floor here, given where the
    /// next piece goes.
    pub(crate) must_bar_floor: &'a dyn Fn(i64) -> bool,
}

impl Site<'_> {
    pub(super) fn number(&self, key: &str) -> f64 {
        self.params.number(key, self.rating)
    }

    pub(super) fn whole(&self, key: &str) -> i32 {
        self.params.whole(key, self.rating)
    }

    /// A parameter in metres, in pixels.
    pub(super) fn length(&self, key: &str) -> i64 {
        pixels(self.number(key))
    }

    pub(super) fn roll(&self, key: &str, dice: &mut Dice) -> bool {
        dice.random_bool(self.params.chance(key, self.rating))
    }

    /// Whether the difficulty has reached the threshold `key`.
    pub(super) fn is_from(&self, key: &str) -> bool {
        self.rating.get() >= self.whole(key)
    }

    /// In a zone of slots: how many of the last ones all hold floor spikes.
    pub(super) fn row_before(&self) -> u32 {
        let spiked = |slot: &&Piece| slot.traps.iter().any(|t| t.kind == TrapKind::FloorSpike);
        self.before.iter().rev().take_while(spiked).count() as u32
    }

    /// A floor spike for this slot by chance or to end an idle stretch, unless the row is `longest`.
    pub(super) fn floor_spike(&self, longest: u32, dice: &mut Dice) -> Option<Trap> {
        let wanted = self.roll("floor_spike_chance", dice) || (self.must_bar_floor)(self.x + SLOT);
        (wanted && self.row_before() < longest).then(|| Trap::floor_spike(self.x))
    }

    /// A ceiling spike by chance, if `row` floor spikes before it have brought the hero low.
    pub(super) fn ceiling_spike(&self, x: i64, row: u32, dice: &mut Dice) -> Option<Trap> {
        (row as i32 >= self.whole("ceiling_spike_after") && self.roll("ceiling_spike_chance", dice))
            .then(|| Trap::ceiling_spike(x))
    }

    /// The piece that fills this one slot.
    pub(super) fn slot(&self, traps: impl IntoIterator<Item = Option<Trap>>) -> Piece {
        Piece { traps: traps.into_iter().flatten().collect(), next: self.x + SLOT }
    }
}

/// One of `choices` by its weight. If none has any weight, all are as likely.
pub(crate) fn weighted<T: Copy>(choices: &[(T, f64)], dice: &mut Dice) -> T {
    let mut left = dice.random::<f64>() * choices.iter().map(|(_, weight)| weight).sum::<f64>();
    let hit = choices.iter().find(|(_, weight)| {
        left -= weight;
        left < 0.0
    });
    hit.unwrap_or_else(|| &choices[dice.random_range(0..choices.len() as u32) as usize]).0
}
