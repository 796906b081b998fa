//! How the hero and the guards look.

use bevy_ecs::prelude::*;
use surefoot_physics::{Subpixels, TILE_PIXELS};
use surefoot_scene::{Anchor, Glow, Hitbox, Layer, Look, Place};
use surefoot_tick::{Avatar, Tick};

use super::night::Night;
use super::play::Robber;
use crate::digger::HALF_HULL;
use crate::guard::{GRASP, Kind};
use crate::light::{direction, nearest_of};
use crate::pixel::Pixel;
use crate::{Event, Yard};

/// The guard of this number in the yard.
#[derive(Component)]
pub(super) struct OnDuty(usize);

/// The mark over the guard who has caught the hero.
#[derive(Component)]
pub(super) struct Alarm;

/// `sprite`, with its middle on its place.
pub(super) fn centred(sprite: &'static str, layer: Layer) -> Look {
    Look::new(sprite, layer).anchored(Anchor::Centre)
}

pub(super) fn spawn(world: &mut World, yard: &Yard) {
    let square = |half| Hitbox::centred(Subpixels::pixels(2 * half), Subpixels::pixels(2 * half));
    let robber = Robber::entering(yard);
    let place = Place::from(robber.digger.at);
    world.spawn((Avatar, place, hero_look(&robber), square(HALF_HULL), robber));
    for (number, guard) in yard.guards.iter().enumerate() {
        let mut entity = world.spawn((OnDuty(number), Look::default(), square(GRASP - HALF_HULL)));
        if guard.orders.kind == Kind::Constable {
            entity.insert(Glow::default());
        }
    }
    world.spawn((Alarm, Look { hidden: true, ..centred("yard/alert", Layer::Front) }));
}

/// One of `[up, down, right]`, held still unless `walking`.
fn walker(sprites: [&'static str; 3], facing: [i32; 2], walking: bool, layer: Layer) -> Look {
    let sprite = match facing {
        [0, ..0] => sprites[0],
        [0, _] => sprites[1],
        _ => sprites[2],
    };
    Look { flip_x: facing[0] < 0, frame: (!walking).then_some(0), ..centred(sprite, layer) }
}

fn hero_look(robber: &Robber) -> Look {
    let sprite = match robber.event {
        Event::Dug(_) | Event::Unearthed(_) => "digger/dig",
        Event::Caught(_) => "digger/caught",
        Event::Escaped => "digger/idle",
        Event::Waited if robber.facing == [0, 1] => "digger/idle",
        Event::Waited | Event::Walked => {
            let sprites = ["digger/walk/up", "digger/walk/down", "digger/walk/right"];
            return walker(sprites, robber.facing, robber.event == Event::Walked, Layer::Hero);
        }
    };
    Look { flip_x: robber.facing[0] < 0, ..centred(sprite, Layer::Hero) }
}

pub(super) fn pose_hero(hero: Single<(&Robber, &mut Place, &mut Look)>) {
    let (robber, mut place, mut look) = hero.into_inner();
    place.set_if_neq(robber.digger.at.into());
    look.set_if_neq(hero_look(robber));
}

pub(super) fn pose_guards(
    night: Res<Night>,
    tick: Res<Tick>,
    mut guards: Query<(&OnDuty, &mut Place, &mut Look, Option<&mut Glow>)>,
) {
    for (&OnDuty(number), mut place, mut look, glow) in &mut guards {
        let guard = &night.0.guards[number];
        let pose = guard.pose(tick.0);
        let ahead = direction(pose.heading);
        let wanderer = |sprite| Look { flip_x: ahead.x < 0, ..centred(sprite, Layer::Hazards) };
        place.set_if_neq(pose.at.into());
        look.set_if_neq(match guard.orders.kind {
            Kind::Constable => {
                let sprites = ["constable/walk/up", "constable/walk/down", "constable/walk/right"];
                let facing = [[1, 0], [0, 1], [-1, 0], [0, -1]][nearest_of(4, ahead) as usize];
                walker(sprites, facing, pose.walking, Layer::Hazards)
            }
            Kind::Zombie => wanderer("zombie/walk"),
            Kind::Phantom => wanderer("phantom/drift"),
        });
        if let Some((mut glow, cone)) = glow.zip(guard.threat(&night.0.map, pose).cone) {
            glow.set_if_neq(Glow(
                cone.rim.iter().map(|rim| [rim.x as i16, rim.y as i16]).collect(),
            ));
        }
    }
}

pub(super) fn raise_alarm(
    night: Res<Night>,
    tick: Res<Tick>,
    robber: Single<&Robber>,
    alarm: Single<(&mut Place, &mut Look), With<Alarm>>,
) {
    if let Event::Caught(number) = robber.event {
        let (mut place, mut look) = alarm.into_inner();
        *place = (night.0.guards[number].pose(tick.0).at - Pixel::new(0, TILE_PIXELS)).into();
        look.hidden = false;
    }
}
