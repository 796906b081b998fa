//! One level's result, as every kind of report takes it.

use std::path::PathBuf;

use surefoot_files::FileError;

use super::findings::Answer;

pub(super) struct Checked {
    pub(super) file: PathBuf,
    /// The file and the level within it. This and the lines have no control characters.
    pub(super) name: String,
    /// The verdict first.
    pub(super) lines: Vec<String>,
    /// What is printed in place of the lines.
    pub(super) json: Option<String>,
    pub(super) verdict: Answer,
    /// Whether it fails whatever its verdict.
    pub(super) is_denied: bool,
    pub(super) image: Option<PathBuf>,
    /// Why its proof or its image could not be written.
    pub(super) troubles: Vec<FileError>,
}

impl Checked {
    pub(super) fn text(&self) -> String {
        // A CI runner takes a line that begins so for a command.
        let lead = if self.name.trim_start().starts_with("::") { "./" } else { "" };
        format!("{lead}{}: {}\n", self.name, self.lines.join("\n  "))
    }

    /// Why it fails, in a word or two.
    pub(super) fn failure(&self) -> Option<&'static str> {
        match self.verdict {
            Answer::Beatable => self.is_denied.then_some("dead ends"),
            Answer::Unbeatable => Some("unbeatable"),
            Answer::Undecided => Some("undecided"),
        }
    }
}
