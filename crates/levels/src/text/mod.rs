//! Levels drawn in letters: ours, or a legend's.

mod layout;

use std::collections::BTreeMap;

use serde::Deserialize;
use surefoot_files::{FileError, parse_json};
use surefoot_physics::{Goal, Grid, Level, TilePos};

use self::layout::Layout;
use crate::contents::{Contents, Entry, Reading};
use crate::import::{Draft, Import};
use crate::legend::{Legend, Letter, Origin, squeezed};
use crate::map::place_fittings;
use crate::meaning::{PRIZES, Pattern, Role, has_word};
use crate::options::{Options, Start, Target};
use crate::wording::count;

pub(crate) fn read(text: &str, options: &Options) -> Result<Import, FileError> {
    let mut legend = match &options.legend {
        Some(legend) if legend.origin == Origin::File || !is_drawn_in(text, &Legend::plain()) => {
            legend.clone()
        }
        _ => Legend::ours(),
    };
    let layout = Layout::of(text, &legend)?;
    let rules_used = apply(&mut legend, options)?;
    let mut draft = Draft::new(Grid::new(layout.width(), layout.rows.len())?);
    let (mut exits, mut fittings, mut left_out) = (Vec::new(), Vec::new(), BTreeMap::new());
    for (y, &(line, row)) in (0..).zip(&layout.rows) {
        for (x, letter) in (0..).zip(row.chars()) {
            let at = TilePos::new(x, y);
            let here = |error: FileError| error.at(line, layout.indent + x as usize + 1);
            let meaning = legend.get(letter).ok_or_else(|| here(legend.unknown(letter)))?;
            match meaning.role {
                Some(Role::Terrain(tile)) => draft.grid.set(at, tile),
                Some(Role::Feature(feature)) => draft.grid.set_feature(at, feature),
                Some(role) => fittings.push((at, role, &*meaning.named_by)),
                None => {}
            }
            meaning.doubt.iter().for_each(|doubt| draft.doubts.add(doubt, [at]));
            meaning.left_out.into_iter().for_each(|what| *left_out.entry(what).or_insert(0) += 1);
            match meaning.mark {
                Some(Role::Start) if !matches!(options.start, Some(Start::Tile(_))) => {
                    if let Some(first) = draft.start.replace(at) {
                        let error =
                            FileError::new(format!("a second start; the first is at {first}"));
                        return Err(
                            here(error).help(format!("keep one {letter}, or pass --start X,Y"))
                        );
                    }
                }
                Some(Role::Exit) => exits.push(at),
                Some(Role::Marker(marker)) => drop(draft.markers.insert(at, marker)),
                _ => {}
            }
        }
    }
    if legend.origin == Origin::Ours && !fittings.is_empty() {
        // Lifts and their tracks are drawn across several tiles.
        draft.grid =
            Level::from_rows(&layout.rows, Some(TilePos::default()), Some(Goal::Right))?.grid;
    } else {
        draft = place_fittings(draft, &fittings)?;
    }
    if let Some(Start::Tile(at)) = &options.start {
        draft.start = Some(*at);
    }
    if options.goal_name().is_some_and(|(_, is_all)| is_all) {
        draft.to_collect = exits.iter().map(|&at| vec![at]).collect();
    }
    draft.goal = match &options.goal {
        Some(Target::Place(goal)) => Some(goal.clone()),
        _ => (!exits.is_empty()).then_some(Goal::Tiles(exits)),
    };
    draft.notes.extend(layout.notes);
    draft.rules_used = rules_used;
    draft
        .left_out
        .extend(left_out.iter().map(|(what, tiles)| format!("{what} ({})", count(*tiles, "tile"))));
    if legend.origin == Origin::SolidLetters {
        draft.left_out.push("all but the solid letters, enemies and hazards included".into());
    }
    draft.finish(options, match legend.origin {
        Origin::Ours => "or mark the start with S and the exit with E",
        Origin::File | Origin::SolidLetters => {
            "or tag letters \"start\" and \"exit\" in a legend, or give those flags one of its tags"
        }
    })
}

/// The tags that a level drawn in a legend's letters has and that a project file may want to name.
pub(crate) fn contents(text: &str, legend: &Legend) -> Result<Contents, FileError> {
    let mut tally = BTreeMap::new();
    for letter in Layout::of(text, legend)?.rows.iter().flat_map(|(_, row)| row.chars()) {
        *tally.entry(letter).or_insert(0) += 1;
    }
    let entry = |(key, count): (char, usize)| {
        let letter = legend.get(key)?;
        let prize = letter.tags.iter().find(|tag| has_word(tag, PRIZES));
        let (name, reading) = match (letter.mark, prize) {
            (Some(Role::Start), _) => (None, Reading::Start),
            (Some(Role::Exit), _) => (None, Reading::Exit),
            (_, Some(_)) => (prize.cloned(), Reading::Prize),
            _ => letter.doubt.as_ref().map(|_| (None, Reading::Unknown))?,
        };
        Some(Entry {
            name: name.unwrap_or_else(|| format!("tile:{key}")),
            reading,
            is_guess: false,
            count,
        })
    };
    Ok(Contents { tile_size: None, entries: tally.into_iter().filter_map(entry).collect() })
}

/// Changes the letters that the user's rules, start and goal name: by a tag, or as `tile:X`.
/// Returns the rules that named any.
fn apply(legend: &mut Legend, options: &Options) -> Result<Vec<String>, FileError> {
    let is_named = |name: &str, key: char, letter: &Letter| {
        Pattern::letter(name) == Some(key) || letter.tags.contains(&squeezed(name))
    };
    let (mut used, is_a_file) = (Vec::new(), legend.origin == Origin::File);
    // The first rule that fits counts, so it comes last.
    for rule in options.all_rules().iter().rev().filter(|_| is_a_file) {
        for (_, letter) in legend.letters_mut().filter(|(key, it)| is_named(&rule.name, **key, it))
        {
            let by_tag = Pattern::letter(&rule.name).is_none();
            (letter.role, letter.doubt) = match rule.meaning.0 {
                // To ignore a tag leaves the letter what its other tags make it.
                Role::Scenery if by_tag && letter.doubt.is_some() => (letter.role, None),
                Role::Scenery => (None, None),
                role => (Some(role), None),
            };
            letter.named_by.clone_from(&rule.name);
            used.push(rule.name.clone());
        }
    }
    let goal_name = options.goal_name().map(|(name, _)| name);
    let ends = [
        (Role::Start, options.start_name(), "--start X,Y"),
        (Role::Exit, goal_name, "--goal X,Y|right|top"),
    ];
    for (role, name, flag) in ends {
        let Some(name) = name else { continue };
        let mut is_found = false;
        for (&key, letter) in legend.letters_mut() {
            let fits = is_named(name, key, letter);
            is_found |= fits;
            letter.mark = if fits { Some(role) } else { letter.mark.filter(|&mark| mark != role) };
            if fits && letter.doubt.is_some() {
                // A door that is the goal is there to be entered.
                (letter.role, letter.doubt) = (None, None);
            }
        }
        if !is_found {
            return Err(FileError::new(format!("a text level has no object called {name:?}"))
                .help(format!("pass {flag}, a tag of the legend, or a letter as tile:G")));
        }
    }
    Ok(used)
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
        letters.clone().any(|letter| legend.get(letter).is_some_and(Letter::is_blank))
            && letters.all(|letter| legend.get(letter).is_some())
    })
}
