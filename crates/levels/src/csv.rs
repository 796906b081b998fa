//! Grids of numbers: one file, or one file for each layer.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use surefoot_files::FileError;
use surefoot_physics::{Grid, MAX_TILES};

use crate::map::figure::Area;
use crate::map::model::{Layer, Map, NUMBER_BITS, Palette, Patch, TileSet};
use crate::map::names::Names;
use crate::meaning::{Number, Pattern, Role, SOLID};
use crate::options::Options;
use crate::paths::{extension, folder_of, names_beside, read_linked, stem};
use crate::wording::{count, list};

/// In the order in which they are looked for. Without any, numbers stand between spaces.
const SEPARATORS: [char; 4] = [';', '\t', '|', ','];
const MAX_LAYERS: usize = 256;

/// One file's numbers, each one more than is written. 0 is a blank or a negative number.
struct Table {
    width: usize,
    cells: Vec<u32>,
    /// Whether it has a way other than 0 to say "nothing here".
    has_gaps: bool,
    notes: Vec<String>,
}

fn fields(line: &str, separator: Option<char>) -> impl Iterator<Item = &str> {
    let split =
        line.split(move |it: char| separator.map_or(it.is_whitespace(), |known| it == known));
    split
        .filter(move |field| separator.is_some() || !field.is_empty())
        .map(|field| field.trim().trim_matches(['"', '\'']).trim())
}

/// A field as a cell. Tiled writes a flipped tile as a large number of either sign.
fn cell(field: &str) -> Option<u32> {
    // Spreadsheets and numeric libraries write whole numbers as 3,0 or 3.0e+00.
    let spelled = || {
        let number = field.replace('−', "-").replace(',', ".").parse::<f64>().ok();
        number.filter(|it| it.fract() == 0.0).map(|it| it as i64)
    };
    let number = if field.is_empty() { -1 } else { field.parse().ok().or_else(spelled)? };
    let bits = match number {
        -0xffff..0 => return Some(0),
        ..0 => i32::try_from(number).ok()?.cast_unsigned(),
        _ => u32::try_from(number).ok()?,
    };
    (bits & NUMBER_BITS < NUMBER_BITS).then(|| bits + 1)
}

fn separator(text: &str) -> Option<char> {
    let is_row = |line: &&str| {
        line.matches(|it: char| it.is_ascii_digit()).count()
            > line.matches(char::is_alphabetic).count()
    };
    let sample: Vec<_> = text.lines().filter(is_row).take(16).collect();
    let rows_with =
        |separator: &char| sample.iter().filter(|row| row.trim().contains(*separator)).count();
    SEPARATORS.into_iter().find(|separator| rows_with(separator) * 2 > sample.len())
}

/// Whether a line is surely a row: mostly numbers, so that a slip in it is reported.
fn is_row(line: &str, separator: Option<char>) -> bool {
    let (mut numbers, mut words) = (0, 0);
    for field in fields(line, separator).filter(|field| !field.is_empty()) {
        *(if cell(field).is_some() { &mut numbers } else { &mut words }) += 1;
    }
    numbers > words
}

/// Whether a text is, but for a title, rows of several numbers.
pub(crate) fn is_grid(text: &str) -> bool {
    let separator = separator(text);
    let lines: Vec<_> =
        text.lines().filter(|line| line.contains(char::is_alphanumeric)).take(16).collect();
    let is_numbers = |line: &&&str| {
        fields(line, separator).nth(1).is_some()
            && fields(line, separator).all(|it| cell(it).is_some())
    };
    lines.iter().filter(is_numbers).count() * 2 > lines.len()
}

impl Table {
    fn parse(text: &str) -> Result<Self, FileError> {
        let separator = separator(text);
        let is_blank_row = |line: &str| {
            separator.is_some_and(|it| line.contains(it))
                && fields(line, separator).all(str::is_empty)
        };
        let lines = || {
            (1..)
                .zip(text.lines())
                .filter(|(_, line)| !line.trim().is_empty() || is_blank_row(line))
        };
        let drawn = || lines().filter(|(_, line)| is_row(line, separator));
        let (Some((first, _)), Some((last, _))) = (drawn().next(), drawn().last()) else {
            return Err(FileError::new("the file has no rows of numbers")
                .help("a CSV level has one whole number for each tile"));
        };
        // Many exporters end each row with a separator.
        let length = |line| {
            fields(line, separator)
                .enumerate()
                .filter(|(_, it)| !it.is_empty())
                .last()
                .map_or(0, |(at, _)| at + 1)
        };
        let width = drawn().map(|(_, line)| length(line)).max().unwrap_or(0);
        let has_blanks =
            drawn().any(|(_, line)| fields(line, separator).take(length(line)).any(str::is_empty));
        // Where a blank is a tile, a line of blanks is a row.
        let is_inside = |&(number, line): &(usize, &str)| match is_blank_row(line) {
            true => has_blanks,
            false if line.trim_start().starts_with('#') => is_row(line, separator),
            false => (first..=last).contains(&number),
        };
        let height = lines().filter(is_inside).count();
        Grid::new(width, height)?;
        let mut table = Self {
            width,
            cells: Vec::with_capacity(width * height),
            has_gaps: false,
            notes: Vec::new(),
        };
        let mut short = 0;
        for (number, line) in lines().filter(is_inside) {
            let end = table.cells.len() + width;
            for field in fields(line, separator).take(width) {
                let column =
                    || line[..field.as_ptr().addr() - line.as_ptr().addr()].chars().count() + 1;
                let cell = cell(field).ok_or_else(|| {
                    FileError::new(format!("{:?} is not a tile's number", format!("{field:.20}")))
                        .at(number, column())
                        .help("a CSV level has one whole number for each tile")
                })?;
                table.has_gaps |= cell == 0 && (has_blanks || !field.is_empty());
                table.cells.push(cell);
            }
            short += usize::from(length(line) < width && !has_blanks);
            table.cells.resize(end, 0);
        }
        let heading = &table.cells[..width];
        if width > 4
            && heading[1..].windows(2).all(|pair| pair[1] == pair[0] + 1)
            && heading[1] <= 3
        {
            table
                .notes
                .push(format!("line {first} counts up like a heading, but is read as tiles"));
        }
        let skipped: Vec<_> = lines()
            .filter(|it| !is_inside(it) && !is_blank_row(it.1))
            .map(|(number, _)| number)
            .collect();
        if !skipped.is_empty() {
            table.notes.push(format!(
                "skipped as a title or comment: line {}",
                list(skipped.iter().map(usize::to_string))
            ));
        }
        table.notes.extend(
            (short > 0)
                .then(|| format!("{} filled up with empty tiles", count(short, "short row"))),
        );
        Ok(table)
    }
}

/// The files of a level that has one for each layer, with the layers' names. The ground is first.
///
/// They share all of their names but the layer's, as in `cave_ground.csv` and `cave_spikes.csv`.
pub(crate) fn layer_files(path: &Path, options: &Options) -> Vec<(String, PathBuf)> {
    let own = path.file_name().unwrap_or_default().to_string_lossy();
    let names: Vec<_> = names_beside(path)
        .into_iter()
        .filter(|name| extension(Path::new(name)) == extension(path))
        .collect();
    let solids: Vec<_> = options
        .all_rules()
        .into_iter()
        .filter(|it| it.meaning.0 == SOLID)
        .map(|it| Pattern::new(&it.name))
        .collect();
    let is_ground = |layer: &str| {
        !layer.contains(|it: char| it.is_ascii_digit())
            && Role::of_name(layer).is_some_and(Role::is_solid)
            || solids.iter().any(|it| !it.has_numbers() && it.fits(layer))
    };
    let prefix_of = |name: &str| stem(name).rfind(['_', '-', '.', ' ']).map_or(0, |at| at + 1);
    let related = names.iter().filter(|name| own.starts_with(&name[..prefix_of(name)]));
    let grounds = related.filter(|name| is_ground(&stem(name)[prefix_of(name)..]));
    let Some(ground) = grounds.rev().max_by_key(|name| prefix_of(name)) else { return Vec::new() };
    let prefix = &ground[..prefix_of(ground)];
    // `cave_2_ground.csv` is of another level than `cave_ground.csv`.
    let is_layer = |name: &&String| {
        let layer = stem(name).strip_prefix(prefix);
        layer.is_some_and(|it| !it.is_empty() && !it.starts_with(|it: char| it.is_ascii_digit()))
            && (!prefix.is_empty()
                || Role::of_name(stem(name)).is_some()
                    && !name.contains(|it: char| it.is_ascii_digit()))
    };
    let others = names.iter().filter(is_layer).filter(|name| *name != ground);
    let files: Vec<_> = [ground].into_iter().chain(others).take(MAX_LAYERS).collect();
    if files.len() < 2 || !files.iter().any(|name| **name == own) {
        return Vec::new();
    }
    files
        .into_iter()
        .map(|name| (stem(name)[prefix.len()..].into(), folder_of(path).join(name)))
        .collect()
}

pub(crate) fn read(text: &str, path: &Path, options: &Options) -> Result<Map, FileError> {
    let (mut tables, mut cells) = (Vec::new(), 0);
    for (name, file) in layer_files(path, options) {
        let is_given = file.file_name() == path.file_name();
        let own = if is_given { text.to_owned() } else { read_linked(&file)? };
        let table = Table::parse(&own).map_err(|error| error.in_file(&file))?;
        cells += table.cells.len();
        if cells > MAX_TILES {
            return Err(FileError::new("the layers are past the limit of 16 million tiles"));
        }
        tables.push((name, table));
    }
    let mut map = Map::default();
    if tables.is_empty() {
        tables.push((String::new(), Table::parse(text)?));
    } else {
        map.notes.push(format!(
            "each layer is a file: {}",
            list(tables.iter().map(|(name, _)| format!("{name:?}")))
        ));
    }
    let rules = options.all_rules().into_iter().map(|rule| rule.name);
    let ends = options
        .start_name()
        .into_iter()
        .chain(options.goal_name().map(|(name, _)| name))
        .map(str::to_owned);
    let is_zero = |pattern: Pattern| {
        tables
            .iter()
            .any(|(layer, _)| pattern.fits_number(Number { in_map: 0, in_set: Some((layer, 0)) }))
    };
    let names_zero = rules.chain(ends).map(|name| Pattern::new(&name)).any(is_zero);
    let is_zero_empty = !names_zero && tables.iter().all(|(_, table)| !table.has_gaps);

    let mut size = [0, 0];
    for (name, Table { width, mut cells, notes, .. }) in tables {
        size = [size[0].max(width), size[1].max(cells.len() / width)];
        cells.iter_mut().filter(|cell| is_zero_empty && **cell == 1).for_each(|cell| *cell = 0);
        let (names, patches) =
            (Names::new(&name, []), vec![Patch { corner: [0, 0], width, cells }]);
        let tile_size =
            options.tile_size.map_or([1.0; 2], |size| size.map(|side| side.max(1).into()));
        // Each layer counts its own tiles, so `player:0` names one.
        let sets = [(1, TileSet { name, ..TileSet::default() })].into();
        let palette = Rc::new(Palette { sets, shift: 1, ..Palette::default() });
        map.layers.push(Layer { names, tile_size, patches, palette, ..Layer::default() });
        map.bounds = Some(Area {
            corner: [0.0; 2],
            size: [0, 1].map(|axis| size[axis] as f64 * tile_size[axis]),
        });
        map.notes.extend(notes);
    }
    Ok(map)
}
