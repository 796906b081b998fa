//! Levels drawn in letters: ours, or a legend's.

mod layout;
mod legend;

use std::collections::BTreeMap;

use serde::Deserialize;
use surefoot_files::{FileError, parse_json};
use surefoot_physics::{Goal, Grid, TilePos};

use self::layout::Layout;
pub use self::legend::Legend;
use self::legend::{Mark, Origin};
use crate::import::{Draft, count};
use crate::{Import, Options, Start, Target};

pub(crate) fn read(text: &str, options: &Options) -> Result<Import, FileError> {
    let ours = Legend::ours();
    let legend = match &options.legend {
        Some(legend) if legend.origin == Origin::File || !is_drawn_in(text, &ours) => legend,
        _ => &ours,
    };
    let layout = Layout::of(text, legend)?;
    let mut draft = Draft::new(Grid::new(layout.width(), layout.rows.len())?);
    let (mut exits, mut left_out) = (Vec::new(), BTreeMap::new());
    for (y, &(line, row)) in (0..).zip(&layout.rows) {
        for (x, letter) in (0..).zip(row.chars()) {
            let at = TilePos::new(x, y);
            let here = |error: FileError| error.at(line, layout.indent + x as usize + 1);
            let meaning = legend.get(letter).ok_or_else(|| here(legend.unknown(letter)))?;
            draft.grid.set(at, meaning.tile);
            if let Some(what) = meaning.left_out {
                *left_out.entry(what).or_insert(0) += 1;
            }
            match meaning.mark {
                Some(Mark::Start) if options.start.is_none() => {
                    if let Some(first) = draft.start.replace(at) {
                        let error =
                            FileError::new(format!("a second start; the first is at {first}"));
                        return Err(
                            here(error).help(format!("keep one {letter}, or pass --start X,Y"))
                        );
                    }
                }
                Some(Mark::Exit) => exits.push(at),
                Some(Mark::Marker(marker)) => drop(draft.markers.insert(at, marker)),
                Some(Mark::Start) | None => {}
            }
        }
    }
    match &options.start {
        Some(Start::Tile(at)) => draft.start = Some(*at),
        Some(Start::Object(name)) => return Err(no_objects(name, "--start X,Y")),
        None => {}
    }
    draft.goal = match &options.goal {
        Some(Target::Place(goal)) => Some(goal.clone()),
        Some(Target::Object(name)) => return Err(no_objects(name, "--goal X,Y|right|top")),
        None => (!exits.is_empty()).then_some(Goal::Tiles(exits)),
    };
    draft.notes = layout.notes;
    draft
        .left_out
        .extend(left_out.iter().map(|(what, tiles)| format!("{what} ({})", count(*tiles, "tile"))));
    if legend.origin == Origin::SolidLetters {
        draft.left_out.push("all but the solid letters, enemies and hazards included".into());
    }
    draft.finish(match legend.origin {
        Origin::Ours => "or mark the start with S and the exit with E",
        Origin::File | Origin::SolidLetters => "or tag letters \"start\" and \"exit\" in a legend",
    })
}

#[derive(Deserialize)]
struct Exported {
    mode: Option<String>,
    rows: Vec<String>,
}

/// Reads what `generate --format json` writes.
pub(crate) fn read_json(text: &str, options: &Options) -> Result<Import, FileError> {
    let Exported { mode, rows } = parse_json(text)?;
    read(&rows.join("\n"), options).map_err(|error| match error.place() {
        Some((row, column)) => {
            let of = mode.map(|mode| format!(" of this {mode} level")).unwrap_or_default();
            FileError::new(format!("{} at tile {},{}{of}", error.cause(), column - 1, row - 1))
        }
        None => error,
    })
}

/// Whether the level has empty tiles of `legend`'s, and no letter that it lacks.
fn is_drawn_in(text: &str, legend: &Legend) -> bool {
    Layout::of(text, legend).is_ok_and(|layout| {
        let mut letters = layout.rows.iter().flat_map(|(_, row)| row.chars());
        letters.clone().any(|letter| legend.get(letter) == Some(Default::default()))
            && letters.all(|letter| legend.get(letter).is_some())
    })
}

fn no_objects(name: &str, flag: &str) -> FileError {
    FileError::new(format!("a text level has no object called {name:?}"))
        .help(format!("pass {flag}"))
}
