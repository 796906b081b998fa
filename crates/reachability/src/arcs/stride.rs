//! The steps that arcs are made of.

pub(super) const LONGEST_ARC: usize = 63;
pub(super) const FARTHEST: i32 = 31;

/// One step of one or more arcs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stride {
    /// The columns from the take-off tile to where this step ends.
    pub(super) x: i32,
    /// The rows that this step goes down.
    pub(super) down: i32,
    /// The steps before this one.
    pub(super) depth: usize,
    /// The first stride that does not follow from this one.
    pub(super) skip: usize,
}
