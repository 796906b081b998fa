//! One tile or object on its way into the grid.

use super::figure::Area;
use super::names::Names;
use crate::meaning::Role;

/// A tile or an object, where it lies in the level's tiles.
#[derive(Clone)]
pub(super) struct Thing<'a> {
    /// What a rule would call it.
    pub(super) name: &'a str,
    pub(super) names: &'a Names,
    pub(super) role: Role,
    pub(super) area: Area,
}
