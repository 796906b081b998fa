//! The prover against things that are independent of it.

mod envelope;
mod floods;
mod mechanics;
mod medley;
mod oracle;
mod own_physics;
mod random;
mod verdicts;
