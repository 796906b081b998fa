//! Hits, checkpoints and the exit.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Body, Buttons, Hero, Kit, Physics, Point, Rect, StepEvents, TilePos};
use surefoot_player::Puppet;
use surefoot_scene::{Cue, CueKind};
use surefoot_scoring::{Altimeter, Hit, Lives};
use surefoot_shooting::{Gun, Target};
use surefoot_tick::{Avatar, Outcome};

use crate::climb::Climb;

const TICKS_STUNNED: u32 = 30;
const TICKS_SHIELDED: u32 = 90;
/// How far to the side a checkpoint's row may be crossed for it to count: any opening beside it.
const CHECKPOINT_REACH: i32 = 4;

/// How the hero is faring.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, Reflect)]
#[reflect(opaque, Component)]
pub(crate) enum Condition {
    Well,
    /// Hanging where it was hit, for this many more ticks.
    Stunned(Point, u32),
    /// Back at a safe place, and proof against enemies for this many more ticks.
    Shielded(u32),
}

/// Where the hero returns after a hit.
#[derive(Component, Clone, Copy, Debug, Reflect)]
#[reflect(opaque, Component)]
pub(crate) struct Refuge(pub(crate) TilePos);

/// A box that hurts even a shielded hero, and that shots pass through.
#[derive(Component, Clone, Copy, Debug, Default, Reflect)]
#[reflect(opaque, Component)]
pub(crate) struct Harm(pub(crate) Rect);

pub(crate) fn spawn<'w>(climb: &Climb, world: &'w mut World) -> EntityWorldMut<'w> {
    let (start, puppet) = (climb.level.start, Puppet::of(world.resource::<Hero>()));
    let scoring = Altimeter::at(start.feet());
    let is_plain = climb.level.grid.is_plain() && world.resource::<Physics>().is_plain();
    let mut hero = world.spawn((
        Avatar,
        Body::at(start),
        puppet,
        Gun::default(),
        scoring,
        Condition::Well,
        Refuge(start),
    ));
    // Without a kit, a plain level plays and hashes by the step function alone.
    if !is_plain {
        hero.insert(Kit::default());
    }
    hero
}

pub(crate) fn hold_still(hero: Single<(&Condition, &mut Buttons)>) {
    if let (Condition::Stunned(..), mut buttons) = hero.into_inner() {
        *buttons = Buttons::NONE;
    }
}

pub(crate) fn get_hurt(
    hero: Single<(&Body, &StepEvents, &mut Condition)>,
    (enemies, harms): (Query<&Target>, Query<&Harm>),
    physics: Res<Physics>,
    mut hits: MessageWriter<Hit>,
    mut cues: MessageWriter<Cue>,
) {
    let (body, events, mut condition) = hero.into_inner();
    let hull = physics.hull(body);
    let harmed = events.harmed || harms.iter().any(|harm| harm.0.overlaps(hull));
    let hurt = match *condition {
        Condition::Well => harmed || enemies.iter().any(|enemy| enemy.0.overlaps(hull)),
        Condition::Shielded(_) => harmed,
        Condition::Stunned(..) => false,
    };
    if hurt {
        *condition = Condition::Stunned(body.feet, TICKS_STUNNED);
        hits.write(Hit);
        cues.write(Cue::new(CueKind::Hit, body.feet));
    }
}

pub(crate) fn pass_checkpoints(
    hero: Single<(&Body, &mut Refuge)>,
    climb: Res<Climb>,
    mut cues: MessageWriter<Cue>,
) {
    let (body, mut refuge) = hero.into_inner();
    let here = body.tile();
    let passed =
        climb.checkpoints().find(|at| at.y == here.y && (at.x - here.x).abs() <= CHECKPOINT_REACH);
    if let Some(checkpoint) = passed.filter(|&checkpoint| checkpoint != refuge.0) {
        refuge.0 = checkpoint;
        cues.write(Cue::new(CueKind::Checkpoint, checkpoint.feet()));
    }
}

pub(crate) fn settle(
    hero: Single<(&mut Body, Option<&mut Kit>, &mut Condition, &mut Puppet, &Refuge)>,
    (climb, physics, lives): (Res<Climb>, Res<Physics>, Res<Lives>),
    mut outcome: ResMut<Outcome>,
    mut cues: MessageWriter<Cue>,
) {
    let (mut body, kit, mut condition, mut puppet, refuge) = hero.into_inner();
    *condition = match *condition {
        Condition::Stunned(_, 0) => {
            *body = Body::at(refuge.0);
            if let Some(mut kit) = kit {
                *kit = kit.respawned();
            }
            Condition::Shielded(TICKS_SHIELDED)
        }
        Condition::Stunned(feet, left) => {
            *body = Body { feet, grounded: body.grounded, ..Body::default() };
            Condition::Stunned(feet, left - 1)
        }
        Condition::Shielded(0) | Condition::Well => Condition::Well,
        Condition::Shielded(left) => Condition::Shielded(left - 1),
    };
    puppet.hurt = matches!(*condition, Condition::Stunned(..));
    if lives.are_spent() {
        *outcome = Outcome::Died;
    } else if !puppet.hurt && climb.level.is_goal(physics.hull(&body)) {
        *outcome = Outcome::Finished;
        cues.write(Cue::new(CueKind::Finish, body.feet));
    }
}
