//! Shots. The shooting plugin flies them in the game, and [`Physics::act`] for the prover.

use crate::act::Turn;
use crate::marks::Marks;
use crate::scene::Scene;
use crate::{
    Body, Buttons, Colour, Effect, Grid, Kit, Physics, Point, Subpixels, Tile, TilePos, Tiles,
};

const PIXELS_A_TICK: u8 = 5;
const TICKS_IN_FLIGHT: u8 = 36;

/// A shot in flight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Shot {
    at: Point,
    direction: (i8, i8),
    ticks_left: u8,
}

/// What a shot has flown into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Impact {
    /// Something that it does nothing to.
    Wall,
    /// A cracked block, which breaks.
    Cracked(TilePos),
    /// A switch, which gives its key.
    Switch(Colour),
}

impl Shot {
    /// How far a shot flies.
    pub const RANGE: Subpixels = Subpixels::pixels(PIXELS_A_TICK as i32 * TICKS_IN_FLIGHT as i32);
    /// The ticks from one shot to the next.
    pub const TICKS_TO_RELOAD: u8 = 14;
    /// The ticks after which a broken block is back, unless someone is in it.
    pub const TICKS_BROKEN: u8 = 240;

    /// The shot of a hero who faces left (-1) or right (1): ahead, or upward while up is held.
    pub fn fired(physics: &Physics, body: &Body, buttons: Buttons, facing: i32) -> Self {
        let direction = if buttons.has(Buttons::UP) { (0, -1) } else { (facing as i8, 0) };
        // From inside the hull, so that it cannot appear beyond a wall.
        let height = (physics.height / 2).min(Subpixels::pixels(8));
        let at = Point::new(body.feet.x, body.feet.y - height);
        Self { at, direction, ticks_left: TICKS_IN_FLIGHT }
    }

    /// Where it is.
    pub fn at(&self) -> Point {
        self.at
    }

    /// Its way, as -1, 0 or 1 on each axis.
    pub fn direction(&self) -> (i32, i32) {
        (self.direction.0.into(), self.direction.1.into())
    }

    /// Flies for a tick, pixel by pixel so that nothing is too thin to stop it. At each it tells
    /// `stops` where it is and what of `grid` it has met. Returns whether it flies on.
    pub fn fly(
        &mut self,
        grid: &Grid,
        kit: &Kit,
        mut stops: impl FnMut(Point, Option<Impact>) -> bool,
    ) -> bool {
        self.ticks_left = self.ticks_left.saturating_sub(1);
        let (x, y) = self.direction();
        let stopped = (0..PIXELS_A_TICK).any(|_| {
            let to = Point::new(self.at.x + Subpixels::pixels(x), self.at.y + Subpixels::pixels(y));
            self.at = grid.wrapped(to);
            stops(self.at, impact(grid, kit, self.at))
        });
        !stopped && self.ticks_left > 0
    }
}

fn impact(grid: &Grid, kit: &Kit, point: Point) -> Option<Impact> {
    let (scene, at) = (Scene::new(grid, kit), TilePos::new(point.x.tile(), point.y.tile()));
    scene.is_solid_at(point).then(|| match scene.effect(at) {
        Effect::UnlockWhenShot(colour) => Impact::Switch(colour),
        _ if grid.tile(at) == Tile::Cracked => Impact::Cracked(at),
        _ => Impact::Wall,
    })
}

/// The gun of an [`Actor`](crate::Actor). Its shots come so seldom that three can be in flight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Gun {
    reloading: u8,
    /// Oldest first. A place is free when its shot has no ticks left.
    shots: [Shot; 3],
    pub(crate) broken: Marks,
}

impl Gun {
    #[inline]
    pub(crate) fn is_busy(&self) -> bool {
        self.shots[0].ticks_left > 0
    }
}

impl Turn<'_> {
    /// The stages of the shooting plugin, in its order: blocks grow back, the gun fires, shots fly.
    #[inline]
    pub(crate) fn shoot(&mut self) {
        let (grid, hull) = (self.grid, self.hull());
        let gun = &mut self.kit.gun;
        if !gun.broken.is_empty() {
            gun.broken.grow_older(Shot::TICKS_BROKEN, |index| grid.covers(hull, index));
        }
        gun.reloading = gun.reloading.saturating_sub(1);
        if self.buttons.has(Buttons::FIRE) && gun.reloading == 0 {
            let shot = Shot::fired(self.physics, self.body, self.buttons, self.kit.facing());
            let gun = &mut self.kit.gun;
            gun.reloading = Shot::TICKS_TO_RELOAD;
            gun.shots
                .iter_mut()
                .filter(|old| old.ticks_left == 0)
                .take(1)
                .for_each(|free| *free = shot);
        }
        if self.kit.gun.is_busy() {
            self.fly_shots();
        }
    }

    fn fly_shots(&mut self) {
        let (grid, hull) = (self.grid, self.hull());
        let mut flying = 0;
        for mut shot in std::mem::take(&mut self.kit.gun.shots) {
            let mut met = None;
            let stops = |_, impact: Option<Impact>| {
                met = impact;
                met.is_some()
            };
            if shot.ticks_left > 0 && shot.fly(grid, self.kit, stops) {
                self.kit.gun.shots[flying] = shot;
                flying += 1;
            }
            match met {
                Some(Impact::Switch(colour)) => self.gain_key(colour),
                Some(Impact::Cracked(at)) => {
                    if let Some(index) = grid.index(at) {
                        self.kit.gun.broken.add(index, |old| grid.covers(hull, old));
                    }
                }
                Some(Impact::Wall) | None => {}
            }
        }
    }
}
