use std::ops::RangeInclusive;

use bevy_egui::egui::{Align, Id, Layout, Slider, SliderClamping, Ui};

use super::{note, sentence_case};

/// Wider ranges than this get a logarithmic slider, or their low end could not be set.
const WIDEST_LINEAR_RATIO: f64 = 100.0;
const VALUE_WIDTH: f32 = 150.0;

/// A slider with its name, its unit and its line of help.
pub(crate) struct Number<'a> {
    pub(crate) key: &'a str,
    pub(crate) unit: &'a str,
    pub(crate) help: &'a str,
    pub(crate) range: RangeInclusive<f64>,
    pub(crate) whole: bool,
}

impl Number<'_> {
    /// Returns the new value, if the user has set one. `beside` fills the right of the name's line.
    pub(crate) fn show(
        &self,
        ui: &mut Ui,
        value: f64,
        beside: impl FnOnce(&mut Ui),
    ) -> Option<f64> {
        let shown = if self.whole { value.round() } else { value };
        let mut edited = shown;
        ui.push_id(self.key, |ui| {
            let name = Self::title(ui, self.key, beside);
            let (low, high) = (*self.range.start(), *self.range.end());
            ui.horizontal(|ui| {
                ui.spacing_mut().slider_width = (ui.available_width() - VALUE_WIDTH).max(60.0);
                let slider = Slider::new(&mut edited, low..=high)
                    // Otherwise merely showing a value would round it, which counts as an edit.
                    .clamping(SliderClamping::Edits)
                    .update_while_editing(false)
                    .logarithmic(low > 0.0 && high / low > WIDEST_LINEAR_RATIO);
                ui.add(if self.whole { slider.integer() } else { slider.max_decimals(3) })
                    .labelled_by(name);
                note(ui, self.unit);
            });
            note(ui, self.help);
            ui.add_space(4.0);
        });
        (edited != shown && self.range.contains(&edited)).then_some(edited)
    }

    /// The line with a setting's name. Returns the name's id, to label its control with.
    pub(crate) fn title(ui: &mut Ui, key: &str, beside: impl FnOnce(&mut Ui)) -> Id {
        let line = ui.horizontal(|ui| {
            let name = ui.strong(sentence_case(key)).on_hover_text(format!("`{key}` in a file"));
            ui.with_layout(Layout::right_to_left(Align::Center), beside);
            name.id
        });
        line.inner
    }
}
