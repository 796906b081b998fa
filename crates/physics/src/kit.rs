//! A hero's state beyond its [`Body`].

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectComponent;

use crate::marks::Marks;
use crate::moves::Dash;
use crate::shot::Gun;
use crate::tiles::crumbling::TICKS_STANDING;
use crate::{Body, Colour, Grid, Ticks, TilePos};

/// All that [`Physics::act`](crate::Physics::act) knows about a hero and its world between ticks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Actor {
    /// Where it is and how it moves.
    pub body: Body,
    /// What it holds, and what it has changed.
    pub kit: Kit,
}

impl Actor {
    /// A hero in the middle of a level.
    pub fn new(body: Body, kit: Kit) -> Self {
        Self { body, kit }
    }

    /// At rest on the bottom edge of `tile`, as a level begins.
    pub fn at(tile: TilePos) -> Self {
        Self::new(Body::at(tile), Kit::default())
    }
}

/// What steers a hero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stance {
    /// It runs, jumps or falls.
    #[default]
    Free,
    /// It is on a ladder.
    Climbing,
    /// It is on a rope.
    Hanging,
    /// It is in water.
    Swimming,
    /// It slides down a wall.
    WallSliding,
    /// It dashes.
    Dashing,
}

/// A hero's stance and keys, the level's clock, and the few tiles that the hero has changed.
///
/// With the `bevy` feature, an entity that has one beside its [`Body`] moves by all the rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[cfg_attr(feature = "bevy", require(Feats))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(opaque, Component))]
pub struct Kit {
    pub(crate) stance: Stance,
    keys: u8,
    pub(crate) begun: bool,
    pub(crate) faces_left: bool,
    /// The ticks until a ladder can be taken hold of again.
    pub(crate) regrab: u8,
    /// The ticks for which a wall jump still steers, signed by its direction.
    pub(crate) shove: i8,
    pub(crate) dash: Dash,
    pub(crate) clock: Ticks,
    pub(crate) crumbled: Marks,
    pub(crate) gun: Gun,
}

impl Kit {
    /// What steers the hero.
    #[inline]
    pub fn stance(&self) -> Stance {
        self.stance
    }

    /// The way the hero last steered: -1 left or 1 right.
    #[inline]
    pub fn facing(&self) -> i32 {
        if self.faces_left { -1 } else { 1 }
    }

    /// Whether the doors of `colour` are open.
    #[inline]
    pub fn has_key(&self, colour: Colour) -> bool {
        self.keys & colour.bit() != 0
    }

    /// Opens the doors of `colour`.
    #[inline]
    pub fn give_key(&mut self, colour: Colour) {
        self.keys |= colour.bit();
    }

    /// Shuts the doors of `colour` again.
    pub fn take_key(&mut self, colour: Colour) {
        self.keys &= !colour.bit();
    }

    /// Whether the hero has not dashed since its last floor, ladder, rope, spring or water.
    #[inline]
    pub fn can_dash(&self) -> bool {
        !self.dash.spent
    }

    /// The tick to ask [`Lift::rect`](crate::Lift::rect) about. It starts again when all lifts do.
    #[inline]
    pub fn clock(&self) -> Ticks {
        self.clock
    }

    /// The crumbling blocks that have been stood on and are not back yet, with the ticks since.
    ///
    /// It remembers twelve: a thirteenth brings the oldest back early.
    pub fn crumbled<'a>(&'a self, grid: &'a Grid) -> impl Iterator<Item = (TilePos, Ticks)> + 'a {
        self.crumbled.iter().map(|(index, age)| (grid.position(index), Ticks(age.into())))
    }

    /// The cracked blocks that [`Physics::act`](crate::Physics::act) has shot away, oldest first.
    ///
    /// It remembers twelve: a thirteenth brings the oldest back early.
    pub fn broken<'a>(&'a self, grid: &'a Grid) -> impl Iterator<Item = TilePos> + 'a {
        self.gun.broken.iter().map(|(index, _)| grid.position(index))
    }

    /// Whether a shot that [`Physics::act`](crate::Physics::act) fired still flies.
    #[inline]
    pub fn has_shot_in_flight(&self) -> bool {
        self.gun.is_busy()
    }

    /// Whether the block at `at` has crumbled or been shot away.
    #[inline]
    pub fn is_gone(&self, grid: &Grid, at: TilePos) -> bool {
        !(self.crumbled.is_empty() && self.gun.broken.is_empty())
            && grid.index(at).is_some_and(|index| {
                self.crumbled.age(index).is_some_and(|age| age > TICKS_STANDING)
                    || self.gun.broken.age(index).is_some()
            })
    }

    /// The kit of a hero who is put back after a fall: it keeps its keys, and the lifts go on.
    #[must_use]
    pub fn respawned(&self) -> Self {
        Self { keys: self.keys, clock: self.clock, faces_left: self.faces_left, ..Self::default() }
    }
}

/// What happened during one tick, beyond its [`StepEvents`](crate::StepEvents).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[non_exhaustive]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Component))]
pub struct Feats {
    /// A spring threw the hero.
    pub sprang: bool,
    /// A dash began.
    pub dashed: bool,
    /// The jump that began was off a wall.
    pub wall_jumped: bool,
    /// The hero took hold of a ladder or a rope.
    pub grabbed: bool,
    /// It fell into water or leapt out.
    pub splashed: bool,
    /// It pressed jump in water.
    pub stroked: bool,
    /// It stood on a crumbling block that was whole.
    pub cracked: bool,
    /// A crumbling block gave way.
    pub crumbled: bool,
    /// It gained this key.
    pub key: Option<Colour>,
}
