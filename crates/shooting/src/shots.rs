use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Body, Buttons, Grid, Impact, Kit, Physics, Rect, Shot, Subpixels, Tile};
use surefoot_player::Facing;
use surefoot_scene::{Anchor, Cue, CueKind, Hitbox, Layer, Look, Place};

use crate::{BlockChanged, Broken};

const SIZE: Subpixels = Subpixels::pixels(6);

/// Lets its entity shoot: ahead, or upward while up is held. Holding fire repeats.
#[derive(Component, Clone, Copy, Debug, Default, Reflect)]
#[require(Facing)]
#[reflect(Component)]
pub struct Gun {
    reloading: u8,
}

/// A box that stops a shot.
#[derive(Component, Clone, Copy, Debug, Default, Reflect)]
#[reflect(Component)]
pub struct Target(pub Rect);

/// A shot met this entity's [`Target`].
#[derive(Message, Clone, Copy, Debug)]
pub struct Struck(pub Entity);

#[derive(Component)]
#[require(
    Look = Look::new("shot/fly", Layer::Front).anchored(Anchor::Centre),
    Hitbox = Hitbox::centred(SIZE, SIZE)
)]
pub(crate) struct Flying {
    flight: Shot,
    /// Whose doors are open to it, and who gets the key of a switch.
    shooter: Entity,
}

pub(crate) fn fire(
    mut guns: Query<(Entity, &mut Gun, &Buttons, &Body, &Facing)>,
    physics: Res<Physics>,
    mut commands: Commands,
    mut cues: MessageWriter<Cue>,
) {
    for (shooter, mut gun, buttons, body, facing) in &mut guns {
        gun.reloading = gun.reloading.saturating_sub(1);
        if buttons.has(Buttons::FIRE) && gun.reloading == 0 {
            gun.reloading = Shot::TICKS_TO_RELOAD;
            let flight = Shot::fired(&physics, body, *buttons, facing.0);
            commands.spawn(Flying { flight, shooter });
            let (x, y) = flight.direction();
            let muzzle = Place::from(flight.at()).offset(i64::from(x) * 10, i64::from(y) * 11);
            cues.write(Cue::new(CueKind::Shoot, muzzle));
        }
    }
}

pub(crate) fn fly(
    mut shots: Query<(Entity, &mut Flying)>,
    mut kits: Query<&mut Kit>,
    targets: Query<(Entity, &Target)>,
    mut grid: ResMut<Grid>,
    mut commands: Commands,
    mut struck: MessageWriter<Struck>,
    mut changes: MessageWriter<BlockChanged>,
    mut cues: MessageWriter<Cue>,
) {
    for (entity, mut shot) in &mut shots {
        let kit = kits.get(shot.shooter).copied().unwrap_or_default();
        let mut met = None;
        let flies_on = shot.flight.fly(&grid, &kit, |at, impact| {
            let hull = Rect::around(at, SIZE, SIZE);
            let touched = targets.iter().filter(|(_, target)| target.0.overlaps(hull));
            // By place, since the order of a query depends on what else the app holds.
            let target = touched.min_by_key(|(_, target)| (target.0.left, target.0.top));
            met = impact;
            if let (None, Some((target, _))) = (impact, target) {
                struck.write(Struck(target));
            }
            impact.is_some() || target.is_some()
        });
        if let Some(Impact::Cracked(tile)) = met {
            grid.set(tile, Tile::Empty);
            commands.spawn(Broken::at(tile));
            changes.write(BlockChanged(tile));
            cues.write(Cue::new(CueKind::Break, Place::from(tile.feet()).offset(0, -8)));
        } else if met.is_some() {
            cues.write(Cue::new(CueKind::Ricochet, shot.flight.at()));
        }
        if let (Some(Impact::Switch(colour)), Ok(mut kit)) = (met, kits.get_mut(shot.shooter)) {
            kit.give_key(colour);
        }
        if !flies_on {
            commands.entity(entity).despawn();
        }
    }
}

pub(crate) fn show(mut shots: Query<(&Flying, &mut Place, &mut Look)>) {
    for (shot, mut place, mut look) in &mut shots {
        *place = shot.flight.at().into();
        look.flip_x = shot.flight.direction().0 < 0;
    }
}
