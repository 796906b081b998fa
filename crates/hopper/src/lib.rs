//! Hopper, a memory puzzle: enter a whole sequence of hops, then watch the frog make them.
//!
//! The core is plain Rust. A [`Pond`] is a level, [`Progress`] applies the rules to it, [`generate`]
//! makes one, and [`solve`], which knows nothing of the generators, finds its shortest perfect
//! solution.
//!
//! ```
//! use surefoot_hopper::{Pond, Progress, Solved, solve, spell};
//! use surefoot_physics::TilePos;
//!
//! let pond = Pond::new(&["Sd>.E", "~~~.~"], &[TilePos::new(3, 1)])?;
//! let Solved::Perfect(hops) = solve(&pond, &Progress::start(&pond)) else { panic!() };
//! assert_eq!(spell(&hops), "RRDUR");
//! # Ok::<(), surefoot_physics::FileError>(())
//! ```
//!
//! [`Hopper`] is the game mode over that core. It reads `Input` and moves the frog in
//! `TickSet::Hero`; writes `Award`, `Hit`, `Cue` and the `Outcome` in `TickSet::Rules`; adds to the
//! `StateHash` in `TickSet::Record`; and describes the scene in `TickSet::Scene`.

mod direction;
mod frog;
mod generate;
mod mode;
mod picture;
mod pond;
mod progress;
mod solver;

pub use direction::{Direction, spell};
pub use generate::{Puzzle, generate, params};
pub use mode::Hopper;
pub use pond::{Ground, Pond};
pub use progress::{Landing, Progress};
pub use solver::{Solved, solve};
