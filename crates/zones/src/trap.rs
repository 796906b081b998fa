use std::ops::Range;

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectComponent;
use serde::{Deserialize, Serialize};
use surefoot_physics::{Physics, Rect, Subpixels};

use crate::measures::{CORRIDOR_HEIGHT, FLOOR, PIXEL};

/// The width of a spike, in pixels.
pub(crate) const SLOT: i64 = 45;
/// The width and height of a shuriken, in pixels.
pub(crate) const SHURIKEN: i32 = 25;
const SPIKE_HEIGHT: i32 = 12;
/// How many pixels of a picture's sides, and of its top and bottom, are harmless.
const SPIKE_MERCY: [i32; 2] = [3, 3];
const SHURIKEN_MERCY: [i32; 2] = [5, 5];

/// The sort of a [`Trap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[expect(missing_docs, reason = "the traps name themselves")]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect))]
pub enum TrapKind {
    FloorSpike,
    CeilingSpike,
    Shuriken,
}

/// Something that ends a run. Traps sort from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Component))]
pub struct Trap {
    /// The pixel column of its middle.
    pub x: i64,
    /// Pixels from the floor to the bottom of its picture.
    pub lift: i32,
    /// What it is.
    pub kind: TrapKind,
}

impl Trap {
    /// A spike on the floor.
    pub fn floor_spike(x: i64) -> Self {
        Self { x, lift: 0, kind: TrapKind::FloorSpike }
    }

    /// A spike on the ceiling.
    pub fn ceiling_spike(x: i64) -> Self {
        Self { x, lift: CORRIDOR_HEIGHT - SPIKE_HEIGHT, kind: TrapKind::CeilingSpike }
    }

    /// A shuriken `lift` pixels off the floor.
    pub fn shuriken(x: i64, lift: i32) -> Self {
        Self { x, lift, kind: TrapKind::Shuriken }
    }

    /// The width and height of its picture, in pixels.
    pub fn size(&self) -> [i32; 2] {
        match self.kind {
            TrapKind::Shuriken => [SHURIKEN; 2],
            TrapKind::FloorSpike | TrapKind::CeilingSpike => [SLOT as i32, SPIKE_HEIGHT],
        }
    }

    /// The pixel columns of its picture.
    pub fn columns(&self) -> Range<i64> {
        let width = i64::from(self.size()[0]);
        self.x - width / 2..self.x - width / 2 + width
    }

    /// The pixel row of its picture's top edge.
    pub fn top(&self) -> i32 {
        CORRIDOR_HEIGHT - self.lift - self.size()[1]
    }

    /// The box that kills, with x counted from a nearby `origin` in subpixels.
    pub fn hitbox(&self, origin: i64) -> Rect {
        let [width, height] = self.size().map(Subpixels::pixels);
        let left = Subpixels((self.columns().start * PIXEL - origin) as i32);
        let top = Subpixels::pixels(self.top());
        let mercy = if self.kind == TrapKind::Shuriken { SHURIKEN_MERCY } else { SPIKE_MERCY };
        let [sides, ends] = mercy.map(Subpixels::pixels);
        Rect { left, top, right: left + width, bottom: top + height }.grown(-sides, -ends)
    }

    /// The distances, in subpixels, at which it kills a hero who runs on the floor.
    pub(crate) fn bars_floor(&self, physics: &Physics) -> Option<Range<i64>> {
        let origin = self.x * PIXEL;
        let hitbox = self.hitbox(origin).grown(physics.width / 2, Subpixels::ZERO);
        (hitbox.bottom > FLOOR - physics.height)
            .then(|| origin + i64::from(hitbox.left.0)..origin + i64::from(hitbox.right.0))
    }
}

/// The sorted `traps` whose middles lie in `columns`.
pub(crate) fn between(traps: &[Trap], columns: Range<i64>) -> &[Trap] {
    let onward = &traps[traps.partition_point(|trap| trap.x < columns.start)..];
    &onward[..onward.partition_point(|trap| trap.x < columns.end)]
}
