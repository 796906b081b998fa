//! The whole level in the panel, to pan and zoom.

use bevy::prelude::{With, World};
use bevy_egui::egui::{
    Color32, PointerButton, Response, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, WidgetType,
};
use surefoot_scene::{Hitbox, Place, Viewport};
use surefoot_sketch::{Area, Spot};
use surefoot_tick::Avatar;

use crate::analysis::Analysis;
use crate::draw::{Lens, Pen};

const LEAST_HEIGHT: f32 = 140.0;
const ZOOM_STEP: f32 = 1.5;
const CLOSEST_ZOOM: f32 = 6.0;
/// Near enough to paint a tile, far enough to see more than the game shows.
const USUAL_ZOOM: f32 = 1.0;

/// Where the map looks. What is unset follows the level and the hero.
#[derive(Default)]
pub(crate) struct Map {
    centre: Option<Spot>,
    zoom: Option<f32>,
}

impl Map {
    /// Draws the level in the room that is left. While `painting`, only the middle button pans.
    pub(crate) fn show(
        &mut self,
        ui: &mut Ui,
        analysis: &Analysis,
        world: &mut World,
        painting: bool,
    ) -> Option<(Pen, Response)> {
        let level = analysis.bounds?;
        let zoom_by = self.buttons(ui);
        let size = ui.available_size().max(Vec2::new(0.0, LEAST_HEIGHT)) - Vec2::splat(2.0);
        let (screen, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, "Map of the level"));
        let mut avatars = world.query_filtered::<(&Place, Option<&Hitbox>), With<Avatar>>();
        let hero = avatars.iter(world).next().map(|(place, hitbox)| middle(*place, hitbox));

        let fits = Lens::zooms_to_fit(level, screen);
        let usual = fits.max_elem().min(USUAL_ZOOM).max(fits.min_elem());
        let limited = |zoom: f32| zoom.min(CLOSEST_ZOOM).max(fits.min_elem().min(CLOSEST_ZOOM));
        let centre = self.centre.or(hero).unwrap_or(level.min);
        let mut lens =
            within(level, Lens { screen, centre, zoom: limited(self.zoom.unwrap_or(usual)) });

        let (wheel, pinch) = ui.input(|input| (input.smooth_scroll_delta, input.zoom_delta()));
        let mut pan = Vec2::ZERO;
        if response.dragged() && (!painting || response.dragged_by(PointerButton::Middle)) {
            pan += response.drag_delta();
        }
        if response.hovered() {
            // A plain wheel goes along the level, whichever way that runs.
            pan += if fits.x < fits.y && wheel.x == 0.0 { wheel.yx() } else { wheel };
        }
        let zoom_by = zoom_by * if response.hovered() { pinch } else { 1.0 };
        if zoom_by != 1.0 {
            let zoom = limited(lens.zoom * zoom_by);
            let pivot = response.hover_pos().unwrap_or(screen.center());
            pan += (pivot - screen.center()) * (1.0 - zoom / lens.zoom);
            (lens.zoom, self.zoom) = (zoom, Some(zoom));
        }
        // A stroke sends the hero to the start, and the map must not slide from under the brush.
        if pan != Vec2::ZERO || (painting && response.is_pointer_button_down_on()) {
            lens = within(level, Lens { centre: lens.spot(screen.center() - pan), ..lens });
            self.centre = Some(lens.centre);
        }

        let pen = Pen::on_paper(ui.painter(), lens);
        pen.sketch(&analysis.picture);
        show_camera_and_hero(&pen, world.resource::<Viewport>(), hero);
        Some((pen, response))
    }

    /// Returns the factor to zoom by.
    fn buttons(&mut self, ui: &mut Ui) -> f32 {
        let mut zoom_by = 1.0;
        ui.horizontal(|ui| {
            if ui.selectable_label(self.centre.is_none(), "Follow the hero").clicked() {
                *self = Self::default();
            }
            if ui.button("Whole level").clicked() {
                self.zoom = Some(0.0);
            }
            for (label, factor) in [("Zoom in", ZOOM_STEP), ("Zoom out", 1.0 / ZOOM_STEP)] {
                if ui.button(label).clicked() {
                    zoom_by = factor;
                }
            }
        });
        zoom_by
    }
}

/// `lens`, moved no further than it takes to keep the level in view.
fn within(level: Area, lens: Lens) -> Lens {
    let centre = [0, 1].map(|axis| {
        let half = f64::from((lens.screen.size()[axis] / 2.0 - 6.0) / lens.zoom);
        let (low, high) = (level.min[axis] + half, level.max[axis] - half);
        if low < high { lens.centre[axis].clamp(low, high) } else { low.midpoint(high) }
    });
    Lens { centre, ..lens }
}

fn middle(place: Place, hitbox: Option<&Hitbox>) -> Spot {
    let Area { min, max } = hitbox.copied().unwrap_or_default().0.into();
    [0, 1].map(|axis| place.to_pixels()[axis] + min[axis].midpoint(max[axis]))
}

fn show_camera_and_hero(pen: &Pen, viewport: &Viewport, hero: Option<Spot>) {
    let on_screen = pen.lens.rect(Lens::of_game(viewport).visible());
    let edge = Stroke::new(1.0, Color32::from_gray(150));
    pen.painter.rect_stroke(on_screen, 0.0, edge, StrokeKind::Middle);
    if let Some(hero) = hero {
        let radius = (5.0 * pen.lens.zoom).max(4.0);
        let rim = Stroke::new(2.0, Color32::BLACK);
        pen.painter.circle(pen.lens.point(hero), radius, Color32::WHITE, rim);
    }
}
