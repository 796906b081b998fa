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
//! | exact search | best first over true states | either |
//!
//! Nothing here needs Bevy, and no result depends on time, threads or hash order. The `bevy` feature
//! adds `ReachabilityPlugin`, and `gizmos` adds `ReachabilityDebugPlugin`.

mod arcs;
mod envelope;
mod flood;
mod gait;
mod graph;
mod guide;
mod maneuver;
mod motion;
#[cfg(feature = "bevy")]
mod plugin;
mod prover;
mod search;
mod survey;
mod table;

pub use arcs::{ArcSurvey, Arcs};
pub use envelope::Envelope;
pub use flood::{Board, Links, Places};
pub use guide::{Guide, Route, Trip};
pub use motion::{Motion, Pose};
#[cfg(feature = "bevy")]
pub use plugin::*;
pub use prover::{Prover, Verdict, check};
pub use surefoot_physics as physics;
pub use surefoot_physics::{FileError, Goal, Grid, Hero, Inputs, Level, Tile, TilePos};
pub use survey::{Break, Survey};
pub use table::{Move, MoveTable};
