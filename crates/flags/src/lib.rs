//! The flags that `surefoot-cli` and the game share, so that both read them alike.
//!
//! ```
//! use clap::Parser;
//! use surefoot_flags::RequestArgs;
//!
//! #[derive(Parser)]
//! struct Flags {
//!     #[command(flatten)]
//!     request: RequestArgs,
//! }
//!
//! let flags = Flags::parse_from(["game", "--seed", "7"]);
//! assert_eq!(flags.request.seed, Some(7));
//! ```

mod level;
mod request;

pub use level::LevelArgs;
pub use request::{RecipeArgs, RequestArgs, mode_parser};
