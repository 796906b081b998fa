//! Every mode that Surefoot ships. A new mode is one crate and one line here.

use surefoot_game::Modes;

/// The modes. A run code holds its mode's place in this list, so a new one goes at the end.
pub const MODES: Modes = Modes(&[
    &surefoot_climber::Climber,
    &surefoot_runner::Runner,
    &surefoot_gauntlet::Gauntlet,
    &surefoot_hopper::Hopper,
    &surefoot_graveyard::Graveyard,
    &surefoot_climber::Journey,
    &surefoot_climber::Endless,
]);
