//! Worlds: rooms that lie side by side, checked apart or as one level.

use surefoot_files::FileError;
use surefoot_physics::Sky;

use super::cast::Cast;
use super::figure::{Area, Spot, minus, plus};
use super::model::Map;
use super::rulebook::Rulebook;
use crate::import::Named;
use crate::meaning::Role;
use crate::options::{Options, Start, Target};
use crate::wording::list;

/// Rooms are compared in pairs.
const MAX_ROOMS: usize = 4096;

pub(crate) struct Room {
    pub(crate) name: String,
    /// Its place in the file.
    pub(crate) order: usize,
    /// Rooms of different worlds, or of different depths, never meet. `None` meets none.
    pub(crate) plane: Option<String>,
    /// Where it lies in its world, in pixels.
    pub(crate) area: Area,
    pub(crate) map: Result<Map, FileError>,
}

impl Room {
    fn meets(&self, other: &Self) -> bool {
        self.plane.is_some() && self.plane == other.plane && self.area.adjoins(other.area)
    }
}

impl Map {
    pub(crate) fn has_start(&self, options: &Options) -> bool {
        Cast::of(self, Rulebook::new(options)).is_ok_and(|mut cast| {
            let start = Options { start: options.start.clone(), ..Options::default() };
            cast.pick_ends(&start).is_ok()
                && cast.parts.iter().any(|part| {
                    part.tiles.values().chain(&part.objects).any(|it| *it == Some(Role::Start))
                })
        })
    }
}

/// The levels that rooms make. A joined one is named after the room with its start.
pub(crate) fn arrange(
    mut rooms: Vec<Room>,
    options: &Options,
) -> Result<Vec<Named<Map>>, FileError> {
    if rooms.len() > MAX_ROOMS {
        return Err(FileError::new(format!(
            "the file has more than the limit of {MAX_ROOMS} levels"
        )));
    }
    let is_wanted = |room: &Room| {
        options.level_name.as_ref().is_none_or(|it| room.name.eq_ignore_ascii_case(it.trim()))
    };
    if let (Some(wanted), false) = (&options.level_name, rooms.iter().any(is_wanted)) {
        let names = list(rooms.iter().map(|room| room.name.clone()));
        let cause = format!("the project has no level called {wanted:?}");
        return Err(FileError::new(cause).help(format!("its levels: {names}")));
    }
    // A place given in tiles is one in each room, unless the user says otherwise.
    let speaks_of_rooms = options.level_name.is_some()
        || matches!(options.start, Some(Start::Tile(_)))
        || matches!(options.goal, Some(Target::Place(_)));
    let mut levels = Vec::new();
    while !rooms.is_empty() {
        let mut group = vec![rooms.remove(0)];
        for next in 0.. {
            let Some(room) = group.get(next) else { break };
            let met: Vec<_> = rooms.extract_if(.., |other| room.meets(other)).collect();
            group.extend(met);
        }
        let has_start = |room: &Room| room.map.as_ref().is_ok_and(|map| map.has_start(options));
        let starts = || group.iter().filter(|room| has_start(room));
        let is_one = group.len() > 1
            && options.joins_rooms.unwrap_or_else(|| !speaks_of_rooms && starts().count() == 1);
        if is_one && group.iter().any(is_wanted) {
            let name = starts().next().unwrap_or(&group[0]).name.clone();
            levels.push((group.iter().map(|room| room.order).min(), Some(name), join(group)));
        } else if !is_one {
            let areas: Vec<_> = group.iter().map(|room| room.area).collect();
            for Room { name, area, map, order, .. } in group.into_iter().filter(is_wanted) {
                let beside = areas.iter().filter(|other| **other != area && other.adjoins(area));
                let neighbours = beside.map(|other| other.moved(minus([0.0; 2], area.corner)));
                let neighbours =
                    neighbours.filter(|_| options.joins_rooms != Some(false)).collect();
                levels.push((Some(order), Some(name), map.map(|map| Map { neighbours, ..map })));
            }
        }
    }
    levels.sort_by_key(|(order, ..)| *order);
    let is_one_of_several = levels.len() > 1;
    Ok(levels
        .into_iter()
        .map(|(_, name, map)| (name, map.map(|map| Map { is_one_of_several, ..map })))
        .collect())
}

fn join(rooms: Vec<Room>) -> Result<Map, FileError> {
    let corners = rooms.iter().flat_map(|room| [room.area.corner, room.area.end()]);
    let names = list(rooms.iter().map(|room| room.name.clone()));
    let mut world = Map { bounds: Area::around(corners), sky: Some(Sky::Closed), ..Map::default() };
    world.notes.push(format!("these rooms are checked as one level: {names}"));
    for Room { area, map, .. } in rooms {
        let (mut map, corner): (Map, Spot) = (map?, area.corner);
        map.layers.iter_mut().for_each(|layer| layer.offset = plus(layer.offset, corner));
        world.layers.append(&mut map.layers);
        for (all, own) in [(&mut world.left_out, map.left_out), (&mut world.notes, map.notes)] {
            let new: Vec<_> = own.into_iter().filter(|it| !all.contains(it)).collect();
            all.extend(new);
        }
        world.declared = map.declared;
        world.rooms.push(area);
    }
    Ok(world)
}
