//! What lies past a level's top and sides.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

macro_rules! edge {
    ($(#[$doc:meta])* $name:ident { $($(#[$meta:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$meta])* $variant,)*
        }

        impl $name {
            /// Every choice.
            pub const EVERY: &[Self] = &[$(Self::$variant),*];
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $(Self::$variant => $word),* })
            }
        }

        impl FromStr for $name {
            type Err = String;

            fn from_str(word: &str) -> Result<Self, String> {
                match word.to_ascii_lowercase().as_str() {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(format!("{word:?} is none of {}", [$($word),*].join(", "))),
                }
            }
        }
    };
}

edge! {
    /// What is above a level.
    Sky {
        /// Empty space.
        #[default]
        Open = "open",
        /// A ceiling.
        Closed = "closed",
    }
}

edge! {
    /// What is to the left and the right of a level.
    Sides {
        /// Walls of endless height, which give no hold for a wall jump.
        #[default]
        Walls = "walls",
        /// Empty space over the pit.
        Open = "open",
        /// The level's other side.
        Wrap = "wrap",
    }
}
