//! Sets of keys.

use surefoot_physics::{Colour, Kit};

/// The colours that a hero holds. States that differ in this are never merged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Keys(pub(crate) u8);

impl Keys {
    pub(crate) const NONE: Self = Self(0);
    /// How many different sets there are.
    pub(crate) const SETS: usize = 1 << Colour::EVERY.len();
    pub(crate) const ALL: Self = Self(Self::SETS as u8 - 1);

    #[inline]
    pub(crate) fn just(colour: Colour) -> Self {
        Self(1 << colour as u8)
    }

    #[inline]
    pub(crate) fn of(kit: &Kit) -> Self {
        let held = Colour::EVERY.iter().filter(|&&colour| kit.has_key(colour));
        held.fold(Self::NONE, |keys, &colour| keys | Self::just(colour))
    }

    #[inline]
    pub(crate) fn has(self, colour: Colour) -> bool {
        self.0 & Self::just(colour).0 != 0
    }

    pub(crate) fn colours(self) -> impl Iterator<Item = Colour> {
        Colour::EVERY.iter().copied().filter(move |&colour| self.has(colour))
    }

    #[inline]
    pub(crate) fn number(self) -> usize {
        self.0.into()
    }
}

impl std::ops::BitOr for Keys {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
