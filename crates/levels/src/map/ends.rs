//! Finds the start, the exits and our own markers among a map's objects.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::{Goal, Grid, TilePos};

use super::Role;
use super::paint::Sighting;
use crate::import::{Draft, MAX_EXITS, count, list};
use crate::{Options, Start, Target};

pub(super) fn place(
    draft: &mut Draft,
    all: &[Sighting],
    options: &Options,
) -> Result<(), FileError> {
    let start_name = if let Some(Start::Object(name)) = &options.start { Some(name) } else { None };
    let goal_name = if let Some(Target::Object(name)) = &options.goal { Some(name) } else { None };
    let starts = matching(all, start_name, Role::Start)?;
    let exits = matching(all, goal_name, Role::Exit)?;
    draft.start = match &options.start {
        Some(Start::Tile(at)) => Some(*at),
        _ => only_start(&starts, &draft.grid)?,
    };
    draft.goal = match &options.goal {
        Some(Target::Place(goal)) => Some(goal.clone()),
        _ => goal_of(&exits, &draft.grid)?,
    };

    let found =
        [("start", &starts, options.start.is_none()), ("exit", &exits, options.goal.is_none())];
    for (what, sightings, _) in found.into_iter().filter(|(.., is_ours_to_find)| *is_ours_to_find) {
        let names: BTreeSet<_> = sightings.iter().map(|it| it.name()).collect();
        if names.iter().any(|name| *name != format!("{what:?}")) {
            draft.notes.push(format!("the {what} is taken from {}", list(names)));
        }
    }

    let mut others = BTreeMap::new();
    for sighting in all {
        let is_picked =
            [start_name, goal_name].iter().flatten().any(|name| sighting.names.includes(name));
        match sighting.role {
            _ if is_picked => {}
            Some(Role::Start | Role::Exit) => {}
            Some(Role::Marker(marker)) => {
                draft.markers.insert(sighting.area.foot(&draft.grid), marker);
            }
            _ => *others.entry(sighting.name()).or_insert(0) += 1,
        }
    }
    draft
        .left_out
        .extend(others.iter().map(|(name, n)| format!("{name} ({})", count(*n, "object"))));
    Ok(())
}

pub(super) fn how_to_mark(all: &[Sighting]) -> String {
    let how = "or add objects called \"start\" and \"exit\"";
    if all.is_empty() {
        how.into()
    } else {
        format!("{how}, or give those flags one of {}", names(all))
    }
}

fn names(all: &[Sighting]) -> String {
    format!("its objects: {}", list(all.iter().map(Sighting::name).collect::<BTreeSet<_>>()))
}

/// The objects called `name`, or without one those that have `role`.
fn matching<'a>(
    all: &'a [Sighting],
    name: Option<&String>,
    role: Role,
) -> Result<Vec<&'a Sighting>, FileError> {
    let Some(name) = name else {
        return Ok(all.iter().filter(|it| it.role == Some(role)).collect());
    };
    let found: Vec<_> = all.iter().filter(|it| it.names.includes(name)).collect();
    if found.is_empty() {
        return Err(
            FileError::new(format!("the map has no object called {name:?}")).help(names(all))
        );
    }
    Ok(found)
}

fn only_start(starts: &[&Sighting], grid: &Grid) -> Result<Option<TilePos>, FileError> {
    let places: BTreeMap<_, _> =
        starts.iter().map(|start| (start.area.foot(grid), start)).collect();
    if places.len() > 1 {
        let found = list(places.iter().map(|(at, start)| format!("{} at {at}", start.name())));
        return Err(FileError::new(format!("the map has {} starts: {found}", places.len()))
            .help("pass --start X,Y or --start NAME"));
    }
    Ok(places.into_keys().next())
}

fn goal_of(exits: &[&Sighting], grid: &Grid) -> Result<Option<Goal>, FileError> {
    let (width, height) = (grid.width(), grid.height());
    let mut tiles = Vec::new();
    for exit in exits {
        let spans = exit.area.spans(grid);
        if exits.len() == 1 && height > 1 && spans == [width - 1..width, 0..height] {
            return Ok(Some(Goal::Right));
        } else if exits.len() == 1 && width > 1 && spans == [0..width, 0..1] {
            return Ok(Some(Goal::Top));
        } else if exit.area.size == [0.0; 2] {
            tiles.push(exit.area.foot(grid));
        } else if spans.iter().any(|span| span.is_empty()) {
            return Err(FileError::new(format!("the exit {} is outside the map", exit.name()))
                .help("pass --goal X,Y|right|top"));
        } else {
            let [columns, rows] = spans;
            let covered = rows.flat_map(|y| columns.clone().map(move |x| TilePos::new(x, y)));
            // One past the limit is enough to be refused.
            tiles.extend(covered.take((MAX_EXITS + 1).saturating_sub(tiles.len())));
        }
    }
    Ok((!tiles.is_empty()).then_some(Goal::Tiles(tiles)))
}

impl Sighting {
    fn name(&self) -> String {
        self.names.quoted().unwrap_or_else(|| "unnamed".into())
    }
}
