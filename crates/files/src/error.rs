use std::fmt;
use std::io;
use std::path::{Path, PathBuf};

/// What is wrong with a file, where, and what to do about it.
///
/// Prints as `cave.txt:4:9: unknown tile '?'`, with the help on a second line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    path: Option<PathBuf>,
    place: Option<(usize, usize)>,
    cause: String,
    help: Option<String>,
}

impl FileError {
    /// An error with a cause and, so far, no file or place.
    pub fn new(cause: impl Into<String>) -> Self {
        Self { path: None, place: None, cause: cause.into(), help: None }
    }

    /// A failed read or write, without the operating system's error number.
    pub fn io(action: &str, error: &io::Error) -> Self {
        let message = error.to_string();
        let plain = message.split(" (os error").next().unwrap_or(&message).to_lowercase();
        Self::new(format!("cannot {action}: {plain}"))
    }

    /// Names the file, unless a more specific one is named already.
    #[must_use]
    pub fn in_file(mut self, path: impl AsRef<Path>) -> Self {
        self.path.get_or_insert_with(|| path.as_ref().to_owned());
        self
    }

    /// Names the line and the column, both counted from 1.
    #[must_use]
    pub fn at(mut self, line: usize, column: usize) -> Self {
        self.place = Some((line, column));
        self
    }

    /// Names the place of byte `offset` in `text`.
    #[must_use]
    pub fn at_offset(self, text: &str, offset: usize) -> Self {
        let before = &text[..text.floor_char_boundary(offset)];
        let line_so_far = before.rsplit('\n').next().unwrap_or_default();
        self.at(before.matches('\n').count() + 1, line_so_far.chars().count() + 1)
    }

    /// Adds the way out.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Says before the cause which part of the file it is about, such as `in layer "Ground"`.
    #[must_use]
    pub fn within(mut self, part: &str) -> Self {
        self.cause = format!("{part}: {}", self.cause);
        self
    }

    /// The file, where known.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The line and the column, where known.
    pub fn place(&self) -> Option<(usize, usize)> {
        self.place
    }

    /// The cause alone.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.as_ref().map(|path| printable(&path.to_string_lossy()));
        match (path, self.place) {
            (Some(path), Some((line, column))) => write!(f, "{path}:{line}:{column}: ")?,
            (Some(path), None) => write!(f, "{path}: ")?,
            (None, Some((line, column))) => write!(f, "line {line}, column {column}: ")?,
            (None, None) => {}
        }
        f.write_str(&printable(&self.cause))?;
        self.help.iter().try_for_each(|help| write!(f, "\n  {help}"))
    }
}

impl std::error::Error for FileError {}

/// The known word that `typed` most likely stands for, if one is close.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.chars().take(64).flat_map(char::to_lowercase).collect();
    known
        .into_iter()
        .map(|word| (strsim::jaro_winkler(&typed, word), word))
        .filter(|(likeness, _)| *likeness > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, word)| word)
}

/// Someone's text on one line, with its control characters spelled out.
pub fn printable(text: &str) -> String {
    let is_control = |it: char| it.is_control() || matches!(it, '\u{2028}'..='\u{202e}');
    let spelled =
        |it: char| if is_control(it) { it.escape_default().to_string() } else { it.into() };
    text.chars().map(spelled).collect()
}
