//! The tabs, one a file.

mod figures;
mod hero;
mod overlays;
mod paint;
mod parameters;
mod steps;

use bevy_egui::egui::Ui;

pub(crate) use figures::FiguresTab;
pub(crate) use hero::HeroTab;
pub(crate) use overlays::OverlaysTab;
pub(crate) use paint::PaintTab;
pub(crate) use parameters::ParametersTab;
pub(crate) use steps::StepsTab;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Tab {
    /// First, because it gives nothing away: a stray F1 must not cost a record.
    #[default]
    Parameters,
    Steps,
    Overlays,
    Paint,
    Hero,
    Figures,
}

impl Tab {
    pub(crate) fn choose(&mut self, ui: &mut Ui) {
        let tabs = [
            (Self::Parameters, "Parameters", "Tune the generator."),
            (Self::Steps, "Steps", "Watch this level being built and tested."),
            (Self::Overlays, "Overlays", "See where the hero can get to, and how."),
            (Self::Paint, "Paint", "Change the level and see the verdict follow."),
            (Self::Hero, "Hero", "Change the physics and see the moves follow."),
            (Self::Figures, "Figures", "Tries, rejections and timings."),
        ];
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 1.0;
            for (tab, name, help) in tabs {
                ui.selectable_value(self, tab, name).on_hover_text(help);
            }
        });
    }
}
