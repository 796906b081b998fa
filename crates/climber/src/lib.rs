//! The climber: run, jump and shoot up a tower. It also plays any other level of tiles.
//!
//! [`Climber`] is the mode, and [`Journey`] and [`Endless`] are two more that share its systems.
//! They move enemies in `TickSet::World`, judge hits and checkpoints in
//! `TickSet::Rules`, and respawn or finish in `TickSet::Settle`. They read `Struck` and write `Hit`
//! and the `Outcome`. While it is played, the `Grid` resource holds the live tiles. A run orders its
//! towers from `ChunkGenPlugin`, and plans and surveys use the prover of `ReachabilityPlugin`.
//!
//! ```
//! use surefoot_climber::Climber;
//! use surefoot_game::{Headless, Mode, Request};
//! use surefoot_tick::Outcome;
//!
//! let request = Request::new(&Climber, 7);
//! let stage = Climber.generate(&request, None)?;
//! let mut game = Headless::new(&Climber, &request.hero);
//! game.begin(stage.course);
//! assert_eq!(game.play(&stage.proof.unwrap()), Outcome::Finished);
//! # Ok::<(), surefoot_game::GenerateError>(())
//! ```

mod brush;
mod climb;
mod course;
mod enemies;
mod examine;
mod feats;
mod floors;
mod hero;
mod mode;
mod model;
mod orders;
mod plan;
mod play;
mod present;
mod scene;
mod stages;
mod survey;
mod trace;
mod workshop;
mod worlds;

pub use course::stage_of;
pub use mode::{Climber, Endless, Journey};
