//! Walkers and flyers.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::Patrol;
use surefoot_physics::{Level, Point, Rect, Ticks};
use surefoot_scene::{Cue, CueKind, Hitbox, Layer, Look, Place};
use surefoot_shooting::{Struck, Target};
use surefoot_tick::{StateHash, Tick};

const TICKS_TUMBLING: u32 = 80;

/// An enemy on its beat. It hurts, and can be shot, for as long as it has a `Target`.
#[derive(Component, Clone, Copy, Reflect)]
#[reflect(opaque, Component)]
#[require(Mortal, Look = Look::new("", Layer::Hazards))]
pub(crate) struct Enemy(pub(crate) Patrol);

/// One shot knocks it out.
#[derive(Component, Clone, Copy, Default, Reflect)]
#[reflect(Component)]
pub(crate) struct Mortal;

/// The tick on which an enemy was shot.
#[derive(Component, Clone, Copy, Reflect)]
#[reflect(opaque, Component)]
pub(crate) struct KnockedOut(pub(crate) Ticks);

pub(crate) fn spawn(level: &Level, world: &mut World) {
    for patrol in Patrol::all(level) {
        let hull = patrol.hull(Ticks::ZERO);
        let hitbox = Hitbox::on_feet(hull.right - hull.left, hull.bottom - hull.top);
        // A flyer's sprite has its body in the middle, above the place that it is drawn from.
        let hitbox = Hitbox(hitbox.0.shifted(Default::default(), -lift(&patrol)));
        world.spawn((Enemy(patrol), Target(hull), hitbox));
    }
}

pub(crate) fn patrol(mut enemies: Query<(&Enemy, &mut Target)>, tick: Res<Tick>) {
    for (enemy, mut target) in &mut enemies {
        target.0 = enemy.0.hull(tick.0);
    }
}

pub(crate) fn knock_out(
    mut struck: MessageReader<Struck>,
    enemies: Query<&Target, With<Mortal>>,
    fallen: Query<(Entity, &KnockedOut)>,
    tick: Res<Tick>,
    mut hash: ResMut<StateHash>,
    mut commands: Commands,
    mut cues: MessageWriter<Cue>,
) {
    for &Struck(entity) in struck.read() {
        if let Ok(target) = enemies.get(entity) {
            commands.entity(entity).remove::<(Target, Hitbox)>().insert(KnockedOut(tick.0));
            cues.write(Cue::new(CueKind::KnockOut, Place::from(feet(target.0)).offset(0, -6)));
            hash.absorb(&tick.0);
        }
    }
    for (entity, _) in fallen.iter().filter(|(_, out)| (tick.0 - out.0).0 > TICKS_TUMBLING) {
        commands.entity(entity).despawn();
    }
}

pub(crate) fn show(
    mut enemies: Query<(&Enemy, Option<&KnockedOut>, &mut Place, &mut Look)>,
    tick: Res<Tick>,
) {
    for (Enemy(patrol), out, mut place, mut look) in &mut enemies {
        let last_awake = out.map_or(tick.0, |out| out.0);
        let mut at = feet(patrol.hull(last_awake));
        at.y += lift(patrol);
        *place = tumble(at.into(), tick.0 - last_awake);
        look.flip_x = patrol.heads_left(last_awake);
        look.layer = if out.is_some() { Layer::Front } else { Layer::Hazards };
        look.sprite = match (patrol.flies(), out.is_some()) {
            (false, false) => "walker/walk",
            (false, true) => "walker/out",
            (true, false) => "flyer/fly",
            (true, true) => "flyer/out",
        }
        .into();
    }
}

/// Where something that was knocked out at `from` is after `ticks`: up a little, and then down.
pub(crate) fn tumble(from: Place, ticks: Ticks) -> Place {
    let ticks = i64::from(ticks.0);
    from.offset(0, ticks * (ticks - 24) / 12)
}

fn feet(hull: Rect) -> Point {
    Point::new((hull.left + hull.right) / 2, hull.bottom)
}

fn lift(patrol: &Patrol) -> surefoot_physics::Subpixels {
    surefoot_physics::Subpixels::pixels(if patrol.flies() { 4 } else { 0 })
}
