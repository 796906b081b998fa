//! Plays the generator's trace like a film.

use bevy_egui::egui::{
    Button, Color32, ComboBox, DragValue, Frame, Panel, Rect, RichText, Sense, Slider, Ui, Vec2,
};
use surefoot_sketch::{Step, StepKind};

use crate::controls::{AMBER, BAD, GOOD, QUIET, note, sentence_case};
use crate::draw::{Lens, Pen, ink_legend};
use crate::generation::{Account, Generation};

/// A verdict stays up for this many steps' time, so that its reason can be read.
const VERDICT_STEPS: f32 = 4.0;
const CAPTION_HEIGHT: f32 = 74.0;
const LEGEND_HEIGHT: f32 = 50.0;

pub(crate) struct StepsTab {
    index: usize,
    playing: bool,
    steps_a_second: f32,
    /// How long the current step has been up, in steps.
    shown_for: f32,
    edition: u32,
}

impl Default for StepsTab {
    fn default() -> Self {
        Self { index: 0, playing: false, steps_a_second: 4.0, shown_for: 0.0, edition: 0 }
    }
}

impl StepsTab {
    pub(crate) fn index(&self) -> usize {
        self.index
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, generation: &Generation) {
        let Some(account) = generation.account().filter(|account| !account.trace.steps.is_empty())
        else {
            return note(ui, "The generator reported no steps.");
        };
        if std::mem::replace(&mut self.edition, generation.edition) != generation.edition {
            self.index = 0;
        }
        let steps = &account.trace.steps;
        self.play(steps, ui.input(|input| input.stable_dt));
        self.buttons(ui, steps);
        self.scrubber(ui, steps);
        self.position(ui, account);
        let step = &steps[self.index];
        caption(ui, step);
        let legend = Panel::bottom("step legend").frame(Frame::NONE).show_separator_line(false);
        legend
            .resizable(false)
            .exact_size(LEGEND_HEIGHT)
            .show(ui, |ui| ink_legend(ui, &step.sketch));
        let size = (ui.available_size() - Vec2::new(2.0, 8.0)).max(Vec2::splat(60.0));
        let (screen, _) = ui.allocate_exact_size(size, Sense::hover());
        Pen::on_paper(ui.painter(), Lens::fitting(step.frame, screen)).sketch(&step.sketch);
    }

    fn play(&mut self, steps: &[Step], seconds: f32) {
        self.shown_for =
            if self.playing { self.shown_for + seconds * self.steps_a_second } else { 0.0 };
        while self.playing {
            let due = if is_verdict(&steps[self.index]) { VERDICT_STEPS } else { 1.0 };
            if self.index + 1 == steps.len() {
                self.playing = false;
            } else if self.shown_for >= due {
                self.shown_for -= due;
                self.index += 1;
            } else {
                break;
            }
        }
    }

    fn buttons(&mut self, ui: &mut Ui, steps: &[Step]) {
        let (here, last) = (self.index, steps.len() - 1);
        let next = |wanted: fn(&Step) -> bool| {
            (here + 1..last).find(|&i| wanted(&steps[i])).unwrap_or(last)
        };
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            let label = if self.playing { "Stop" } else { "Play" };
            if ui
                .add(Button::new(label).selected(self.playing).min_size([46.0, 0.0].into()))
                .clicked()
            {
                self.playing = !self.playing;
                self.index = if self.playing && here == last { 0 } else { here };
            }
            for (label, target) in [
                ("First", 0),
                ("Back", here.saturating_sub(1)),
                ("Forward", last.min(here + 1)),
                ("Last", last),
                ("Next verdict", next(is_verdict)),
                ("Next kept", next(|step| step.kind == StepKind::Accepted)),
            ] {
                if ui.add_enabled(target != here, Button::new(label)).clicked() {
                    (self.index, self.playing) = (target, false);
                }
            }
        });
    }

    /// A slider over all steps, under a mark for each verdict: short if rejected, tall if kept.
    fn scrubber(&mut self, ui: &mut Ui, steps: &[Step]) {
        let (strip, _) =
            ui.allocate_exact_size(Vec2::new(ui.available_width(), 10.0), Sense::hover());
        let last = steps.len() - 1;
        // The slider's handle stops short of both ends.
        let rail = strip.x_range().shrink(ui.spacing().interact_size.y / 2.5);
        for (index, step) in steps.iter().enumerate().filter(|(_, step)| is_verdict(step)) {
            let x = rail.min + rail.span() * index as f32 / last.max(1) as f32;
            let (half_width, height) =
                if step.kind == StepKind::Accepted { (1.0, 14.0) } else { (0.5, 6.0) };
            let foot = strip.bottom() + 6.0;
            let mark = Rect::from_x_y_ranges(x - half_width..=x + half_width, foot - height..=foot);
            ui.painter().rect_filled(mark, 0.0, headline(step).1);
        }
        ui.spacing_mut().slider_width = strip.width();
        let slider =
            ui.add(Slider::new(&mut self.index, 0..=last).show_value(false).smart_aim(false));
        self.playing &= !slider.changed();
        slider.on_hover_text("Short marks are rejected tries, and tall ones were kept.");
    }

    fn position(&mut self, ui: &mut Ui, account: &Account) {
        let steps = &account.trace.steps;
        let part = &steps[self.index].part;
        ui.horizontal(|ui| {
            ComboBox::from_id_salt("part")
                .selected_text(sentence_case(part))
                .truncate()
                .width(130.0)
                .show_ui(ui, |ui| {
                    for other in &account.parts {
                        if ui
                            .selectable_label(other.name == *part, sentence_case(&other.name))
                            .clicked()
                        {
                            self.index = other.first_step;
                        }
                    }
                });
            let speed = DragValue::new(&mut self.steps_a_second).range(1.0..=200.0).max_decimals(0);
            ui.add(speed.suffix(" steps/s"));
            note(ui, format!("step {} of {}", self.index + 1, steps.len()));
        });
    }
}

fn is_verdict(step: &Step) -> bool {
    matches!(step.kind, StepKind::Rejected(_) | StepKind::Accepted)
}

fn headline(step: &Step) -> (String, Color32) {
    match &step.kind {
        StepKind::Build => ("Building".into(), QUIET),
        StepKind::Test => ("Testing".into(), AMBER),
        StepKind::Rejected(reason) => (format!("✖ Rejected: {reason}"), BAD),
        StepKind::Accepted => ("✔ Kept".into(), GOOD),
    }
}

/// Of one height, so that the picture holds still from step to step.
fn caption(ui: &mut Ui, step: &Step) {
    ui.allocate_ui(Vec2::new(ui.available_width(), CAPTION_HEIGHT), |ui| {
        ui.set_min_height(CAPTION_HEIGHT);
        let (text, colour) = headline(step);
        ui.label(RichText::new(text).size(16.0).color(colour));
        ui.label(&step.caption);
    });
}
