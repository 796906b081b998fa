//! One file for each kind of tile: its rules, and its stage of a tick if it has one.

pub(crate) mod conveyor;
pub(crate) mod crumbling;
pub(crate) mod ice;
pub(crate) mod ladder;
pub(crate) mod lock;
pub(crate) mod part;
pub(crate) mod rope;
pub(crate) mod slope;
pub(crate) mod spikes;
pub(crate) mod spring;
pub(crate) mod water;
