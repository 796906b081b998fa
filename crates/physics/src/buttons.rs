use std::fmt;
use std::ops::{BitOr, BitOrAssign};
use std::str::FromStr;

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectComponent;
use serde::{Deserialize, Serialize};

/// The buttons that are down during one tick. Written as letters from `LRUDJFX`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Component))]
pub struct Buttons(u8);

#[expect(missing_docs, reason = "the buttons name themselves")]
impl Buttons {
    pub const NONE: Self = Self(0);
    pub const LEFT: Self = Self(1);
    pub const RIGHT: Self = Self(2);
    pub const UP: Self = Self(4);
    pub const DOWN: Self = Self(8);
    pub const JUMP: Self = Self(16);
    pub const FIRE: Self = Self(32);
    pub const DASH: Self = Self(64);
}

impl Buttons {
    /// The first six of [`EVERY`](Self::EVERY).
    pub const EACH: [Self; 6] =
        [Self::LEFT, Self::RIGHT, Self::UP, Self::DOWN, Self::JUMP, Self::FIRE];
    /// Each single button, in the order of its letter in `LRUDJFX`.
    pub const EVERY: &[Self] =
        &[Self::LEFT, Self::RIGHT, Self::UP, Self::DOWN, Self::JUMP, Self::FIRE, Self::DASH];
    const LETTERS: &str = "LRUDJFX";

    /// Left for a negative `direction`, right for a positive one, else nothing.
    #[inline]
    pub const fn toward(direction: i32) -> Self {
        match direction {
            ..0 => Self::LEFT,
            0 => Self::NONE,
            1.. => Self::RIGHT,
        }
    }

    /// Whether any of `buttons` is down.
    #[inline]
    pub const fn has(self, buttons: Self) -> bool {
        self.0 & buttons.0 != 0
    }

    /// These buttons with `buttons` let go.
    #[inline]
    #[must_use]
    pub const fn without(self, buttons: Self) -> Self {
        Self(self.0 & !buttons.0)
    }

    /// These buttons with `buttons` down or up.
    #[inline]
    #[must_use]
    pub const fn with(self, buttons: Self, down: bool) -> Self {
        if down { Self(self.0 | buttons.0) } else { self.without(buttons) }
    }

    /// -1 for left, 1 for right, 0 for neither or both.
    #[inline]
    pub const fn horizontal(self) -> i32 {
        self.has(Self::RIGHT) as i32 - self.has(Self::LEFT) as i32
    }

    /// -1 for up, 1 for down, 0 for neither or both.
    #[inline]
    pub const fn vertical(self) -> i32 {
        self.has(Self::DOWN) as i32 - self.has(Self::UP) as i32
    }

    /// These buttons with left and right swapped.
    #[must_use]
    pub const fn mirrored(self) -> Self {
        self.with(Self::LEFT, self.has(Self::RIGHT)).with(Self::RIGHT, self.has(Self::LEFT))
    }
}

impl BitOr for Buttons {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Buttons {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl fmt::Display for Buttons {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut down =
            Self::LETTERS.chars().zip(Self::EVERY).filter(|(_, button)| self.has(**button));
        down.try_for_each(|(letter, _)| write!(f, "{letter}"))
    }
}

impl fmt::Debug for Buttons {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

impl FromStr for Buttons {
    type Err = String;

    fn from_str(letters: &str) -> Result<Self, String> {
        letters.chars().try_fold(Self::NONE, |buttons, letter| {
            let index = Self::LETTERS.find(letter.to_ascii_uppercase());
            let unknown = || format!("unknown button {letter:?}; the buttons are L R U D J F X");
            Ok(buttons | Self::EVERY[index.ok_or_else(unknown)?])
        })
    }
}

impl TryFrom<String> for Buttons {
    type Error = String;

    fn try_from(letters: String) -> Result<Self, String> {
        letters.parse()
    }
}

impl From<Buttons> for String {
    fn from(buttons: Buttons) -> Self {
        buttons.to_string()
    }
}
