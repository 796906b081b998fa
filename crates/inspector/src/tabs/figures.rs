//! What generating the level cost, and what a frame costs.

use std::collections::VecDeque;
use std::time::Duration;

use bevy_egui::egui::{Color32, Grid, Label, Sense, Ui, Vec2};
use egui_plot::{Bar, BarChart, GridMark, Line, Plot, PlotPoints, Points};
use surefoot_game::About;

use crate::controls::{GOOD, note, section, sentence_case};
use crate::generation::{Account, Part};

/// Much paler than a kept try, so that the two differ in more than hue.
const REJECTED: Color32 = Color32::from_rgb(240, 160, 200);
const FRAMES_KEPT: usize = 240;
const PLOT_HEIGHT: f32 = 110.0;
const LONGEST_BAR: f32 = 110.0;

#[derive(Default)]
pub(crate) struct FiguresTab {
    /// In milliseconds, the oldest first.
    frames: VecDeque<f32>,
}

impl FiguresTab {
    pub(crate) fn note_frame(&mut self, seconds: f32) {
        if self.frames.len() == FRAMES_KEPT {
            self.frames.pop_front();
        }
        // A longer one is the time for which the panel was closed.
        self.frames.extend((seconds < 1.0).then_some(seconds * 1000.0));
    }

    pub(crate) fn show(&self, ui: &mut Ui, account: Option<&Account>, about: &About) {
        if let Some(account) = account {
            totals(ui, account);
            tries(ui, account);
            reasons(ui, account);
            difficulty(ui, account, about);
        }
        self.frame_time(ui);
    }

    fn frame_time(&self, ui: &mut Ui) {
        section(ui, "Frame time");
        let mut sorted = Vec::from(self.frames.clone());
        sorted.sort_by(f32::total_cmp);
        if let (Some(median), Some(worst)) = (sorted.get(sorted.len() / 2), sorted.last()) {
            note(
                ui,
                format!(
                    "Median {median:.1} ms, worst {worst:.1} ms, over the last {} frames.",
                    sorted.len()
                ),
            );
        }
        let points: PlotPoints =
            (0..).zip(&self.frames).map(|(x, &y)| [f64::from(x), y.into()]).collect();
        plot("frames").show_axes([false, true]).include_y(20.0).show(ui, |plot| {
            plot.line(Line::new("ms", points).color(GOOD));
        });
    }
}

fn plot(id: &str) -> Plot<'static> {
    let still = Plot::new(id).allow_drag(false).allow_zoom(false).allow_scroll(false);
    still
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .height(PLOT_HEIGHT)
        .y_axis_min_width(28.0)
        .include_y(0.0)
        .grid_spacing(8.0..=80.0)
        .grid_color(Color32::from_gray(200))
}

fn totals(ui: &mut Ui, account: &Account) {
    let milliseconds = |time: Duration| format!("{:.2} ms", time.as_secs_f64() * 1000.0);
    let kept: usize = account.parts.iter().map(|part| part.kept).sum();
    let rejected: usize = account.parts.iter().map(|part| part.rejected).sum();
    Grid::new("totals").min_row_height(16.0).show(ui, |ui| {
        for (name, value, remark) in [
            ("Time to generate", milliseconds(account.took), "with all tries and the proof"),
            (
                "Time to prove",
                milliseconds(account.trace.proving),
                "the prover's share, timed while tracing",
            ),
            ("Tries", (kept + rejected).to_string(), &format!("{kept} kept, {rejected} rejected")),
        ] {
            ui.label(name);
            ui.strong(value);
            note(ui, remark);
            ui.end_row();
        }
    });
}

fn tries(ui: &mut Ui, account: &Account) {
    // Parts are named like "chunk 3". A closing one such as "tower" is not another of those.
    let tried = || account.parts.iter().filter(|part| part.kept + part.rejected > 0);
    let noun_of = |part: &Part| part.name.split_once(' ').map(|(noun, _)| noun.to_owned());
    let noun = tried().find_map(noun_of);
    let parts: Vec<_> = tried().filter(|part| noun_of(part) == noun).collect();
    if noun.as_deref() == Some("try") || parts.is_empty() {
        return;
    }
    section(ui, &format!("Tries per {}", noun.as_deref().unwrap_or("phase")));
    note(ui, "Dark at the foot: kept. Pale above: rejected.");
    let chart = |name: &str, colour, height: fn(&Part) -> usize| {
        let bars = (1..).zip(&parts).map(|(x, part)| {
            Bar::new(f64::from(x), height(part) as f64)
                .name(sentence_case(&part.name))
                .width(0.7)
                .fill(colour)
        });
        let verdict = name.to_owned();
        BarChart::new(name, bars.collect()).element_formatter(Box::new(move |bar, _| {
            format!("{}: {} {verdict}", bar.name, bar.value)
        }))
    };
    let kept = chart("kept", GOOD, |part| part.kept);
    let rejected = chart("rejected", REJECTED, |part| part.rejected).stack_on(&[&kept]);
    let whole = |mark: GridMark, _: &_| {
        if mark.value.fract() == 0.0 { mark.value.to_string() } else { String::new() }
    };
    plot("tries").show_grid([false, true]).x_axis_formatter(whole).y_axis_formatter(whole).show(
        ui,
        |plot| {
            plot.bar_chart(kept);
            plot.bar_chart(rejected);
        },
    );
}

fn reasons(ui: &mut Ui, account: &Account) {
    section(ui, "Reasons for rejection");
    let Some(&(_, most)) = account.reasons.first() else { return note(ui, "No try was rejected.") };
    for (reason, count) in &account.reasons {
        ui.horizontal(|ui| {
            let (room, _) = ui.allocate_exact_size(Vec2::new(LONGEST_BAR, 12.0), Sense::hover());
            let length = (LONGEST_BAR * *count as f32 / most as f32).max(1.0);
            let bar = room.with_min_x(room.right() - length);
            ui.painter().rect_filled(bar, 0.0, REJECTED);
            ui.add(Label::new(format!("{count} × {reason}")).wrap());
        });
    }
}

fn difficulty(ui: &mut Ui, account: &Account, about: &About) {
    if account.trace.difficulty.len() < 2 {
        return;
    }
    section(ui, "Difficulty along the level");
    let unit = about.length.as_ref().map_or_else(String::new, |(unit, _)| format!(" in {unit}"));
    note(ui, format!("The rating from 0 to 100, by distance{unit}."));
    plot("difficulty").include_y(100.0).show(ui, |plot| {
        let points = account.trace.difficulty.clone();
        plot.line(Line::new("rating", points.clone()).color(GOOD).width(2.0));
        plot.points(Points::new("rating", points).color(GOOD).radius(2.0));
    });
}
