//! What features, lifts and walls let a hero do from a tile: how each mechanic widens the envelope.

use surefoot_physics::{Effect, Feature, Physics, Shape, Side, Subpixels, TilePos};

use super::flights::{Flights, Start};
use super::space::Space;
use crate::keys::Keys;

/// What a hero can do with its soles in one tile, apart from standing on its bottom edge.
#[derive(Default)]
pub(super) struct Holds {
    pub(super) launches: Vec<Start>,
    /// Whether it can be taken up into the next row without a jump.
    pub(super) rises: bool,
}

impl Space<'_> {
    pub(super) fn holds(&self, at: TilePos, physics: &Physics, flights: &Flights) -> Holds {
        let mut holds = Holds::default();
        let mut perch = self.has_inner_floor(at);
        holds.rises = matches!(self.shape(at), Shape::Wedge { .. })
            || self.setting.decks.contains(&self.frame.wrapped(at));
        let climbs = physics.climb_speed > Subpixels::ZERO;
        let soles = at.rect();
        for (above, tile) in (0..).zip(self.overhead(at)) {
            // Whether the point that far over the soles can be in this tile.
            let holds_point = |up: Subpixels| {
                ((soles.top + Subpixels(1) - up).tile()..=(soles.bottom - up).tile())
                    .contains(&tile.y)
            };
            match self.feature(tile).map_or(Effect::None, Feature::effect) {
                Effect::Climb => holds.rises |= climbs,
                Effect::Hang => {
                    let hanging = tile.rect().top + physics.hanging_height();
                    perch |=
                        climbs && (hanging - Subpixels(1)).tile() == at.y && hanging < soles.bottom;
                    if climbs && hanging == soles.bottom {
                        let (phase, _) = flights.from_floor;
                        holds.launches.push((phase, flights.from_perch.1));
                    }
                }
                Effect::Swim if holds_point(physics.height / 2) => {
                    holds.rises = true;
                    holds.launches.extend(flights.from_water);
                }
                Effect::Throw(height) => {
                    holds.launches.push(flights.thrown(physics, height, above))
                }
                Effect::None
                | Effect::Swim
                | Effect::Slip
                | Effect::Carry(_)
                | Effect::Crumble
                | Effect::Unlock(_)
                | Effect::Locked(_)
                | Effect::UnlockWhenShot(_) => {}
                // An effect with no bound of its own is taken to hold the hero as water does.
                _ => holds.rises = true,
            }
        }
        if perch || holds.rises {
            holds.launches.push(flights.from_perch);
        }
        holds.launches.extend(flights.from_wall.filter(|_| self.is_by_a_wall(at)));
        holds
    }

    /// Whether a hull with its soles in `at` could be against something to slide down or jump off.
    pub(super) fn is_by_a_wall(&self, at: TilePos) -> bool {
        let gives_hold = |at: TilePos| {
            self.setting.grid.contains(self.frame.wrapped(at))
                && matches!(self.shape(at), Shape::Solid | Shape::Cells(_))
                && self.feature(at).is_none_or(|feature| feature.effect() != Effect::Slip)
        };
        self.overhead(at).any(|tile| {
            let is_bare = |side| self.feature(tile) != Some(Feature::Spikes(side));
            (gives_hold(tile) && self.shape(tile) != Shape::Solid)
                || (gives_hold(tile.offset(-1, 0)) && is_bare(Side::Left))
                || (gives_hold(tile.offset(1, 0)) && is_bare(Side::Right))
        })
    }

    fn key_in(&self, at: TilePos) -> Keys {
        match self.feature(at).map(Feature::effect) {
            Some(Effect::Unlock(colour)) => Keys::just(colour),
            _ => Keys::NONE,
        }
    }

    /// The keys that a hull with its soles in `at` cannot help touching.
    #[inline]
    pub(super) fn keys_taken(&self, at: TilePos) -> Keys {
        (0..self.setting.rows).fold(Keys::NONE, |keys, up| keys | self.key_in(at.offset(0, -up)))
    }

    /// The keys that it may touch or shoot for.
    #[inline]
    pub(super) fn keys_offered(&self, at: TilePos) -> Keys {
        let shot_for = self.setting.in_range.get(&self.frame.wrapped(at)).copied();
        self.overhead(at).fold(shot_for.unwrap_or_default(), |keys, tile| keys | self.key_in(tile))
    }
}
