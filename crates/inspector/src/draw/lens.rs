use bevy_egui::egui::{Pos2, Rect, Vec2};
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Viewport};
use surefoot_sketch::{Area, Spot};

/// Maps world pixels to a box on screen. The world side is `f64`, for tracks that never end.
#[derive(Clone, Copy)]
pub(crate) struct Lens {
    pub(crate) screen: Rect,
    /// The place in the middle of the box.
    pub(crate) centre: Spot,
    /// Points on screen to a world pixel.
    pub(crate) zoom: f32,
}

impl Lens {
    /// The game's own picture.
    pub(crate) fn of_game(viewport: &Viewport) -> Self {
        let canvas = Vec2::new(CANVAS_WIDTH as f32, CANVAS_HEIGHT as f32);
        Self {
            screen: Rect::from_min_size(viewport.corner.into(), canvas * viewport.scale),
            centre: [0, 1].map(|axis| viewport.camera[axis] as f64 + f64::from(canvas[axis] / 2.0)),
            zoom: viewport.scale.max(f32::EPSILON),
        }
    }

    /// All of `area` in the middle of `screen`, with a little room around it.
    pub(crate) fn fitting(area: Area, screen: Rect) -> Self {
        Self {
            screen,
            centre: [0, 1].map(|axis| area.min[axis].midpoint(area.max[axis])),
            zoom: Self::zooms_to_fit(area, screen).min_elem(),
        }
    }

    /// The zoom at which `area` fills `screen` across, and the one at which it does so down.
    pub(crate) fn zooms_to_fit(area: Area, screen: Rect) -> Vec2 {
        let size = [0, 1].map(|axis| (area.max[axis] - area.min[axis]).max(1.0) as f32);
        (screen.size() - Vec2::splat(12.0)).max(Vec2::splat(1.0)) / Vec2::from(size)
    }

    pub(crate) fn point(&self, spot: Spot) -> Pos2 {
        let offset = [0, 1].map(|axis| (spot[axis] - self.centre[axis]) as f32);
        self.screen.center() + Vec2::from(offset) * self.zoom
    }

    pub(crate) fn rect(&self, area: Area) -> Rect {
        Rect::from_two_pos(self.point(area.min), self.point(area.max))
    }

    pub(crate) fn spot(&self, point: Pos2) -> Spot {
        let offset = (point - self.screen.center()) / self.zoom;
        [0, 1].map(|axis| self.centre[axis] + f64::from(offset[axis]))
    }

    /// The part of the world that it shows.
    pub(crate) fn visible(&self) -> Area {
        Area { min: self.spot(self.screen.min), max: self.spot(self.screen.max) }
    }
}
