//! The test for dead ends: from every place to stand, moves lead to one with a known way on.

use surefoot_physics::{Actor, Buttons, Feature, Ticks, TilePos};

use super::way::scene::{Moment, Perch, Scene};

/// The standing places from which no way to the room's start is found. All count, even those that
/// seem out of reach, and the hero holds no key unless it stands behind a door.
pub(crate) fn dead_ends(scene: &Scene, mut leads_on: Vec<Perch>) -> Vec<TilePos> {
    let (room, grid) = (scene.room, scene.grid);
    leads_on.push(Perch::Floor(room.start));
    let mut places: Vec<_> = scene.standing_places().collect();
    places.sort_by_key(|at| (room.start.y - at.y, (room.start.x - at.x).abs()));
    places.retain(|&at| {
        let is_plain = |at: TilePos| grid.feature(at).is_none();
        let walks_on = |side| {
            let beside = at.offset(side, 0);
            leads_on.contains(&Perch::Floor(beside))
                && [at, beside].into_iter().all(|at| is_plain(at) && is_plain(at.offset(0, 1)))
        };
        if leads_on.contains(&Perch::Floor(at)) || walks_on(-1) || walks_on(1) {
            leads_on.push(Perch::Floor(at));
            return false;
        }
        let mut now = Moment { actor: Actor::at(at), tick: Ticks::ZERO };
        let row = room.tiles().filter(|other| other.y == at.y);
        if { row }.any(|other| matches!(grid.feature(other), Some(Feature::Door(_)))) {
            room.locks(grid).for_each(|colour| now.actor.kit.give_key(colour));
        }
        // Where it cannot live, it cannot be stranded.
        if scene.tick(&mut now, Buttons::NONE).is_none() {
            return false;
        }
        let way = scene.way_to(now, room.start.feet(), |stop| {
            leads_on.contains(&stop.perch) || scene.is_out(&stop.moment.actor)
        });
        leads_on.extend(way.is_some().then_some(Perch::Floor(at)));
        way.is_none()
    });
    places
}
