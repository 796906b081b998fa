//! Results go to standard output; progress and errors go to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;
use surefoot_files::FileError;
use surefoot_physics::{TICKS_PER_SECOND, Ticks};

/// Prints a result. A reader that has left, as `head` does, is no error and changes no exit status.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<(), FileError> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(FileError::io("write to standard output", &error))
        }
        _ => Ok(()),
    }
}

pub(crate) fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("results have only string keys") + "\n"
}

/// Says something that is not a result.
pub(crate) fn remark(words: impl Display) {
    // With standard error closed there is nobody left to tell.
    writeln!(io::stderr(), "{words}").ok();
}

pub(crate) fn complain(error: &FileError) {
    remark(format_args!("error: {error}"));
}

/// A bar that draws only on a terminal, and leaves nothing behind.
pub(crate) fn progress(total: u64, things: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:32} {pos}/{len} {msg}, {eta} left");
    ProgressBar::new(total)
        .with_style(style.expect("the template is valid"))
        .with_message(things)
        .with_finish(ProgressFinish::AndClear)
}

/// Such as `754 ticks (12.6 s)`.
pub(crate) fn duration(ticks: Ticks) -> String {
    let seconds = f64::from(ticks.0) / f64::from(TICKS_PER_SECOND);
    format!("{} ({seconds:.1} s)", count(ticks.0 as usize, "tick"))
}

/// Such as `1 dead end` or `3 dead ends`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
