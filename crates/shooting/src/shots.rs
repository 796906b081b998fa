use bevy_ecs::prelude::*;
use surefoot_physics::{
    Body, Buttons, Grid, Physics, Point, Rect, Subpixels, Tile, TilePos, Tiles,
};
use surefoot_player::Facing;
use surefoot_scene::{Anchor, Cue, CueKind, Hitbox, Layer, Look, Place};

use crate::{BlockChanged, Broken};

const PIXELS_A_TICK: u8 = 5;
const TICKS_IN_FLIGHT: u8 = 36;
const TICKS_TO_RELOAD: u8 = 14;
const SIZE: Subpixels = Subpixels::pixels(6);

/// Lets its entity shoot: ahead, or upward while up is held. Holding fire repeats.
#[derive(Component, Clone, Copy, Debug, Default)]
#[require(Facing)]
pub struct Gun {
    reloading: u8,
}

/// A box that stops a shot.
#[derive(Component, Clone, Copy, Debug, Default)]
pub struct Target(pub Rect);

/// A shot met this entity's [`Target`].
#[derive(Message, Clone, Copy, Debug)]
pub struct Struck(pub Entity);

#[derive(Component)]
#[require(
    Look = Look::new("shot/fly", Layer::Front).anchored(Anchor::Centre),
    Hitbox = Hitbox::centred(SIZE, SIZE)
)]
pub(crate) struct Shot {
    at: Point,
    /// One pixel along its way.
    stride: Point,
    ticks_left: u8,
}

pub(crate) fn fire(
    mut guns: Query<(&mut Gun, &Buttons, &Body, &Facing)>,
    physics: Res<Physics>,
    mut commands: Commands,
    mut cues: MessageWriter<Cue>,
) {
    for (mut gun, buttons, body, facing) in &mut guns {
        gun.reloading = gun.reloading.saturating_sub(1);
        if buttons.has(Buttons::FIRE) && gun.reloading == 0 {
            gun.reloading = TICKS_TO_RELOAD;
            let (x, y) = if buttons.has(Buttons::UP) { (0, -1) } else { (facing.0, 0) };
            // From inside the hull, so that it cannot appear beyond a wall.
            let at = Point::new(
                body.feet.x,
                body.feet.y - (physics.height / 2).min(Subpixels::pixels(8)),
            );
            let stride = Point::new(Subpixels::pixels(x), Subpixels::pixels(y));
            commands.spawn(Shot { at, stride, ticks_left: TICKS_IN_FLIGHT });
            let muzzle = Place::from(at).offset(i64::from(x) * 10, i64::from(y) * 11);
            cues.write(Cue::new(CueKind::Shoot, muzzle));
        }
    }
}

pub(crate) fn fly(
    mut shots: Query<(Entity, &mut Shot)>,
    targets: Query<(Entity, &Target)>,
    mut grid: ResMut<Grid>,
    mut commands: Commands,
    mut struck: MessageWriter<Struck>,
    mut changes: MessageWriter<BlockChanged>,
    mut cues: MessageWriter<Cue>,
) {
    for (entity, mut shot) in &mut shots {
        shot.ticks_left -= 1;
        // Pixel by pixel, so that nothing is too thin to stop it.
        let stopped = (0..PIXELS_A_TICK).any(|_| {
            shot.at = Point::new(shot.at.x + shot.stride.x, shot.at.y + shot.stride.y);
            let tile = TilePos::new(shot.at.x.tile(), shot.at.y.tile());
            let hull = Rect::around(shot.at, SIZE, SIZE);
            let met = targets.iter().filter(|(_, target)| target.0.overlaps(hull));
            // By place, since the order of a query depends on what else the app holds.
            let target = met.min_by_key(|(_, target)| (target.0.left, target.0.top));
            match (grid.tile(tile), target) {
                (Tile::Solid, _) => _ = cues.write(Cue::new(CueKind::Ricochet, shot.at)),
                (Tile::Cracked, _) => {
                    grid.set(tile, Tile::Empty);
                    commands.spawn(Broken::at(tile));
                    changes.write(BlockChanged(tile));
                    cues.write(Cue::new(CueKind::Break, Place::from(tile.feet()).offset(0, -8)));
                }
                (_, Some((target, _))) => _ = struck.write(Struck(target)),
                (_, None) => return false,
            }
            true
        });
        if stopped || shot.ticks_left == 0 {
            commands.entity(entity).despawn();
        }
    }
}

pub(crate) fn show(mut shots: Query<(&Shot, &mut Place, &mut Look)>) {
    for (shot, mut place, mut look) in &mut shots {
        *place = shot.at.into();
        look.flip_x = shot.stride.x < Subpixels::ZERO;
    }
}
