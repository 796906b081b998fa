use std::time::Duration;

use crate::{Area, Sketch};

/// What a generator did, in order, told for a person.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The steps. The last one shows the level that the generator returned.
    pub steps: Vec<Step>,
    /// The rating along the level, as pairs of a distance and a rating.
    pub difficulty: Vec<[f64; 2]>,
    /// The share of generation that went on proving.
    pub proving: Duration,
}

/// One thing that a generator did.
#[derive(Clone, Debug)]
pub struct Step {
    /// The chunk, zone or phase that it belongs to, such as "chunk 3".
    pub part: String,
    /// What sort of step it is.
    pub kind: StepKind,
    /// One sentence on what happened.
    pub caption: String,
    /// The work in progress just after it, complete in itself.
    pub sketch: Sketch,
    /// The region to show.
    pub frame: Area,
}

/// The sort of a [`Step`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StepKind {
    /// Something was placed or cleared.
    Build,
    /// The prover advanced.
    Test,
    /// A try was thrown away, for this short reason. Equal reasons are counted together.
    Rejected(String),
    /// A try was kept.
    Accepted,
}
