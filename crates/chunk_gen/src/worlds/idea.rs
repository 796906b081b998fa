use std::fmt;

use serde::{Deserialize, Serialize};

/// What a chunk is about. Without it the chunk is unbeatable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the ideas name themselves")]
pub enum Idea {
    Ice,
    Cloud,
    Shot,
    Ladder,
    Slope,
    Rope,
    Plank,
    Key,
    Spring,
    Conveyor,
    Lift,
    Switch,
    WallJump,
    Dash,
}

impl Idea {
    /// Whether it bars the hatch, rather than gains height.
    pub(crate) fn is_gate(self) -> bool {
        matches!(self, Self::Shot | Self::Key | Self::Switch)
    }
}

impl fmt::Display for Idea {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WallJump => f.write_str("wall jump"),
            _ => f.write_str(&format!("{self:?}").to_lowercase()),
        }
    }
}

/// How a chunk treats its ideas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Lesson {
    /// One idea, with nothing that hurts.
    Teach,
    /// One idea in a harder form, among hazards.
    Twist,
    /// Two ideas.
    Combine,
    /// A set piece: something rises from below.
    Chase,
    /// A set piece: three switches, shot under a guardian's fire, open three doors.
    Guardian,
}
