//! What is drawn on and around the game's own picture.

use bevy_egui::egui::{
    Align2, Area, Color32, Context, Frame, Order, Pos2, Rect, Response, RichText, Sense, Ui, vec2,
};
use surefoot_scene::Viewport;

use crate::draw::{Lens, PAPER, Pen};

/// A pen on the game's picture, and what the pointer does there.
pub(crate) fn surface(ui: &mut Ui, viewport: &Viewport) -> (Pen, Response) {
    let lens = Lens::of_game(viewport);
    let uncovered = lens.screen.intersect(ui.available_rect_before_wrap());
    let response = ui.interact(uncovered, ui.id().with("game"), Sense::click_and_drag());
    (Pen::on_game(&ui.painter().with_clip_rect(uncovered), lens), response)
}

/// A sentence in the margin above the game, or at the window's top if there is no margin.
pub(crate) fn caption(context: &Context, game: Rect, text: &str) {
    card(
        context,
        "caption",
        game,
        (Align2::CENTER_BOTTOM, game.center_top() - vec2(0.0, 8.0)),
        |ui| {
            ui.label(RichText::new(text).color(Color32::BLACK));
        },
    );
}

/// A wrapping row in the margin below the game.
pub(crate) fn legend(context: &Context, game: Rect, entries: impl FnOnce(&mut Ui)) {
    card(
        context,
        "legend",
        game,
        (Align2::CENTER_TOP, game.center_bottom() + vec2(0.0, 8.0)),
        |ui| {
            ui.horizontal_wrapped(entries);
        },
    );
}

fn card(
    context: &Context,
    id: &str,
    game: Rect,
    (pivot, at): (Align2, Pos2),
    contents: impl FnOnce(&mut Ui),
) {
    let area =
        Area::new(id.to_owned().into()).order(Order::Middle).interactable(false).fade_in(false);
    area.pivot(pivot).fixed_pos(at).show(context, |ui| {
        Frame::new().fill(PAPER).corner_radius(4.0).inner_margin(8.0).show(ui, |ui| {
            ui.set_width((game.width() - 40.0).max(200.0));
            contents(ui);
        });
    });
}
