//! The tiles, the fresh graves and the gate.

use bevy_ecs::prelude::*;
use surefoot_physics::{TILE_PIXELS, Ticks, TilePos};
use surefoot_scene::{Backdrop, BackdropLayer, Layer, Look, Place, TileLayer, edge_frame};
use surefoot_tick::Tick;

use super::actors::centred;
use super::night::Night;
use super::play::Robber;
use crate::Yard;
use crate::map::{Ground, Map};
use crate::pixel::Pixel;

/// The last frame of `yard/grave_dig`.
const OPEN_GRAVE: u16 = 3;
const KINDS_OF_PART: usize = 6;
/// How long a part is held up over its grave.
const SHOWING: Ticks = Ticks(70);

/// The mound of this number in the yard.
#[derive(Component)]
pub(super) struct Mound(usize);

/// Over a mound: an arrow until it is open, and then its part for a moment.
#[derive(Component)]
pub(super) struct Sign {
    mound: usize,
    opened: Option<Ticks>,
}

#[derive(Component)]
pub(super) struct Gate;

/// Over the gate: an arrow once it is time to leave.
#[derive(Component)]
pub(super) struct ExitSign;

pub(super) fn spawn(world: &mut World, yard: &Yard) {
    let map = &yard.map;
    let mut floor = TileLayer::new(map.width, map.height, Layer::Back);
    let mut props = TileLayer::new(map.width, map.height, Layer::Terrain);
    for (at, ground) in map.iter() {
        let (sprite, frame) = floor_of(map, at, ground);
        floor.set(at, sprite, frame);
        if let Some((sprite, frame)) = prop_of(map, at, ground) {
            props.set(at, sprite, frame);
        }
    }
    let beyond = BackdropLayer { sprite: "yard/outside".into(), parallax: 1.0, top: None };
    world.insert_resource(Backdrop(vec![beyond]));
    world.spawn(floor);
    world.spawn(props);
    let place = |tile| Place::from(Pixel::centre_of(tile));
    for (mound, &at) in yard.mounds.iter().enumerate() {
        world.spawn((Mound(mound), place(at), centred("yard/grave_dig", Layer::Props).on_frame(0)));
        world.spawn((Sign { mound, opened: None }, place(at.offset(0, -1)), arrow()));
    }
    world.spawn((Gate, place(yard.gate), centred("yard/gate", Layer::Props).on_frame(1)));
    world.spawn((ExitSign, place(yard.gate.offset(0, -1)), Look { hidden: true, ..arrow() }));
}

fn arrow() -> Look {
    centred("yard/marker", Layer::Props)
}

/// One of `count` frames, the same for the same tile every time.
fn variety(at: TilePos, count: u8) -> u8 {
    let mixed = (at.x as u32).wrapping_mul(0x9e37_79b1) ^ (at.y as u32).wrapping_mul(0x85eb_ca6b);
    (((mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d) >> 16) % u32::from(count)) as u8
}

fn floor_of(map: &Map, at: TilePos, ground: Ground) -> (&'static str, u8) {
    match ground {
        Ground::Outside => ("yard/outside", variety(at, 2)),
        Ground::Path | Ground::Gate => ("yard/path", edge_frame(at, |to| map.get(to).is_paved())),
        Ground::LongGrass => ("yard/long_grass", variety(at, 2)),
        _ => ("yard/grass", variety(at, 4)),
    }
}

fn prop_of(map: &Map, at: TilePos, ground: Ground) -> Option<(&'static str, u8)> {
    // Neighbours mostly match: a copse is of one species, and a row is by one mason.
    let mostly =
        |patch, count| variety(if variety(at, 5) == 0 { at.offset(7, 7) } else { patch }, count);
    let is_fence = |to| matches!(map.get(to), Ground::Fence | Ground::Gate);
    match ground {
        Ground::Fence => Some(("yard/fence", edge_frame(at, is_fence))),
        Ground::Tree => Some(("yard/tree", mostly(TilePos::new(at.x / 8, at.y / 8), 3))),
        Ground::Rock => Some(("yard/rock", variety(at, 2))),
        Ground::Headstone => Some(("yard/grave", mostly(TilePos::new(at.x / 8, at.y), 4))),
        _ => None,
    }
}

pub(super) fn show_graves(
    night: Res<Night>,
    tick: Res<Tick>,
    robber: Single<&Robber>,
    mut mounds: Query<(&Mound, &mut Look), Without<Sign>>,
    mut signs: Query<(&mut Sign, &mut Place, &mut Look)>,
) {
    let (yard, left_to_dig) = (&night.0, robber.digger.left_to_dig);
    for (&Mound(mound), mut look) in &mut mounds {
        let dug = yard.dig_ticks - left_to_dig[mound];
        look.frame = Some(dug * OPEN_GRAVE / yard.dig_ticks);
    }
    for (mut sign, mut place, mut look) in &mut signs {
        if left_to_dig[sign.mound] == 0 {
            let age = tick.0 - *sign.opened.get_or_insert(tick.0);
            let rise = TILE_PIXELS / 2 + age.0.min(10) as i32;
            *place = (Pixel::centre_of(yard.mounds[sign.mound]) - Pixel::new(0, rise)).into();
            let first_kind = usize::from(variety(yard.mounds[0], KINDS_OF_PART as u8));
            let kind = (first_kind + sign.mound) % KINDS_OF_PART;
            let part = centred("yard/part", Layer::Front).on_frame(kind as u16);
            look.set_if_neq(Look { hidden: age > SHOWING, ..part });
        }
    }
}

/// The gate swings to behind the hero, and stands open once he has every part.
pub(super) fn show_gate(
    night: Res<Night>,
    robber: Single<&Robber>,
    mut gate: Single<&mut Look, With<Gate>>,
    mut sign: Single<&mut Look, (With<ExitSign>, Without<Gate>)>,
) {
    let is_done = robber.digger.parts_left() == 0;
    let is_near = robber.digger.at.is_within(TILE_PIXELS, Pixel::centre_of(night.0.gate));
    gate.frame = Some((is_done || is_near).into());
    sign.hidden = !is_done;
}
