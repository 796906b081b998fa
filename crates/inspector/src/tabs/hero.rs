//! The physics editor.

use bevy::prelude::World;
use bevy_egui::egui::{RichText, ScrollArea, Ui};
use surefoot_game::{Run, Source};
use surefoot_physics::{Hero, HeroField};

use crate::controls::{AMBER, FileAction, FileRow, Number, note, sentence_case};
use crate::moves::Moves;
use crate::newest::Derived;
use crate::tuning::Tuning;

/// The name of an edited hero, whose scores must not pass for those of the one it began as.
const EDITED: &str = "custom";

pub(crate) struct HeroTab {
    moves: Derived<Hero, Moves>,
    /// The hero that the edits began from.
    original: Option<Hero>,
    /// Unset, a painted or loaded level is kept and a generated one is not.
    keep_level: Option<bool>,
    file: FileRow,
}

impl Default for HeroTab {
    fn default() -> Self {
        let file = FileRow::new("Hero file", "my-hero.toml");
        Self { moves: Derived::default(), original: None, keep_level: None, file }
    }
}

impl HeroTab {
    pub(crate) fn is_busy(&self) -> bool {
        self.moves.is_busy()
    }

    pub(crate) fn show(
        &mut self,
        ui: &mut Ui,
        scrolling: ScrollArea,
        tuning: &mut Tuning,
        painted: bool,
        world: &World,
    ) {
        let about = tuning.mode.about();
        if !about.uses_hero {
            return note(
                ui,
                format!("{} has rules of its own for moving, which no hero changes.", about.title),
            );
        }
        let hero = &mut tuning.draft.hero;
        let before = hero.clone();
        let generated = matches!(world.resource::<Run>().spec.source, Source::Generator);
        let mut keep_level = self.keep_level.unwrap_or(painted || !generated);
        self.moves.follow(hero, |hero| Moves::of(&hero));
        Moves::show(self.moves.value(), ui);
        ui.separator();
        scrolling.show(ui, |ui| {
            built_in(ui, hero, tuning.mode.default_hero());
            self.file(ui, hero, about.name);
            let keep = ui.checkbox(
                &mut keep_level,
                "Keep this level, and see if the new hero can finish it",
            );
            if keep.changed() {
                self.keep_level = Some(keep_level);
            }
            ui.separator();
            let original = self.original.take().filter(|_| hero.name == EDITED);
            let original = self.original.insert(original.unwrap_or_else(|| hero.clone()));
            if !tuning.mode.has_every_move() {
                note(ui, format!("{} has no ladders, wall jumps or dashes.", about.title));
            }
            Hero::FIELDS.iter().for_each(|field| control(ui, field, hero, original));
        });
        match (*hero != before, keep_level) {
            (true, true) => tuning.keep_level(world),
            (true, false) => tuning.regenerate(),
            (false, _) => {}
        }
    }

    fn file(&mut self, ui: &mut Ui, hero: &mut Hero, mode: &str) {
        match self.file.show(ui, true) {
            Some(FileAction::Save) => {
                let mut saved = hero.clone();
                if let (EDITED, Some(stem)) = (&*hero.name, self.file.path().file_stem()) {
                    saved.name = stem.to_string_lossy().into_owned();
                }
                self.file.save(&saved.to_toml(), Some(&format!("surefoot {mode} --hero")));
            }
            Some(FileAction::Load) => {
                if let Some(loaded) = self.file.load(|path| Hero::load(path)) {
                    (*hero, self.original) = (loaded, None);
                }
            }
            None => {}
        }
    }
}

fn built_in(ui: &mut Ui, hero: &mut Hero, modes_own: Hero) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.label("Start from ");
        let unlisted = Hero::built_in_names().all(|name| name != modes_own.name);
        if unlisted
            && ui.selectable_label(*hero == modes_own, sentence_case(&modes_own.name)).clicked()
        {
            *hero = modes_own;
        }
        for name in Hero::built_in_names() {
            if ui.selectable_label(hero.name == name, sentence_case(name)).clicked() {
                *hero = Hero::built_in(name).unwrap_or_default();
            }
        }
    });
}

fn control(ui: &mut Ui, field: &HeroField, hero: &mut Hero, original: &Hero) {
    let HeroField { key, unit, help, whole, flag, get, set, .. } = *field;
    let (value, was) = (get(hero), get(original));
    let mut reset = None;
    let edited = if flag {
        let mut on = value > 0.0;
        let changed = ui.checkbox(&mut on, RichText::new(sentence_case(key)).strong()).changed();
        note(ui, help);
        ui.add_space(4.0);
        changed.then_some(f64::from(on))
    } else {
        Number { key, unit, help, range: field.range.clone(), whole }.show(ui, value, |ui| {
            if value != was {
                reset = ui.small_button("Reset").clicked().then_some(was);
                ui.label(RichText::new(format!("was {was}")).small().color(AMBER));
            }
        })
    };
    if let Some(value) = edited.or(reset) {
        set(hero, value);
        let same = Hero::FIELDS.iter().all(|field| (field.get)(hero) == (field.get)(original));
        hero.name = if same { original.name.clone() } else { EDITED.into() };
    }
}
