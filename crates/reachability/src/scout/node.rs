//! A state that the scout may go on from, and how alike two must be to count as one.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;
use surefoot_physics::{Actor, Stance, Subpixels};

use super::land::Land;
use super::stunt::Stunt;
use crate::keys::Keys;

/// How near a lift must pass for the time to matter.
pub(super) const LIFT_RANGE: Subpixels = Subpixels::tiles(8);

/// Why a state is worth going on from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    /// On a floor or a hold.
    Rest,
    /// On the last tick before walking off a ledge.
    Brink,
    /// Having waited for the lift of that number to come near.
    Waited(u32),
    /// Just thrown by a spring, or starting in the air.
    Thrown,
    /// In the air and against a wall.
    Wall,
    /// In the air and over a ladder.
    Rung,
    /// At the top of a rise, or the end of a dash.
    Apex,
    /// In the air, and new in a row.
    Air,
    /// Made by the exact search.
    Exact,
}

pub(super) struct Node {
    pub(super) actor: Actor,
    pub(super) kind: Kind,
    pub(super) parent: u32,
    /// What was played from the parent, and for how long.
    pub(super) stunt: Stunt,
    pub(super) ticks: u32,
    pub(super) elapsed: u32,
    /// The ticks that count against it: waiting for a lift is no detour.
    pub(super) cost: u32,
}

/// The size of what counts as one state, in subpixels of place and of speed.
#[derive(Clone, Copy)]
pub(super) struct Grain {
    pub(super) place: i32,
    pub(super) speed: i32,
}

/// A hash of all that tells states of one `kind` apart. Two that collide merge, which can lose a
/// way but cannot make one up. `time` is the phase of whatever dangers move.
#[inline]
pub(super) fn likeness(land: &Land, actor: &Actor, kind: Kind, time: u32) -> u64 {
    let (body, top_speed) = (&actor.body, land.physics.run_speed.0);
    let thirds = body.velocity.x.0.signum() + body.velocity.x.0 * 2 / (top_speed + 1);
    let (x, y) = (body.feet.x.0, body.feet.y.0 - 1);
    let shape = match kind {
        Kind::Rest if actor.kit.stance() == Stance::Free => (x >> 12, y >> 10, thirds, 0),
        Kind::Rest | Kind::Rung => (x >> 12, y >> 12, 0, 0),
        Kind::Brink => (x >> 12, y >> 10, body.velocity.x.0 * 8 / top_speed, 0),
        Kind::Waited(_) => (x >> 12, y >> 12, 0, 0),
        Kind::Wall => (x >> 12, y >> 11, 0, 0),
        Kind::Thrown => (x >> 11, y >> 12, thirds, 0),
        Kind::Apex => (x >> 12, y >> 11, body.velocity.x.0.signum(), 0),
        Kind::Air | Kind::Exact => {
            (x >> 12, y >> 12, body.velocity.x.0.signum(), body.velocity.y.0 >> 9)
        }
    };
    let is_timed = matches!(kind, Kind::Waited(_)) || land.lift_under(actor).is_some();
    hash((shape, kind, time), land, actor, is_timed)
}

/// The same for the exact search, at one grain.
#[inline]
pub(super) fn bucket(land: &Land, actor: &Actor, grain: Grain, time: u32) -> u64 {
    let body = &actor.body;
    let place = (body.feet.x.0.div_euclid(grain.place), body.feet.y.0.div_euclid(grain.place));
    let speed =
        (body.velocity.x.0.div_euclid(grain.speed), body.velocity.y.0.div_euclid(grain.speed));
    let flags = (body.grounded, body.jump_held, actor.kit.has_shot_in_flight(), grain.place);
    hash((place, speed, flags, time), land, actor, true)
}

/// Adds to `shape` what must never be merged: keys, moves left, and the state of the level nearby.
#[inline]
fn hash(shape: impl Hash, land: &Land, actor: &Actor, is_timed: bool) -> u64 {
    let (kit, hull) = (&actor.kit, land.physics.hull(&actor.body));
    let moves = (kit.stance(), Keys::of(kit), actor.body.air_jumps_used, kit.can_dash());
    let near = land.lifts_within(hull, LIFT_RANGE).take_while(|_| is_timed);
    let phase = near.fold(0u32, |phase, (_, lift)| {
        phase.wrapping_mul(4093).wrapping_add(kit.clock().0 % lift.period().0 / 10)
    });
    let is_near = |at: &surefoot_physics::TilePos| {
        at.rect().overlaps(hull.grown(Subpixels::tiles(12), Subpixels::tiles(12)))
    };
    let broken = kit
        .broken(land.grid)
        .filter(is_near)
        .fold(0u64, |all, at| all ^ FxBuildHasher.hash_one(at));
    let has_crumbled = kit.crumbled(land.grid).next().is_some();
    FxBuildHasher.hash_one((shape, moves, phase, broken, has_crumbled))
}
