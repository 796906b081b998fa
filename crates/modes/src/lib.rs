//! Every mode that Surefoot ships. A new mode is one crate and one line here.

use surefoot_game::Modes;

/// The modes, in the order of the menu.
pub const MODES: Modes = Modes(&[
    &surefoot_climber::Climber,
    &surefoot_runner::Runner,
    &surefoot_gauntlet::Gauntlet,
    &surefoot_hopper::Hopper,
    &surefoot_graveyard::Graveyard,
]);
