//! The seed, the difficulty and whatever the mode's generator declares.

use std::hash::{BuildHasher, RandomState};

use bevy_egui::egui::{Button, ComboBox, Id, RichText, ScrollArea, TextEdit, Ui};
use surefoot_difficulty::{Param, Params, Preset, Rating, Setting};

use crate::controls::{
    AMBER, FileAction, FileRow, GOOD, Number, QUIET, note, path_of, problem, section,
};
use crate::tuning::Tuning;

/// Rolled seeds stay short enough to read out.
const ROLLED_SEEDS: u64 = 1_000_000;

pub(crate) struct ParametersTab {
    /// The seed as typed, while that is going on.
    typed_seed: Option<String>,
    file: FileRow,
}

impl Default for ParametersTab {
    fn default() -> Self {
        Self { typed_seed: None, file: FileRow::new("Preset", "my-preset.toml") }
    }
}

impl ParametersTab {
    pub(crate) fn show(&mut self, ui: &mut Ui, scrolling: ScrollArea, tuning: &mut Tuning) {
        let before = tuning.draft.clone();
        self.preset(ui, tuning);
        let draft = &mut tuning.draft;
        self.seed(ui, &mut draft.seed, &mut draft.params);
        ui.separator();
        scrolling.show(ui, |ui| {
            let difficulty = Number {
                key: "difficulty",
                unit: "of 100",
                help: "Sets every value below that follows the difficulty.",
                range: 0.0..=100.0,
                whole: true,
            };
            if let Some(rating) = difficulty.show(ui, draft.difficulty.get().into(), |_| ()) {
                draft.difficulty = Rating::new(rating as i32);
            }
            let declared = draft.params.clone();
            let mut group = "";
            for param in declared.declared() {
                if std::mem::replace(&mut group, &param.group) != param.group {
                    section(ui, group);
                    ui.separator();
                }
                parameter(ui, param, &mut draft.params, draft.difficulty);
            }
        });
        if tuning.draft != before {
            tuning.regenerate();
        }
    }

    fn seed(&mut self, ui: &mut Ui, seed: &mut u64, params: &mut Params) {
        let mut text = self.typed_seed.take().unwrap_or_else(|| seed.to_string());
        ui.horizontal(|ui| {
            let name = ui.label("Seed");
            let width = (ui.available_width() - 200.0).min(170.0);
            let field =
                ui.add(TextEdit::singleline(&mut text).desired_width(width)).labelled_by(name.id);
            if let (true, Ok(typed)) = (field.changed(), text.trim().parse()) {
                *seed = typed;
            }
            self.typed_seed = field.has_focus().then_some(text);
            if ui.button("Next").clicked() {
                *seed = seed.wrapping_add(1);
            }
            if ui.button("Random").clicked() {
                *seed = RandomState::new().hash_one(*seed) % ROLLED_SEEDS;
            }
            let overridden: Vec<_> = params.overrides().keys().cloned().collect();
            let reset = ui.add_enabled(!overridden.is_empty(), Button::new("Reset all"));
            if reset.on_hover_text("Drops every override.").clicked() {
                overridden.iter().for_each(|key| params.reset(key));
            }
        });
        if self.typed_seed.as_ref().is_some_and(|text| text.trim().parse::<u64>().is_err()) {
            problem(ui, format!("A seed is a whole number from 0 to {}.", u64::MAX));
        }
    }

    fn preset(&mut self, ui: &mut Ui, tuning: &mut Tuning) {
        let (mode, draft) = (tuning.mode, &mut tuning.draft);
        let name = mode.about().name;
        match self.file.show(ui, true) {
            Some(FileAction::Save) => {
                let preset = Preset {
                    mode: name.into(),
                    seed: Some(draft.seed),
                    difficulty: Some(draft.difficulty),
                    params: draft.params.clone(),
                };
                self.file.save(&preset.to_toml(), Some(&format!("surefoot {name} --params")));
            }
            Some(FileAction::Load) => {
                if let Some(preset) = self.file.load(|path| Preset::load(path, name, mode.params()))
                {
                    draft.seed = preset.seed.unwrap_or(draft.seed);
                    draft.difficulty = preset.difficulty.unwrap_or(draft.difficulty);
                    draft.params = preset.params;
                    tuning.regenerate();
                }
            }
            None => {}
        }
    }
}

fn parameter(ui: &mut Ui, param: &Param, params: &mut Params, rating: Rating) {
    let setting = params.setting(&param.key).clone();
    let overridden = params.overrides().contains_key(&param.key);
    let mut reset = false;
    let origin = |ui: &mut Ui| {
        reset = overridden && ui.small_button("Reset").clicked();
        ui.label(origin(&setting, overridden).small());
    };
    let edited = match &setting {
        Setting::Choice(chosen) => {
            let name = Number::title(ui, &param.key, origin);
            let control = if param.path { path_field } else { choice_list };
            let choice = control(ui, param, chosen, name);
            note(ui, &param.help);
            ui.add_space(4.0);
            choice.filter(|choice| choice != chosen).map(Setting::Choice)
        }
        Setting::Fixed(_) | Setting::Curve(_) => {
            let Param { key, unit, help, range: [low, high], whole, .. } = param;
            let number = Number { key, unit, help, range: *low..=*high, whole: *whole };
            number.show(ui, params.number(key, rating), origin).map(Setting::Fixed)
        }
    };
    if reset || edited.as_ref() == Some(&param.value) {
        params.reset(&param.key);
    } else if let Some(setting) = edited {
        params.set(&param.key, setting).expect("a control offers only what its parameter allows");
    }
}

fn choice_list(ui: &mut Ui, param: &Param, chosen: &str, label: Id) -> Option<String> {
    let list = ComboBox::from_id_salt(&param.key).selected_text(chosen).show_ui(ui, |ui| {
        let clicked = param
            .choices
            .iter()
            .filter(|name| ui.selectable_label(*name == chosen, *name).clicked());
        clicked.fold(None, |_, name| Some(name.clone()))
    });
    list.response.labelled_by(label);
    list.inner.flatten()
}

/// Gives the path once the field is left, since half a path names no file.
fn path_field(ui: &mut Ui, param: &Param, chosen: &str, label: Id) -> Option<String> {
    let id = ui.id().with(&param.key);
    let mut text = ui.data_mut(|data| data.remove_temp(id)).unwrap_or_else(|| chosen.to_owned());
    let field = TextEdit::singleline(&mut text).hint_text("none").desired_width(f32::INFINITY);
    let field = ui.add(field).labelled_by(label);
    if field.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text.clone()));
    }
    // A whole path still holds in a preset that is saved in another folder.
    let whole = || std::path::absolute(path_of(&text)).unwrap_or_default();
    field.lost_focus().then(|| whole().to_string_lossy().into_owned())
}

/// Where a value comes from.
fn origin(setting: &Setting, overridden: bool) -> RichText {
    let (text, colour) = match (setting, overridden) {
        (Setting::Curve(points), _) if points.len() > 1 => {
            let span = format!("{} to {}", points[0], points[points.len() - 1]);
            if overridden {
                (format!("overridden: {span} with difficulty"), AMBER)
            } else {
                (format!("follows difficulty: {span}"), GOOD)
            }
        }
        (_, true) => ("overridden".into(), AMBER),
        (_, false) => ("same at any difficulty".into(), QUIET),
    };
    RichText::new(text).color(colour)
}
