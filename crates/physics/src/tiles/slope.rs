//! Slopes. The hull rests on one by its corner, and keeps its speed across both ways.

use crate::act::Turn;
use crate::feature::Rules;
use crate::shape::wedge_top;
use crate::{Rect, Shape, Subpixels, Terrain, TilePos};

#[inline]
pub(crate) fn rules(left: u8, right: u8) -> Rules {
    let named = match (left, right) {
        (0, 16) => Rules::named("slope_up", Some('/')),
        (16, 0) => Rules::named("slope_down", Some('\\')),
        (0, 8) => Rules::named("slope_up_low", Some('u')),
        (8, 16) => Rules::named("slope_up_high", Some('U')),
        (16, 8) => Rules::named("slope_down_high", Some('N')),
        (8, 0) => Rules::named("slope_down_low", Some('n')),
        _ => Rules::named("slope", None),
    };
    Rules { shape: Shape::Wedge { left: left.min(16), right: right.min(16) }, ..named }
}

impl Turn<'_> {
    /// The highest point of the slopes within `area` that is no higher than the area's top.
    #[inline]
    fn highest_slope(&self, area: Rect) -> Option<Subpixels> {
        if !self.grid.has_slopes() {
            return None;
        }
        let tops = area.tiles().filter_map(|at| match self.scene().shape(at) {
            Shape::Wedge { left, right } => Some(wedge_top(left, right, at, area)),
            _ => None,
        });
        tops.filter(|top| (area.top..area.bottom).contains(top)).min()
    }

    /// What the soles sweep in going `distance` sideways.
    #[inline]
    fn stride(&self, distance: Subpixels) -> Rect {
        let hull = self.hull();
        Rect {
            left: hull.left + distance.min(Subpixels::ZERO),
            right: hull.right + distance.max(Subpixels::ZERO),
            ..hull
        }
    }

    /// How far up, as a negative distance, the slopes within `distance` push the hero.
    #[inline]
    fn slope_ahead(&self, distance: Subpixels) -> Option<Subpixels> {
        let stride = self.stride(distance);
        let is_slope = |x| {
            let at = TilePos::new(x, self.body.tile().y);
            matches!(self.scene().shape(at), Shape::Wedge { .. })
        };
        // No slope is steeper than 45 degrees, so what is higher than this is a wall.
        let top = self.highest_slope(Rect { top: stride.bottom - distance.abs(), ..stride })?;
        stride.columns().any(is_slope).then(|| self.scene().fall(self.hull(), top - stride.bottom))
    }

    /// Raises the hero by what a slope within `distance` takes, and returns by how much.
    #[inline]
    pub(crate) fn mount_slope(&mut self, mut distance: Subpixels) -> Subpixels {
        while let Some(push) = self.slope_ahead(distance) {
            let free = self.scene().slide(self.hull().shifted(Subpixels::ZERO, push), distance);
            // Only a slope that the hero gets to may push it.
            if std::mem::replace(&mut distance, free) == free {
                self.shift(Subpixels::ZERO, push);
                return -push;
            }
        }
        Subpixels::ZERO
    }

    /// How far down to feel for the floor after walking `distance`, so as not to hop down a slope.
    #[inline]
    pub(crate) fn slope_below(&self, distance: Subpixels) -> Option<Subpixels> {
        let (stride, depth) = (self.stride(-distance), distance.abs() + Subpixels(2));
        let area = Rect { top: stride.bottom, bottom: stride.bottom + depth, ..stride };
        self.highest_slope(area)?;
        (self.scene().fall(self.hull(), depth) < depth).then_some(depth)
    }

    /// Puts a hero who starts within a slope or a part tile on top of it.
    pub(crate) fn unbury(&mut self) {
        let hull = self.hull();
        let row = self.body.tile().y;
        let mut top = hull.bottom;
        for at in hull.tiles().filter(|at| at.y == row) {
            let shape = self.scene().shape(at);
            if shape != Shape::Solid {
                shape.boxes_under(at, hull, |solid| {
                    if solid.overlaps(hull) {
                        top = top.min(solid.top);
                    }
                });
            }
        }
        if top < hull.bottom {
            let raised = self.scene().fall(hull, top - hull.bottom);
            self.shift(Subpixels::ZERO, raised);
        }
    }
}
