//! An audit's and the inspector's look at a world's tower.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::worlds::{Room, flaws, way_on};
use surefoot_game::{Findings, Survey, Task};
use surefoot_physics::{Actor, Grid, Hero, Inputs, Level, Ticks};
use surefoot_reachability::HeroProver;

use super::diagram;
use crate::survey;

pub(crate) fn examine(rooms: &[Room], grid: &Grid, hero: &Hero) -> Findings {
    let mut findings = Findings::default();
    for room in rooms {
        let (flaws, at) = (flaws(room, grid, hero), room.start);
        findings.softlocks += flaws.dead_ends.len() as u32;
        let needless =
            flaws.needless.map(|idea| format!("the chunk at {at} does not need its {idea}"));
        let lost = flaws.lost_gems.iter().map(|gem| format!("the gem at {gem} is out of reach"));
        let is_unsafe = flaws.is_start_unsafe.then(|| format!("the safe place {at} is not safe"));
        findings.faults.extend(needless.into_iter().chain(lost).chain(is_unsafe));
    }
    findings
}

pub(crate) fn survey(level: Arc<Level>, rooms: Arc<[Room]>, world: &World) -> Task<Survey> {
    let hero = world.resource::<Hero>().clone();
    // A tower that passes through the spire is judged with the spire's moves throughout.
    let moves = rooms.iter().map(|room| room.world.hero(&hero));
    let ablest = moves.max_by(|one, other| one.dash_distance.total_cmp(&other.dash_distance));
    let prover = HeroProver::of(world).for_hero(ablest.as_ref().unwrap_or(&hero));
    survey::begin(level.clone(), prover, world, move |_| {
        let way = way_past_foes(&rooms, &level, &hero);
        survey::Extras { past_enemies: Some(way), overlays: diagram::overlays(&rooms).into() }
    })
}

fn way_past_foes(rooms: &[Room], level: &Level, hero: &Hero) -> Option<Inputs> {
    let (mut actor, mut whole) = (Actor::at(level.start), Inputs::default());
    let mut tick = Ticks::ZERO;
    for room in rooms.iter().filter(|room| *room.rows().start() <= level.start.y) {
        room.locks(&level.grid).for_each(|colour| actor.kit.take_key(colour));
        let way = way_on(room, &level.grid, hero, actor, tick)?;
        let physics = room.world.hero(hero).physics();
        way.iter().for_each(|buttons| _ = physics.act(&mut actor, buttons, &level.grid));
        tick += way.ticks();
        whole.extend(way.iter());
    }
    level.is_goal(hero.physics().hull(&actor.body)).then_some(whole)
}
