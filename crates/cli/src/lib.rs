//! The flags that `surefoot-cli` shares with the game. They live in `surefoot-flags`, which does
//! not link the tool.

pub use surefoot_flags::{LevelArgs, RecipeArgs, RequestArgs, mode_parser};
