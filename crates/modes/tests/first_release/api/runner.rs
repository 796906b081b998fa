use std::fmt::Debug;

use surefoot_runner::Runner;

traits! {
    Runner: Copy, Debug;
}

items! {
    Runner: Runner;
}
