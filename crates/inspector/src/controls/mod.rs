//! The panel's look, and the controls that several tabs share.

mod file;
mod number;

use bevy_egui::egui::epaint::FontColorTransferFunction;
use bevy_egui::egui::{Color32, Context, FontId, RichText, TextStyle, Theme, Ui, style, vec2};

pub(crate) use file::{FileAction, FileRow, path_of};
pub(crate) use number::Number;

/// Good news. It is blue, and bad news magenta, so that nobody must tell red from green.
pub(crate) const GOOD: Color32 = Color32::from_rgb(0, 72, 180);
pub(crate) const BAD: Color32 = Color32::from_rgb(176, 0, 100);
/// Something changed by hand, or not yet certain.
pub(crate) const AMBER: Color32 = Color32::from_rgb(150, 80, 0);
pub(crate) const QUIET: Color32 = Color32::from_gray(84);

pub(crate) fn set_style(context: &Context) {
    context.set_theme(Theme::Light);
    // Overlays are placed in the window's own points.
    context.options_mut(|options| options.zoom_with_keyboard = false);
    context.style_mut_of(Theme::Light, |style| {
        let sizes = [
            (TextStyle::Small, 12.0),
            (TextStyle::Body, 14.0),
            (TextStyle::Button, 14.0),
            (TextStyle::Heading, 18.0),
        ];
        style.text_styles.extend(sizes.map(|(text, size)| (text, FontId::proportional(size))));
        style.spacing.button_padding = vec2(7.0, 3.0);
        style.spacing.item_spacing = vec2(6.0, 4.0);
        style.spacing.interact_size.y = 22.0;
        style.spacing.scroll = style::ScrollStyle::solid();
        style.interaction.selectable_labels = false;
        style.visuals.panel_fill = Color32::from_rgb(252, 251, 247);
        style.visuals.slider_trailing_fill = true;
        style.visuals.text_edit_bg_color = Some(Color32::from_gray(236));
        // Bevy blends light, which thins dark letters.
        style.visuals.text_options.color_transfer_function = FontColorTransferFunction::Gamma(0.55);
        style.visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(20);
        style.visuals.widgets.inactive.fg_stroke.color = Color32::from_gray(20);
        style.visuals.widgets.inactive.bg_fill = Color32::from_gray(216);
    });
}

/// A line of help.
pub(crate) fn note(ui: &mut Ui, text: impl Into<String>) {
    ui.label(RichText::new(text).small().color(QUIET));
}

pub(crate) fn problem(ui: &mut Ui, text: impl Into<String>) {
    ui.label(RichText::new(text).color(BAD));
}

pub(crate) fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    ui.label(RichText::new(sentence_case(title)).size(16.0).strong());
}

/// `block_count` as `Block count`.
pub(crate) fn sentence_case(key: &str) -> String {
    let mut letters = key.chars().map(|letter| if letter == '_' { ' ' } else { letter });
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
