//! The panel's layout: the verdict on top, the time controls below, and one tab between them.

use bevy::prelude::World;
use bevy_egui::egui::{self, Align, Context, Layout, RichText, ScrollArea, Ui};
use surefoot_game::{Phase, Run};
use surefoot_player::Diverted;
use surefoot_scene::{CANVAS_WIDTH, Viewport};
use surefoot_sketch::Step;

use crate::analysis::Analysis;
use crate::controls::{AMBER, BAD, GOOD, QUIET, note, problem, set_style};
use crate::easel::{Easel, HeldCamera};
use crate::generation::Generation;
use crate::map::Map;
use crate::tabs::{FiguresTab, HeroTab, OverlaysTab, PaintTab, ParametersTab, StepsTab, Tab};
use crate::time::TimeControls;
use crate::tuning::Tuning;
use crate::{mark_inspected, over_game};

const LEAST_WIDTH: f32 = 384.0;
const AMPLE_WIDTH: f32 = 512.0;

#[derive(Default)]
pub(crate) struct Panel {
    styled: bool,
    tab: Tab,
    /// Absent while there is no run.
    tuning: Option<Tuning>,
    analysis: Analysis,
    generation: Generation,
    easel: Easel,
    map: Map,
    time: TimeControls,
    parameters: ParametersTab,
    steps: StepsTab,
    overlays: OverlaysTab,
    paint: PaintTab,
    hero: HeroTab,
    figures: FiguresTab,
}

impl Panel {
    /// A panel that shows the overlays unasked if it is `open` from the start.
    pub(crate) fn new(open: bool) -> Self {
        let mut panel = Self::default();
        panel.overlays.opened_to_look = open;
        panel
    }

    /// Brings the game up to date with the panel, and the panel with the game.
    pub(crate) fn update(&mut self, world: &mut World) {
        self.easel.update(world);
        self.follow_run(world);
        if let Some(tuning) = &mut self.tuning {
            tuning.update(world, !self.analysis.is_about_to_show());
        }
        self.easel.update(world);
        self.analysis.update(world);
    }

    pub(crate) fn close(&mut self, world: &mut World) {
        self.time.release(world);
        world.remove_resource::<HeldCamera>();
        // A level that arrived on the next opening would come as a surprise, and a trace is large.
        self.tuning = None;
        self.analysis.stop(world);
        self.overlays.opened_to_look = false;
        self.generation.forget();
    }

    pub(crate) fn is_busy(&self) -> bool {
        let in_tab = match self.tab {
            Tab::Steps | Tab::Figures => self.generation.is_busy(),
            Tab::Hero => self.hero.is_busy(),
            Tab::Parameters | Tab::Overlays | Tab::Paint => false,
        };
        let tuning = self.tuning.as_ref().is_some_and(Tuning::is_busy);
        in_tab || tuning || self.easel.is_busy() || self.analysis.is_busy()
    }

    pub(crate) fn shown_step(&self) -> Option<&Step> {
        self.generation.account()?.trace.steps.get(self.steps.index())
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, world: &mut World) {
        if !std::mem::replace(&mut self.styled, true) {
            set_style(ui.ctx());
        }
        self.follow_run(world);
        self.analysis.collect();
        self.figures.note_frame(ui.input(|input| input.unstable_dt));
        let window = ui.ctx().viewport_rect();
        let panel =
            egui::Panel::right("inspector").resizable(false).exact_size(width_in(window.width()));
        let edge = panel.show(ui, |ui| self.contents(ui, world)).response.rect.left();
        world.resource_mut::<Viewport>().reserved = window.right() - edge;

        let (pen, game) = over_game::surface(ui, world.resource::<Viewport>());
        let painting = self.tab == Tab::Paint && PaintTab::applies(world);
        self.overlays.draw_over_game(&pen, &game, &self.analysis, world, !painting);
        if painting {
            if game.is_pointer_button_down_on() && !world.contains_resource::<HeldCamera>() {
                world.insert_resource(HeldCamera::at(world.resource::<Viewport>()));
            }
            PaintTab::brush_over(&pen, &game, &mut self.easel, world);
        } else {
            world.remove_resource::<HeldCamera>();
        }
        let context = ui.ctx();
        let on_panel = context.pointer_latest_pos().is_some_and(|at| at.x >= edge);
        let in_use = context.egui_is_using_pointer() && !game.is_pointer_button_down_on();
        let pointer = on_panel || painting || in_use || context.any_popup_open();
        world.insert_resource(Diverted { keyboard: keep_focus_for_typing(context), pointer });
    }

    fn follow_run(&mut self, world: &World) {
        match (world.get_resource::<Run>(), &self.tuning) {
            (Some(run), Some(tuning)) if tuning.follows(run) => {}
            (run, _) => {
                self.tuning = run.map(Tuning::of);
                self.map = Map::default();
            }
        }
    }

    fn contents(&mut self, ui: &mut Ui, world: &mut World) {
        let Some(tuning) = &mut self.tuning else {
            ui.heading("Inspector");
            note(
                ui,
                "Start a game to see how its levels are made and proven. F1 closes this panel.",
            );
            return;
        };
        ui.add_space(4.0);
        verdict(ui, tuning, &self.analysis, world.resource::<Run>());
        self.tab.choose(ui);
        ui.separator();
        let bare = egui::Frame::new().inner_margin(egui::Margin::symmetric(0, 6));
        egui::Panel::bottom("time")
            .frame(bare)
            .resizable(false)
            .show(ui, |ui| self.time.show(ui, world));
        let scrolling = ScrollArea::vertical().id_salt(self.tab).auto_shrink(false);
        match self.tab {
            Tab::Parameters => self.parameters.show(ui, scrolling, tuning),
            Tab::Steps => {
                if self.generation.follow(ui, tuning, world) {
                    // The steps give the way through away.
                    mark_inspected(world);
                    self.steps.show(ui, &self.generation);
                }
            }
            Tab::Overlays => {
                self.overlays.show(ui, &self.analysis.survey);
                if let Some((pen, map)) = self.map.show(ui, &self.analysis, world, false) {
                    self.overlays.draw(&pen, map.hover_pos(), &self.analysis, world);
                }
            }
            Tab::Paint => {
                self.paint.show(ui, &mut self.easel, world);
                let paints = PaintTab::applies(world);
                if let Some((pen, map)) = self.map.show(ui, &self.analysis, world, paints) {
                    self.overlays.draw(&pen, None, &self.analysis, world);
                    PaintTab::brush_over(&pen, &map, &mut self.easel, world);
                }
            }
            Tab::Hero => self.hero.show(ui, scrolling, tuning, self.easel.is_painted(), world),
            Tab::Figures => {
                scrolling.show(ui, |ui| {
                    let traced = self.generation.follow(ui, tuning, world);
                    self.figures.show(
                        ui,
                        self.generation.account().filter(|_| traced),
                        tuning.mode.about(),
                    );
                });
            }
        }
    }
}

/// The width that leaves the game a whole multiple of its canvas.
fn width_in(window: f32) -> f32 {
    let canvas = CANVAS_WIDTH as f32;
    let scale = ((window - LEAST_WIDTH.max(window / 4.0)) / canvas).floor().max(1.0);
    (window - scale * canvas).clamp(LEAST_WIDTH, AMPLE_WIDTH.max(window / 3.0)).floor()
}

/// Tells whether text is being typed. Any other focused control would take Space for a click.
fn keep_focus_for_typing(context: &Context) -> bool {
    let typing = context.text_edit_focused();
    if !typing {
        context.memory_mut(|memory| memory.stop_text_input());
    }
    typing
}

fn verdict(ui: &mut Ui, tuning: &Tuning, analysis: &Analysis, run: &Run) {
    let survey = &analysis.survey;
    let failed = if let Phase::Failed(error) = run.phase() { Some(&error.0) } else { None };
    let (word, colour) = match survey.beatable {
        _ if failed.is_some() => ("No level", BAD),
        _ if analysis.is_outdated() || analysis.bounds.is_none() => ("Checking…", QUIET),
        Some(true) => ("✔ Beatable", GOOD),
        Some(false) => ("✖ Unbeatable", BAD),
        None => ("? Undecided", AMBER),
    };
    ui.horizontal(|ui| {
        ui.label(RichText::new(word).heading().color(colour));
        if tuning.is_busy() {
            note(ui, "generating…");
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let record = if run.marks.inspected { " · sets no record" } else { "" };
            note(ui, format!("{}{record} · F1 closes", tuning.mode.about().title));
        });
    });
    // Of one height whatever it says, so that nothing moves under a dragged slider or a brush.
    let lines =
        ScrollArea::vertical().id_salt("verdict").max_height(48.0).min_scrolled_height(48.0);
    lines.auto_shrink(false).show(ui, |ui| match (&tuning.failure, failed) {
        (Some(reason), None) => {
            let message = format!("No level fits these settings, so the last one stays: {reason}");
            ui.label(RichText::new(message).small().color(BAD));
        }
        (Some(reason), _) | (None, Some(reason)) => problem(ui, reason),
        (None, None) => drop(ui.label(&survey.summary)),
    });
}
