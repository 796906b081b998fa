//! Which screens there are.

use surefoot_controls::{Control, Slot};
use surefoot_game::Mode;
use surefoot_saves::Record;

#[derive(Clone)]
pub(crate) enum Screen {
    Title,
    Modes { daily: bool },
    Setup(&'static dyn Mode),
    Help(&'static dyn Mode),
    Entry(Entry),
    Records { mode: usize, sheet: usize },
    Record(&'static dyn Mode, Record),
    Settings,
    Controls,
    Capture(Control, Slot),
    Pause,
    Results,
    Failure,
}

/// A run code or a seed being typed.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub(crate) is_code: bool,
    pub(crate) text: String,
    pub(crate) fault: Option<String>,
}
