//! Blocks that give way. They come back, so that no fall through one strands anyone.

use crate::act::Turn;
use crate::feature::Rules;
use crate::{Effect, Shape, TilePos};

/// The ticks that a block lasts once stood on.
pub(crate) const TICKS_STANDING: u8 = 30;
const TICKS_GONE: u8 = 180;

pub(crate) const RULES: Rules =
    Rules { shape: Shape::Solid, effect: Effect::Crumble, ..Rules::named("crumbling", Some('C')) };

impl Turn<'_> {
    #[inline]
    pub(crate) fn crumble(&mut self) {
        let (grid, hull) = (self.grid, self.hull());
        if !self.kit.crumbled.is_empty() {
            self.kit
                .crumbled
                .grow_older(TICKS_STANDING + TICKS_GONE, |index| grid.covers(hull, index));
            self.feats.crumbled =
                self.kit.crumbled.iter().any(|(_, age)| age == TICKS_STANDING + 1);
        }
        if !self.body.grounded {
            return;
        }
        for at in hull.columns().map(|x| TilePos::new(x, hull.bottom.tile())) {
            if self.scene().effect(at) == Effect::Crumble
                && let Some(index) = grid.index(at)
                && self.kit.crumbled.age(index).is_none()
                && self.scene().bears(at, hull)
            {
                self.feats.cracked |= self.kit.crumbled.add(index, |old| grid.covers(hull, old));
            }
        }
    }
}
