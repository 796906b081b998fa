use std::fmt::Debug;

use surefoot_gauntlet::Gauntlet;

traits! {
    Gauntlet: Copy, Debug;
}

items! {
    Gauntlet: Gauntlet;
}
