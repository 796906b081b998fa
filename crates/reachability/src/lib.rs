//! Can this hero finish this level? Get a proof, a reason, or an honest "undecided".
//!
//! ```
//! use surefoot_reachability::{Hero, Level, Verdict, check};
//!
//! let level: Level = "
//!     .......E
//!     S.....##
//!     ##...###".parse()?;
//! match check(&level, &Hero::default()) {
//!     Verdict::Beatable(proof) => println!("press {:?}", proof.runs()),
//!     Verdict::Unbeatable => println!("no input reaches the exit"),
//!     Verdict::Undecided => println!("the budget ran out"),
//! }
//! # Ok::<(), surefoot_reachability::FileError>(())
//! ```
//!
//! A [`Prover`] keeps a hero's [`MoveTable`] for many levels, and can [`survey`](Prover::survey) one
//! for dead ends. It takes a [`Hero`], or any step function behind the [`Motion`] trait. [`Arcs`]
//! answers for a hero described only by the shapes of its jumps. For generators, a [`Board`] floods a
//! small grid in a microsecond or two.
//!
//! | tier | method | may say |
//! | --- | --- | --- |
//! | move table | moves derived by simulation, joined and replayed | beatable |
//! | envelope | a flood more generous than any input | unbeatable |
//! | fine bound | exact heights, and stretches across | unbeatable |
//! | exact search | best first over true states | either |
//!
//! Where the level has features, lifts or other edges, or the hero has more moves than running and
//! jumping, a [`Scout`] takes the place of the first and the last tier. Such proofs, and those that
//! shoot, replay through [`Physics::act`](physics::Physics::act).
//!
//! Nothing here needs Bevy, and no result depends on time, threads or hash order. The `bevy` feature
//! adds `ReachabilityPlugin`, and `gizmos` adds `ReachabilityDebugPlugin`.

mod ability;
mod arcs;
mod choices;
mod decks;
mod envelope;
mod flood;
mod frame;
mod gait;
mod goal;
mod graph;
mod guide;
mod keys;
mod maneuver;
mod map;
mod motion;
mod moves;
#[cfg(feature = "bevy")]
mod plugin;
mod program;
mod prover;
mod route;
mod scout;
mod search;
mod survey;
mod table;
mod verdict;

pub use ability::Ability;
pub use arcs::{ArcSurvey, Arcs};
pub use envelope::Envelope;
pub use flood::{Board, Links, Places};
pub use guide::Guide;
pub use motion::{Motion, Pose};
pub use moves::Move;
#[cfg(feature = "bevy")]
pub use plugin::*;
pub use prover::{Prover, check};
pub use route::{Route, Trip};
pub use scout::Scout;
pub use surefoot_physics as physics;
pub use surefoot_physics::{FileError, Goal, Grid, Hero, Inputs, Level, Tile, TilePos};
pub use survey::{Break, Survey};
pub use table::MoveTable;
pub use verdict::Verdict;
