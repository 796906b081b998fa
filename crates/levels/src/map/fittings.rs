//! Things whose place in the grid depends on what lies around them: slopes, springs, keys and doors.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::{Colour, Feature, Quarters, TILE_PIXELS, Tile, TilePos, Tiles};

use super::canvas::Canvas;
use super::figure::{Area, SLIVER, tiles_of};
use super::frame::Frame;
use super::model::Map;
use super::names::Names;
use super::thing::Thing;
use crate::import::Draft;
use crate::meaning::{COLOURS, Role, SOLID, Tint};
use crate::unknown::{Doubt, Might};

/// Properties of a door that leads somewhere, and so bars nothing.
const DESTINATION: &str =
    "to level target destination dest map scene nextlevel nextscene targetlevel room";
/// The longest slope that is spread over a run of tiles.
const LONGEST_SLOPE: usize = 4;

/// Places the tiles of a text level whose roles are neither plain tiles nor features.
pub(crate) fn place_fittings(
    mut draft: Draft,
    tiles: &[(TilePos, Role, &str)],
) -> Result<Draft, FileError> {
    let (mut canvas, names) = (Canvas::new(draft.grid), Names::default());
    canvas.doubts = draft.doubts;
    let mut things = Vec::new();
    for &(at, role, name) in tiles {
        let area = Area { corner: [at.x, at.y].map(f64::from), size: [1.0; 2] };
        match role {
            Role::Slope | Role::Key(_) | Role::Door(_) => {
                things.push(Thing { name, names: &names, role, area })
            }
            _ => {
                let what = format!("tiles tagged {name:?}, which a text level cannot model");
                let might = if role == Role::Unknown { Might::DoAnything } else { Might::Carry };
                canvas.doubts.add(&Doubt::about(might, what, name, "ignore"), [at]);
            }
        }
    }
    place(&mut canvas, &things)?;
    draft.notes.extend(canvas.notes);
    Ok(Draft { grid: canvas.grid, doubts: canvas.doubts, ..draft })
}

pub(super) fn place(canvas: &mut Canvas, things: &[Thing]) -> Result<(), FileError> {
    place_slopes(canvas, things.iter().filter(|thing| thing.role == Role::Slope))?;
    let colours = colours(things);
    let mut doors = BTreeMap::<_, Vec<Area>>::new();
    for thing in things {
        let (name, area) = (thing.name, thing.area);
        let doubt = |might, what: &str| {
            Doubt::about(might, format!("the door {name:?}, {what}"), name, "solid")
        };
        match thing.role {
            Role::Feature(spring) => {
                let ([columns, _], row) = (area.spans(&canvas.grid), area.foot(&canvas.grid).y);
                canvas.spend(columns.len())?;
                columns.for_each(|x| canvas.put(TilePos::new(x, row), spring.tile(), Some(spring)));
            }
            Role::Key(tint) => {
                let Some(&colour) = colours.get(&tint) else { continue };
                let middle = Area { corner: area.centre(), size: [0.0; 2] }.foot(&canvas.grid);
                canvas.put(middle, Tile::Empty, Some(Feature::Key(colour)));
            }
            Role::Door(_) if thing.names.property(DESTINATION).is_some() => {
                let what = format!("the door {name:?}, which leads somewhere else");
                canvas.doubt(&Doubt::about(Might::Help, what, name, "ignore"), area)?;
            }
            // Only an exit that is locked comes here.
            Role::Door(_) | Role::Exit => {
                let tint =
                    if let Role::Door(tint) = thing.role { tint } else { thing.names.tint() };
                // A door of no colour takes the only key that there is.
                let only = colours.values().next().filter(|_| tint == 0 && colours.len() == 1);
                let Some(&colour) = colours.get(&tint).or(only) else {
                    canvas.doubt(&doubt(Might::DoAnything, "for which no key is known"), area)?;
                    continue;
                };
                canvas.fill(area, Tile::Solid, Some(Feature::Door(colour)))?;
                let known = doors.entry(colour as usize).or_default();
                if known.last().is_some_and(|last| !last.adjoins(area)) {
                    canvas
                        .notes
                        .insert("a key is never used up: it opens every door of its colour".into());
                }
                known.push(area);
            }
            _ => {}
        }
    }
    if doors.is_empty() && !colours.is_empty() {
        canvas.notes.insert("no door is known to need the key, so the proof may leave it".into());
    }
    Ok(())
}

/// The physics' colour for each tint of key: its own if it has one, and otherwise one that is free.
fn colours(things: &[Thing]) -> BTreeMap<Tint, Colour> {
    let tint = |thing: &Thing| if let Role::Key(tint) = thing.role { Some(tint) } else { None };
    let tints: BTreeSet<Tint> = things.iter().filter_map(tint).collect();
    let mut free = (1..).zip(COLOURS).filter(|(tint, _)| !tints.contains(tint)).map(|(_, it)| it);
    let own = |tint: Tint| COLOURS.get(usize::from(tint.checked_sub(1)?)).copied();
    tints.iter().filter_map(|&tint| Some((tint, own(tint).or_else(|| free.next())?))).collect()
}

/// A slope that has only its name rises towards the ground beside it, or the next slope up.
fn place_slopes<'a>(
    canvas: &mut Canvas,
    slopes: impl Iterator<Item = &'a Thing<'a>>,
) -> Result<(), FileError> {
    let mut tiles = BTreeMap::new();
    for slope in slopes {
        let [columns, rows] = slope.area.spans(&canvas.grid);
        canvas.spend(16 * columns.len().max(1) * rows.len())?;
        tiles.extend(tiles_of([columns, rows]).map(|at| ((at.y, at.x), slope.name)));
    }
    let is_slope = |at: TilePos| tiles.contains_key(&(at.y, at.x));
    let tiles: Vec<_> = tiles.iter().map(|(&(y, x), &name)| (TilePos::new(x, y), name)).collect();
    let is_ground = |at| canvas.grid.contains(at) && canvas.grid.tile(at).is_solid();
    let runs = tiles.chunk_by(|(a, _), (b, _)| a.offset(1, 0) == *b).map(|run| {
        let (first, last) = (run[0].0, run[run.len() - 1].0);
        let rises_to = |at: TilePos| is_ground(at) || is_slope(at.offset(0, -1));
        (run, rises_to(first.offset(-1, 0)), rises_to(last.offset(1, 0)))
    });
    for (run, on_left, on_right) in runs.collect::<Vec<_>>() {
        let height = |step: usize| (step * TILE_PIXELS as usize / run.len()) as u8;
        for (step, &(at, name)) in run.iter().enumerate() {
            if on_left == on_right || run.len() > LONGEST_SLOPE {
                let what =
                    format!("the slope {name:?}, taken as a block since nothing tells its shape");
                canvas.doubts.add(&Doubt::about(Might::Help, what, name, "slope 0 1"), [at]);
                canvas.put(at, Tile::Solid, None);
                continue;
            }
            let steps =
                if on_right { [step, step + 1] } else { [run.len() - step, run.len() - step - 1] };
            let slope = Feature::Slope { left: height(steps[0]), right: height(steps[1]) };
            canvas.put(at, slope.tile(), Some(slope));
        }
    }
    Ok(())
}

/// What a conveyor is painted as, and the doubt that is left if nothing tells its direction.
pub(super) fn belt(thing: &Thing) -> (Role, Option<Doubt>) {
    let (names, name) = (thing.names, thing.name);
    let says = |word| {
        names.has_word(word)
            || names.text("direction dir").is_some_and(|it| it.eq_ignore_ascii_case(word))
    };
    let way = match names.number("speed") {
        _ if says("left") => "conveyor_left",
        _ if says("right") => "conveyor_right",
        Some(speed) if speed < 0.0 => "conveyor_left",
        Some(speed) if speed > 0.0 => "conveyor_right",
        _ => "",
    };
    let what = format!("the conveyor {name:?}, whose direction is not known");
    match Role::of_feature_name(way) {
        Some(role) => (role, None),
        None => (SOLID, Some(Doubt::about(Might::DoAnything, what, name, "conveyor 3"))),
    }
}

/// Fills what lies between a world's rooms, and marks the ways into rooms that are left out.
pub(super) fn wall_in(canvas: &mut Canvas, map: &Map, frame: Frame) -> Result<(), FileError> {
    for &neighbour in &map.neighbours {
        let border = tiles_of(frame.area(neighbour).grown(2.0 * SLIVER).touched(&canvas.grid));
        let open: Vec<_> = border.filter(|&at| canvas.grid.tile(at) != Tile::Solid).collect();
        canvas.spend(open.len())?;
        let doubt = Doubt::new(Might::Help, "the way into a neighbouring room", "--rooms joined");
        canvas.doubts.add(&doubt, open);
    }
    if map.rooms.is_empty() {
        return Ok(());
    }
    let width = canvas.grid.width();
    let index = |at: TilePos| (at.y * width + at.x) as usize;
    let mut is_room = vec![false; canvas.grid.as_slice().len()];
    for &room in &map.rooms {
        let [columns, rows] = frame.area(room).spans(&canvas.grid);
        canvas.spend(columns.len().max(1) * rows.len())?;
        tiles_of([columns, rows]).for_each(|at| is_room[index(at)] = true);
    }
    for at in canvas.grid.positions().filter(|&at| !is_room[index(at)]) {
        let above = at.offset(0, -1);
        // Falling out of a room kills, as falling out of a level does.
        if at.y > 0 && is_room[index(above)] && canvas.grid.tile(above) != Tile::Solid {
            canvas.grid.set_feature(at, Feature::Hazard(Quarters::FULL));
        } else {
            canvas.grid.set(at, Tile::Solid);
        }
    }
    Ok(())
}
