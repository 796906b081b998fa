//! The switches of a survey's overlays, and their drawing on the map and over the game.

use std::collections::BTreeMap;

use bevy::prelude::World;
use bevy_egui::egui::{Pos2, Response, Ui};
use surefoot_game::{Overlay, Run, Survey};
use surefoot_scene::{Hitbox, Place, Presentation};
use surefoot_sketch::{Area, Ink, Shape, Sketch};

use crate::analysis::Analysis;
use crate::controls::{note, sentence_case};
use crate::draw::{Key, Pen, entry, keys_of, label_key, plain_key, swatch};
use crate::{mark_inspected, over_game};

/// The opacity of overlays under an explanation, and of those whose level has just been replaced.
const FADED: f32 = 0.55;

pub(crate) struct OverlaysTab {
    /// The switches that the user has touched, by name.
    switches: BTreeMap<&'static str, bool>,
    /// Unset until a map has been looked at, so that a stray F1 costs no record.
    over_game: Option<bool>,
    /// The panel has been open from the start, which is asking enough.
    pub(crate) opened_to_look: bool,
    /// Drawn from the entities, so the panel's own.
    hitboxes: Overlay,
    /// The words for the place under the pointer in this frame.
    explanation: Option<String>,
}

impl Default for OverlaysTab {
    fn default() -> Self {
        let hitboxes = Overlay {
            name: "Hitboxes",
            help: "The boxes that collide, which are smaller than the pictures.",
            ink: Ink::Hitbox,
            shown: false,
            sketch: Sketch::default(),
        };
        Self {
            switches: BTreeMap::new(),
            over_game: None,
            opened_to_look: false,
            hitboxes,
            explanation: None,
        }
    }
}

impl OverlaysTab {
    pub(crate) fn show(&mut self, ui: &mut Ui, survey: &Survey) {
        for overlay in survey.overlays.iter().chain([&self.hitboxes]) {
            let mut on = self.is_on(overlay);
            ui.horizontal_top(|ui| {
                ui.spacing_mut().interact_size.y = 18.0;
                swatch(ui, &keys(overlay)[0]);
                ui.allocate_ui([146.0, 18.0].into(), |ui| {
                    ui.set_min_width(146.0);
                    if ui.checkbox(&mut on, sentence_case(overlay.name)).changed() {
                        self.switches.insert(overlay.name, on);
                    }
                });
                ui.vertical(|ui| note(ui, overlay.help));
            });
        }
        ui.separator();
        ui.horizontal_wrapped(|ui| {
            ui.checkbox(self.over_game.get_or_insert(true), "Draw over the game");
            if survey.explain.is_some() {
                note(ui, "Point at any place to have it explained.");
            }
        });
    }

    /// Draws the overlays that are on, and explains the place under `pointer`.
    pub(crate) fn draw(
        &mut self,
        pen: &Pen,
        pointer: Option<Pos2>,
        analysis: &Analysis,
        world: &mut World,
    ) {
        self.over_game.get_or_insert(true);
        self.draw_with(pen, pointer, analysis, world);
    }

    fn draw_with(
        &mut self,
        pen: &Pen,
        pointer: Option<Pos2>,
        analysis: &Analysis,
        world: &mut World,
    ) {
        mark_inspected(world);
        let survey = &analysis.survey;
        let explained = pointer
            .zip(survey.explain.as_ref())
            .and_then(|(at, explain)| explain(pen.lens.spot(at)));
        let upstaged = explained.as_ref().is_some_and(|(_, sketch)| sketch.shapes.len() > 1);
        let under = pen.faded(if upstaged || analysis.is_outdated() { FADED } else { 1.0 });
        survey
            .overlays
            .iter()
            .filter(|overlay| self.is_on(overlay))
            .for_each(|overlay| under.sketch(&overlay.sketch));
        if self.is_on(&self.hitboxes) {
            for (place, hitbox) in world.query::<(&Place, &Hitbox)>().iter(world) {
                let ([x, y], Area { min, max }) = (place.to_pixels(), hitbox.0.into());
                let [min, max] = [min, max].map(|corner| [corner[0] + x, corner[1] + y]);
                pen.shape(&Shape::Area(Area { min, max }), Ink::Hitbox);
            }
        }
        if let Some((words, sketch)) = explained {
            pen.sketch(&sketch);
            self.explanation = Some(words);
        }
    }

    /// Last in a frame: also shows the explanation, whether it came from the map or the game.
    pub(crate) fn draw_over_game(
        &mut self,
        pen: &Pen,
        game: &Response,
        analysis: &Analysis,
        world: &mut World,
        explains: bool,
    ) {
        if self.over_game.unwrap_or_else(|| self.shows_unasked(world)) {
            self.draw_with(pen, game.hover_pos().filter(|_| explains), analysis, world);
            let all = analysis.survey.overlays.iter().chain([&self.hitboxes]);
            let shown: Vec<_> = all.filter(|overlay| self.is_on(overlay)).collect();
            if !shown.is_empty() {
                over_game::legend(&game.ctx, game.rect, |ui| {
                    shown.iter().for_each(|overlay| {
                        entry(ui, &keys(overlay), &sentence_case(overlay.name))
                    });
                });
            }
        }
        if let Some(words) = self.explanation.take() {
            over_game::caption(&game.ctx, game.rect, &words);
        }
    }

    /// Never over the title, nor where it would cost a record that was not given up knowingly.
    fn shows_unasked(&self, world: &World) -> bool {
        let is_free = |run: &Run| self.opened_to_look || !run.competes();
        !world.resource::<Presentation>().demonstration && world.get_resource().is_some_and(is_free)
    }

    fn is_on(&self, overlay: &Overlay) -> bool {
        self.switches.get(overlay.name).copied().unwrap_or(overlay.shown)
    }
}

/// The overlay's own ink first, even if it has no shapes here, and then its others.
fn keys(overlay: &Overlay) -> Vec<Key> {
    let mut keys = keys_of(&overlay.sketch);
    if keys.iter().all(|(_, ink)| *ink != overlay.ink) {
        let label =
            overlay.sketch.shapes.iter().any(|(shape, _)| matches!(shape, Shape::Label(..)));
        keys.push(if label { label_key(overlay.ink) } else { plain_key(overlay.ink) });
    }
    keys.sort_by_key(|(_, ink)| *ink != overlay.ink);
    keys
}
