//! Graveyard: dig body parts out of graves and leave by the gate, unseen.
//!
//! The core is plain Rust. A [`Yard`] is a level, its guards are functions of the tick, and
//! [`Yard::advance`] moves a [`Digger`] through it by one tick, for the game and the prover alike.
//!
//! [`Graveyard`] is the mode over that core. In `TickSet::Hero` it reads `Input` and `Tick` and
//! advances the digger. In `TickSet::Rules` it writes `Award`, `Hit`, `Cue` and the `Outcome`, in
//! `TickSet::Record` it adds to the `StateHash`, and in `TickSet::Scene` it describes the picture.
//!
//! ```
//! use surefoot_game::{Mode, Request};
//! use surefoot_graveyard::{Digger, Event, Graveyard, Yard};
//! use surefoot_physics::Ticks;
//!
//! let stage = Graveyard.generate(&Request::new(&Graveyard, 7), None)?;
//! let yard = Yard::from_json(&stage.course.geometry())?;
//! let mut digger = Digger::entering(&yard);
//! let proof = stage.proof.unwrap();
//! let events = proof.iter().zip(1..).map(|(held, tick)| yard.advance(&mut digger, held, Ticks(tick)));
//! assert_eq!(events.last(), Some(Event::Escaped));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod digger;
mod generate;
mod guard;
mod light;
mod map;
mod mode;
mod network;
mod picture;
mod pixel;
mod prover;
mod rules;
mod yard;

pub use digger::{Digger, Event};
pub use mode::Graveyard;
pub use yard::Yard;
