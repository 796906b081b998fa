//! The camera, the figures, and the pointer to a goal that is out of the picture.

use bevy_ecs::prelude::*;
use surefoot_physics::{TICKS_PER_SECOND, TILE_PIXELS, Ticks};
use surefoot_scene::{Framing, Hud, Layer, Look, Place, Tip};
use surefoot_tick::Tick;

use super::actors::centred;
use super::night::Night;
use super::play::Robber;
use crate::guard::Kind;
use crate::light::nearest_of;
use crate::pixel::Pixel;
use crate::{Event, Yard};

/// A goal this near, in pixels across and down, is in the picture and needs no pointer.
const IN_VIEW: Pixel = Pixel::new(10 * TILE_PIXELS, 5 * TILE_PIXELS);
/// Pixels from the hero to the pointer.
const ORBIT: i32 = 20;
/// Pixels shown above and below the map, so that the display never covers a hero at the fence.
const OVERSCAN: i64 = 28;
/// How long the errand is spelled out at the start.
const BRIEFING: Ticks = Ticks(4 * TICKS_PER_SECOND);

#[derive(Component)]
pub(super) struct Pointer;

pub(super) fn spawn(world: &mut World) {
    world.spawn((Pointer, Look { hidden: true, ..centred("yard/pointer", Layer::Front) }));
}

pub(super) fn point_the_way(
    night: Res<Night>,
    robber: Single<&Robber>,
    pointer: Single<(&mut Place, &mut Look), With<Pointer>>,
) {
    let (yard, digger) = (&night.0, &robber.digger);
    let way_to = |tile| Pixel::centre_of(tile) - digger.at;
    let undug = yard.mounds.iter().zip(digger.left_to_dig).filter(|&(_, left)| left > 0);
    let nearest = undug.map(|(&mound, _)| way_to(mound)).min_by_key(|way| way.length());
    let way = nearest.unwrap_or_else(|| way_to(yard.gate));
    let (mut place, mut look) = pointer.into_inner();
    let is_in_view = way.x.abs() <= IN_VIEW.x && way.y.abs() <= IN_VIEW.y;
    look.hidden = is_in_view || matches!(robber.event, Event::Caught(_));
    look.frame = Some(nearest_of(8, way) as u16);
    *place = (digger.at + way.scaled(ORBIT, way.length().max(1))).into();
}

pub(super) fn inform(
    night: Res<Night>,
    tick: Res<Tick>,
    robber: Single<&Robber>,
    mut framing: ResMut<Framing>,
    mut hud: ResMut<Hud>,
    mut tip: ResMut<Tip>,
) {
    let (yard, digger) = (&night.0, &robber.digger);
    let corner = Pixel::new(yard.map.width, yard.map.height).scaled(TILE_PIXELS, 1);
    let bounds =
        Some([Place::default().offset(0, -OVERSCAN), Place::from(corner).offset(0, OVERSCAN)]);
    *framing = Framing { focus: digger.at.into(), bounds, locked: true };
    let parts = yard.mounds.len();
    hud.figures = vec![("Parts", format!("{}/{parts}", parts - digger.parts_left()))];
    hud.notice = notice(yard, &robber).into();
    tip.text = advice(yard, &robber, tick.0);
    let percent = |left: u16| (u32::from(left) * 100 / u32::from(yard.dig_ticks)) as u8;
    hud.timer = yard.mound_in_reach(digger).map(|mound| percent(digger.left_to_dig[mound]));
}

fn notice(yard: &Yard, robber: &Robber) -> &'static str {
    match robber.event {
        Event::Caught(guard) => match yard.guards[guard].orders.kind {
            Kind::Constable => "A constable caught you",
            Kind::Zombie => "A zombie got you",
            Kind::Phantom => "A phantom touched you",
        },
        Event::Dug(_) => "Digging",
        _ => "",
    }
}

/// What to do next. It goes in the strip above the yard, where it hides no guard.
fn advice(yard: &Yard, robber: &Robber, now: Ticks) -> &'static str {
    let digger = &robber.digger;
    let is_back_early = digger.at.tile() == yard.gate && digger.parts_left() < yard.mounds.len();
    match robber.event {
        Event::Caught(_) | Event::Escaped | Event::Dug(_) => "",
        _ if digger.parts_left() == 0 => "That's all. Back to the gate!",
        _ if yard.mound_in_reach(digger).is_some() => "Stand still, hold jump to dig",
        _ if now < BRIEFING || is_back_early => "Dig up every marked grave",
        _ => "",
    }
}
