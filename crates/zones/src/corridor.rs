//! The space that the hero runs through. The ceiling is at y = 0, and the start at x = 0.

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;
use surefoot_physics::{Body, Buttons, Physics, Point, Rect, StepEvents, Subpixels, Terrain};

use crate::measures::{FLOOR, PIXEL};
use crate::trap::{self, Trap};

/// The floor, the ceiling and some traps, as seen from a place on the track.
///
/// A body's x counts from [`origin`](Self::origin), which follows it, so 32 bits do for any distance.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::resource::Resource))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Resource))]
pub struct Corridor<Traps = Vec<Trap>> {
    /// Subpixels from the start of the track.
    pub origin: i64,
    /// The traps nearby, from left to right.
    pub traps: Traps,
}

impl<Traps: AsRef<[Trap]>> Corridor<Traps> {
    /// The traps whose hitboxes share some x with `hull`, each with its hitbox.
    pub(crate) fn beside(&self, hull: Rect) -> impl Iterator<Item = (&Trap, Rect)> {
        let [left, right] = [hull.left, hull.right].map(|x| (self.origin + i64::from(x.0)) / PIXEL);
        trap::between(self.traps.as_ref(), left - trap::SLOT / 2..right + trap::SLOT / 2)
            .iter()
            .map(|trap| (trap, trap.hitbox(self.origin)))
            .filter(move |(_, hitbox)| hitbox.left < hull.right && hull.left < hitbox.right)
    }
}

impl<Traps: AsRef<[Trap]>> Terrain for Corridor<Traps> {
    fn slide(&self, _hull: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn fall(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        distance.max(-hull.top).min(FLOOR - hull.bottom)
    }

    fn harms(&self, hull: Rect) -> bool {
        self.beside(hull).any(|(_, hitbox)| hitbox.overlaps(hull))
    }
}

/// The whole state of a run. The hero never slows, so the tick gives the distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Moment {
    /// Ticks played.
    pub tick: u32,
    /// The hero, whose x is 0.
    pub body: Body,
}

impl Moment {
    /// Running on the floor with the button up.
    pub fn at_ease(physics: &Physics, tick: u32) -> Self {
        let body = Body {
            feet: Point::new(Subpixels::ZERO, FLOOR),
            velocity: Point::new(physics.run_speed, Subpixels::ZERO),
            grounded: true,
            coyote: physics.coyote,
            ..Body::default()
        };
        Self { tick, body }
    }

    /// Subpixels from the start of the track.
    pub fn distance(&self) -> i64 {
        i64::from(self.tick) * i64::from(self.body.velocity.x.0)
    }

    /// Plays one tick among `traps`, which are sorted from left to right.
    pub fn step(&mut self, physics: &Physics, down: bool, traps: &[Trap]) -> StepEvents {
        let corridor = Corridor { origin: self.distance(), traps };
        let events =
            physics.step(&mut self.body, Buttons::RIGHT.with(Buttons::JUMP, down), &corridor);
        self.body.feet.x = Subpixels::ZERO;
        self.tick += 1;
        events
    }
}
