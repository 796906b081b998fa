use serde::de::DeserializeOwned;

use crate::FileError;

/// Parses TOML, reporting the line and the column of a fault.
pub fn parse_toml<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    toml::from_str(text).map_err(|fault| {
        let error = FileError::new(in_plain_words(fault.message()));
        match fault.span() {
            Some(span) => error.at_offset(text, span.start),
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
        FileError::new(in_plain_words(cause)).at(fault.line().max(1), fault.column().max(1))
    })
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
