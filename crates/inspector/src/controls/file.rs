use std::path::{Path, PathBuf};

use bevy_egui::egui::{RichText, TextEdit, Ui};
use surefoot_files::{FileError, write_atomic};

use super::{GOOD, problem};

pub(crate) enum FileAction {
    Save,
    Load,
}

/// A path to type, its buttons, and how the last save or load went.
pub(crate) struct FileRow {
    label: &'static str,
    typed: String,
    /// The file that this row last wrote, which it may replace without asking.
    own: Option<PathBuf>,
    asking: bool,
    outcome: Option<Result<String, String>>,
}

impl FileRow {
    pub(crate) fn new(label: &'static str, path: &str) -> Self {
        Self { label, typed: path.to_owned(), own: None, asking: false, outcome: None }
    }

    pub(crate) fn path(&self) -> PathBuf {
        path_of(&self.typed)
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, loads: bool) -> Option<FileAction> {
        let mut action = None;
        ui.horizontal(|ui| {
            let name = ui.label(self.label);
            let width = ui.available_width() - if loads { 120.0 } else { 64.0 };
            let field = ui.add(TextEdit::singleline(&mut self.typed).desired_width(width));
            self.asking &= !field.labelled_by(name.id).changed();
            if ui.button("Save").clicked() {
                let path = self.path();
                self.asking = path.is_file() && self.own != Some(path);
                self.outcome = None;
                action = (!self.asking).then_some(FileAction::Save);
            }
            if loads && ui.button("Load").clicked() {
                action = Some(FileAction::Load);
            }
        });
        if self.asking {
            ui.horizontal(|ui| {
                problem(ui, "That file exists.");
                action =
                    action.take().or(ui.button("Replace it").clicked().then_some(FileAction::Save));
                self.asking = action.is_none() && !ui.button("Keep it").clicked();
            });
        }
        if action.is_some() && self.path().as_os_str().is_empty() {
            self.outcome = Some(Err("Type the name of a file first.".into()));
            action = None;
        }
        match &self.outcome {
            Some(Ok(news)) => drop(ui.label(RichText::new(news).small().color(GOOD))),
            Some(Err(error)) => problem(ui, error),
            None => {}
        }
        action
    }

    /// Writes `text`, and tells the user that `command` followed by the path will read it.
    pub(crate) fn save(&mut self, text: &str, command: Option<&str>) {
        let path = self.path();
        let written = write_atomic(&path, text.as_bytes()).map_err(|error| error.to_string());
        self.outcome = Some(written.map(|()| {
            let whole = std::path::absolute(&path).unwrap_or_else(|_| path.clone());
            self.own = Some(path);
            match command {
                Some(command) => format!("Saved. Play it with: {command} {}", whole.display()),
                None => format!("Saved as {}", whole.display()),
            }
        }));
    }

    pub(crate) fn load<T>(
        &mut self,
        read: impl FnOnce(&Path) -> Result<T, FileError>,
    ) -> Option<T> {
        let path = self.path();
        let loaded = read(&path);
        self.outcome = Some(match &loaded {
            Ok(_) => Ok(format!("Loaded {}", path.display())),
            Err(error) => Err(error.to_string()),
        });
        loaded.ok()
    }
}

/// The path that someone who typed `text` means.
pub(crate) fn path_of(text: &str) -> PathBuf {
    // File managers put quotes around a copied path, and no shell is here to expand `~`.
    let path = Path::new(text.trim().trim_matches(['"', '\'']));
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => path.to_owned(),
    }
}
