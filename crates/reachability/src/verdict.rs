use surefoot_physics::Inputs;

use crate::route::Finding;

/// Whether a level can be finished.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// These inputs finish it. They have been played through the step function.
    Beatable(Inputs),
    /// No input finishes it.
    Unbeatable,
    /// The budget ran out first.
    Undecided,
}

impl Verdict {
    /// The inputs that finish the level, if there are any.
    pub fn proof(&self) -> Option<&Inputs> {
        if let Self::Beatable(proof) = self { Some(proof) } else { None }
    }
}

impl From<Finding> for Verdict {
    fn from(finding: Finding) -> Self {
        match finding {
            Finding::Way(route) => Self::Beatable(route.inputs()),
            Finding::NoWay => Self::Unbeatable,
            Finding::OutOfBudget => Self::Undecided,
        }
    }
}
