//! Furnishing a world's rooms, and passing from one to the next.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::worlds::Room;
use surefoot_physics::{Body, Grid, Hero, Kit, Physics};
use surefoot_scene::{Cue, CueKind};
use surefoot_tick::Tick;

use super::{flood, foes, gems};
use crate::climb::Climb;
use crate::floors::Floors;
use crate::hero::{self, Condition, Refuge};

/// Begins play in `floors`, whose tiles are `grid`.
pub(crate) fn open(climb: &Climb, grid: Grid, floors: Floors, world: &mut World) {
    world.insert_resource(floors.here().world.hero(world.resource()).physics());
    world.insert_resource(climb.clone());
    world.insert_resource(grid);
    hero::spawn(climb, world).insert(Kit::default());
    floors.rooms.iter().for_each(|room| furnish(room, world));
    flood::spawn(world);
    world.insert_resource(floors);
}

pub(crate) fn furnish(room: &Room, world: &mut World) {
    foes::spawn(room, world);
    gems::spawn(room, world);
}

/// Makes the next room's hatch the safe place, once the hero stands on it.
pub(crate) fn enter(
    avatar: Single<(&Body, &mut Kit, &mut Refuge, &Condition)>,
    (hero, grid, tick): (Res<Hero>, Res<Grid>, Res<Tick>),
    (mut floors, mut physics): (ResMut<Floors>, ResMut<Physics>),
    mut cues: MessageWriter<Cue>,
) {
    let (body, mut kit, mut refuge, condition) = avatar.into_inner();
    let is_in = floors.rooms.get(floors.reached + 1).is_some_and(|next| next.is_reached_by(body));
    if !is_in || matches!(condition, Condition::Stunned(..)) {
        return;
    }
    (floors.reached, floors.since) = (floors.reached + 1, tick.0);
    refuge.0 = floors.here().start;
    physics.set_if_neq(floors.here().world.hero(&hero).physics());
    // Colours come round again, so the doors in sight are shut afresh.
    let in_sight = floors.rooms.iter().skip(floors.reached).take(2);
    in_sight.flat_map(|room| room.locks(&grid)).for_each(|colour| kit.take_key(colour));
    cues.write(Cue::new(CueKind::Checkpoint, refuge.0.feet()));
}
