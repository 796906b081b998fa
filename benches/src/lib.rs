//! Workloads and baselines that the benchmarks share.

mod arcs;
mod obstacles;
mod workloads;

pub use arcs::{arcs_by_bfs, jump_arcs};
pub use obstacles::obstacle_course;
pub use workloads::{random_chunks, side_scroller};
