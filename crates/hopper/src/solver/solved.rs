use crate::Direction;

/// What the solver found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solved {
    /// The fewest hops that take every star left and end on the stone.
    Perfect(Vec<Direction>),
    /// No hops do.
    Impossible,
    /// The search ran out of nodes.
    Undecided,
}

impl Solved {
    /// The hops, if there are any.
    pub fn hops(self) -> Option<Vec<Direction>> {
        match self {
            Self::Perfect(hops) => Some(hops),
            Self::Impossible | Self::Undecided => None,
        }
    }
}
