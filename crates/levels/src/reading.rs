//! From a file to its levels.

use std::path::Path;

use surefoot_files::{FileError, read_text};
use surefoot_physics::MAX_TILES;

use crate::contents::Contents;
use crate::format::Format;
use crate::import::{Import, Named};
use crate::map::model::Map;
use crate::map::rooms::arrange;
use crate::options::Options;
use crate::wording::list;
use crate::{csv, godot, ldtk, text, tiled};

/// The levels of one file, in its order. There is at least one, and one may fail without the rest.
pub type Levels = Vec<Result<Import, FileError>>;

/// Reads every level of a file.
pub fn read(path: &Path, options: &Options) -> Result<Levels, FileError> {
    parse(&text_of(path)?, path, options)
}

/// Reads a file that holds one level, or the one that [`Options::level_name`] picks.
pub fn read_one(path: &Path, options: &Options) -> Result<Import, FileError> {
    let mut levels = named_levels(&text_of(path)?, path, options)?;
    if levels.len() > 1 {
        let names = list(levels.iter().filter_map(|(name, _)| name.clone()));
        return Err(FileError::new(format!("the file has {} levels: {names}", levels.len()))
            .in_file(path)
            .help("pass --level-name NAME"));
    }
    labelled(path, levels.remove(0))
}

/// Reads every level of `text`. The `path` is named in errors, and files that it refers to lie beside it.
pub fn parse(text: &str, path: &Path, options: &Options) -> Result<Levels, FileError> {
    Ok(named_levels(text, path, options)?.into_iter().map(|level| labelled(path, level)).collect())
}

/// What each map of a file has, whether or not it has a start and a goal.  A text level in our own
/// letters has nothing to list.
pub fn contents(path: &Path, options: &Options) -> Result<Vec<Contents>, FileError> {
    let text = text_of(path)?;
    let listed = Format::of(&text, path, options).and_then(|format| {
        if let (Format::Text, Some(legend)) = (format, &options.legend) {
            return text::contents(&text, legend).map(|only| vec![only]);
        }
        maps(format, &text, path, options)?
            .into_iter()
            .map(|(_, map)| map?.contents(options))
            .collect()
    });
    listed.map_err(|error| error.in_file(path))
}

fn text_of(path: &Path) -> Result<String, FileError> {
    read_text(path).map_err(|error| Format::foreign(path).unwrap_or(error))
}

fn labelled(path: &Path, (name, level): Named<Import>) -> Result<Import, FileError> {
    match (level, name) {
        (Ok(import), name) => Ok(Import { name, ..import }),
        (Err(error), Some(name)) => Err(error.in_file(format!("{}#{name}", path.display()))),
        (Err(error), None) => Err(error.in_file(path)),
    }
}

pub(crate) fn maps(
    format: Format,
    text: &str,
    path: &Path,
    options: &Options,
) -> Result<Vec<Named<Map>>, FileError> {
    let only = match format {
        Format::Text | Format::Rows => return Ok(Vec::new()),
        Format::Ldtk => return arrange(ldtk::read(text, path)?, options),
        Format::World => return arrange(tiled::read_world(text, path)?, options),
        Format::Tiled => tiled::read(text, path),
        Format::Godot => godot::read(text, path, options),
        Format::Csv => csv::read(text, path, options),
    };
    Ok(vec![(None, only)])
}

fn named_levels(
    text: &str,
    path: &Path,
    options: &Options,
) -> Result<Vec<Named<Import>>, FileError> {
    let in_file = |error: FileError| error.in_file(path);
    let or_foreign = |error| Format::foreign(path).unwrap_or(error);
    let format = match Format::of(text, path, options).map_err(or_foreign).map_err(in_file)? {
        Format::Text => return Ok(vec![(None, text::read(text, options).map_err(or_foreign))]),
        Format::Rows => return Ok(vec![(None, text::read_json(text, options))]),
        format => format,
    };
    // All of a file's levels are in memory at once.
    let (mut levels, mut tiles) = (Vec::new(), 0);
    for (name, map) in maps(format, text, path, options).map_err(in_file)? {
        let import = map.map_err(or_foreign).and_then(|map| map.import(options));
        tiles += import.as_ref().map_or(0, |import| import.level.grid.as_slice().len());
        if tiles > 4 * MAX_TILES {
            let error = FileError::new("the project has more than the limit of 64 million tiles");
            return Err(in_file(error.help("pass --level-name NAME to read one level")));
        }
        levels.push((name, import));
    }
    Ok(levels)
}
