use std::fmt::Debug;

use surefoot_climber::{Climber, stage_of};
use surefoot_game::Stage;
use surefoot_physics::Level;

traits! {
    Climber: Copy, Debug;
}

items! {
    Climber: Climber;
    stage_of: fn(Level) -> Stage;
}
