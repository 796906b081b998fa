//! `check --github`: failures as workflow commands, which GitHub shows beside the files.

use std::path::Path;

use surefoot_files::FileError;

use super::checked::Checked;

pub(super) fn of_level(level: &Checked) -> Option<String> {
    let title = format!("{}: {}", level.name, level.failure()?);
    Some(command(Some(&level.file), None, &title, &level.lines.join("\n")))
}

pub(super) fn of_error(error: &FileError) -> String {
    // A level of a project is named as FILE#LEVEL.
    let whole = error.path().map(Path::to_string_lossy);
    let file = whole.as_deref().map(|path| match path.rsplit_once('#') {
        Some((file, _)) if !Path::new(path).exists() => Path::new(file),
        _ => Path::new(path),
    });
    command(file, error.place(), "cannot be checked", &error.to_string())
}

fn command(
    file: Option<&Path>,
    place: Option<(usize, usize)>,
    title: &str,
    message: &str,
) -> String {
    let file = file.map(|file| file.strip_prefix(".").unwrap_or(file).to_string_lossy());
    let file = file.map(|file| format!("file={},", property(&file))).unwrap_or_default();
    let place =
        place.map(|(line, column)| format!("line={line},col={column},")).unwrap_or_default();
    format!("::error {file}{place}title={}::{}", property(title), data(message))
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
