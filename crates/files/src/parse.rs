use serde::de::DeserializeOwned;

use crate::FileError;

/// Parses TOML, reporting the line and the column of a fault.
pub fn parse_toml<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    toml::from_str(text).map_err(|fault| {
        let error = FileError::new(in_plain_words(fault.message()));
        match fault.span() {
            Some(span) => with_hint(error.at_offset(text, span.start), text, &[]),
            None => error,
        }
    })
}

/// Parses JSON, reporting the line and the column of a fault.
pub fn parse_json<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    if text.trim().is_empty() {
        return Err(FileError::new("the file is empty"));
    }
    serde_json::from_str(text).map_err(|fault| {
        let message = fault.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let error = FileError::new(in_plain_words(cause));
        with_hint(error.at(fault.line().max(1), fault.column().max(1)), text, &["//", "/*", "#"])
    })
}

/// Names what pasting from a web page or a word processor leaves on the line of a fault.
fn with_hint(error: FileError, text: &str, false_comments: &[&str]) -> FileError {
    let line = error.place().and_then(|(line, _)| text.lines().nth(line - 1)).unwrap_or_default();
    if line.starts_with("```") {
        error.help("delete the ``` lines around the text")
    } else if false_comments.iter().any(|mark| line.trim_start().starts_with(mark)) {
        error.help("JSON has no comments: delete this line")
    } else if line.contains('\u{a0}') {
        error.help("this line has a no-break space: type its spaces again")
    } else if line.contains(['“', '”']) {
        error.help("this line has curly quotes: use straight ones")
    } else {
        error
    }
}

/// Serde's messages name Rust types, which mean nothing to the author of a file.
fn in_plain_words(message: &str) -> String {
    let whole = ["u8", "u16", "u32", "u64", "usize", "i32", "i64"];
    let message = message.trim().replace("expected f64", "expected a number");
    whole
        .iter()
        .fold(message, |text, name| {
            text.replace(&format!("expected {name}"), "expected a whole number within range")
        })
        .replace("EOF while parsing", "the file ends in the middle of")
}
