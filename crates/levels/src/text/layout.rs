//! Finds the rows among the lines of a file: below a title, indented, cut short or double-spaced.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::{MAX_SIDE, MAX_TILES};

use crate::legend::{Legend, Origin};
use crate::wording::{count, list};

/// What people underline and frame a title with.
const RULES: [char; 6] = ['#', '=', '-', '*', '~', '_'];

/// A line's number, from 1, and its text without trailing white space.
pub(super) type Line<'a> = (usize, &'a str);

pub(super) struct Layout<'a> {
    /// Without their indentation.
    pub(super) rows: Vec<Line<'a>>,
    pub(super) indent: usize,
    pub(super) notes: Vec<String>,
}

impl<'a> Layout<'a> {
    pub(super) fn of(text: &'a str, legend: &Legend) -> Result<Self, FileError> {
        check_size(text)?;
        let blank_above = text[..text.len() - text.trim_start().len()].matches('\n').count();
        let lines = (1..).zip(text.trim_end().lines().map(str::trim_end));
        let lines: Vec<Line> = lines.skip(blank_above).collect();
        let reader = Reader::new(&lines, legend);
        let above = reader.margin(&mut lines.iter())?;
        let below = reader.margin(&mut lines[above..].iter().rev())?;
        let rows = &lines[above..lines.len() - below];
        if rows.is_empty() {
            return Err(FileError::new("the file has text but no rows of tiles")
                .at(lines.first().map_or(1, |(number, _)| *number), 1)
                .help(
                    "draw the level in # . = ^ S E, or pass --legend FILE to use other letters",
                ));
        }
        let mut layout = Self { rows: rows.to_vec(), indent: 0, notes: Vec::new() };
        let skipped = lines[..above].iter().chain(&lines[lines.len() - below..]);
        let mut skipped = skipped.filter(|(_, line)| !line.is_empty()).peekable();
        if skipped.peek().is_some() {
            let numbers = list(skipped.map(|(number, _)| number.to_string()));
            layout.notes.push(format!("skipped as a title or comment: line {numbers}"));
        }
        // Where a space is a tile, indentation and blank lines are part of the picture.
        if legend.get(' ').is_none() {
            layout.unindent();
            layout.settle_blank_lines(legend)?;
        }
        let rule = layout
            .rows
            .first()
            .filter(|_| lines[..above].last().is_some_and(|(_, it)| !it.is_empty()));
        if let Some((number, _)) =
            rule.filter(|(_, row)| is_rule(row) && row.starts_with(['=', '-', '_', '~']))
        {
            layout.notes.push(format!(
                "line {number} is read as a row of tiles; if it underlines the title, put a blank line after it"
            ));
        }
        let (width, lengths) = (layout.width(), layout.rows.iter().map(|(_, row)| length(row)));
        match lengths.filter(|&length| length < width).count() {
            0 => {}
            short => layout
                .notes
                .push(format!("{} filled up with empty tiles", count(short, "short row"))),
        }
        Ok(layout)
    }

    pub(super) fn width(&self) -> usize {
        self.rows.iter().map(|(_, row)| length(row)).max().unwrap_or(0)
    }

    fn unindent(&mut self) {
        let first = self.rows[0].1;
        let indent = &first[..first.len() - first.trim_start().len()];
        if self.rows.iter().all(|(_, row)| row.is_empty() || row.starts_with(indent)) {
            self.rows.iter_mut().for_each(|(_, row)| *row = row.get(indent.len()..).unwrap_or(""));
            self.indent = length(indent);
        }
    }

    /// A blank line among the rows is an empty row if every row has lost its empty end, and nothing
    /// if the whole file is double-spaced.
    fn settle_blank_lines(&mut self, legend: &Legend) -> Result<(), FileError> {
        let Some(&(blank, _)) = self.rows.iter().find(|(_, row)| row.is_empty()) else {
            return Ok(());
        };
        let ends_empty = |row: &str| {
            let last = row.chars().next_back().and_then(|letter| legend.get(letter));
            last.is_some_and(|letter| letter.is_blank())
        };
        let width = self.width();
        let mut drawn = self.rows.iter().map(|(_, row)| *row).filter(|row| !row.is_empty());
        let is_ragged = drawn.clone().any(|row| length(row) < width);
        let alternates = (0..).zip(&self.rows).all(|(y, (_, row))| row.is_empty() == (y % 2 == 1));
        match (is_ragged, alternates) {
            (true, false) if !drawn.any(ends_empty) => Ok(()),
            (false, true) if self.rows.len() > 3 => {
                self.rows.retain(|(_, row)| !row.is_empty());
                self.notes.push("the blank line after each row was skipped".into());
                Ok(())
            }
            _ => Err(FileError::new("a blank line among the rows may or may not be a row")
                .at(blank, 1)
                .help("delete it, or fill it with empty tiles; a file holds one level")),
        }
    }
}

/// Refuses what is plainly too large before any line is studied. The grid has the exact limits.
fn check_size(text: &str) -> Result<(), FileError> {
    let mut letters = 0;
    for (index, line) in text.trim().lines().map(str::trim).enumerate() {
        letters += length(line);
        // With room for a title, and for double spacing.
        if length(line) > MAX_SIDE || index > 2 * MAX_SIDE || letters > MAX_TILES + MAX_SIDE {
            return Err(FileError::new(
                "the level is past the limit of 16 million tiles and 250,000 a side",
            ));
        }
    }
    Ok(())
}

/// Tells words from rows.
struct Reader<'a> {
    /// The commonest length of a row.
    width: usize,
    /// The letters that this level is surely drawn in.
    letters: BTreeSet<char>,
    /// The lines that are rows with features in them, though they may look like words.
    featured: BTreeSet<&'a str>,
}

impl<'a> Reader<'a> {
    fn new(lines: &[Line<'a>], legend: &Legend) -> Self {
        // Features have so many letters that words can be spelled in them, so only the plain tiles
        // tell a title from a row.
        let mut featured = featured_rows(lines, legend);
        let plain = (legend.origin == Origin::Ours).then(Legend::plain);
        let legend = plain.as_ref().unwrap_or(legend);
        let is_drawn =
            |line: &&str| !line.is_empty() && line.chars().all(|c| legend.get(c).is_some());
        let drawn: Vec<&str> =
            lines.iter().map(|(_, line)| line.trim_start()).filter(is_drawn).collect();
        let mut tally = BTreeMap::new();
        let rows = || {
            drawn.iter().chain(lines.iter().filter_map(|(_, line)| featured.get(line.trim_start())))
        };
        rows().for_each(|row| *tally.entry(length(row)).or_insert(0) += 1);
        let width = rows().map(|row| length(row)).max_by_key(|length| tally[length]).unwrap_or(0);
        // A legend's digits may well spell a title such as `1-1`, so only those of full rows count.
        let full = drawn.iter().filter(|row| length(row) == width).flat_map(|row| row.chars());
        let mut letters: BTreeSet<char> = legend.listed().filter(|it| !it.is_numeric()).collect();
        letters.extend(full);
        featured.retain(|row| length(row) == width || row.contains('.') && !row.starts_with("//"));
        Self { width, letters, featured }
    }

    /// How many of the lines, from one end of the file, are no part of the level.
    fn margin(&self, lines: &mut dyn Iterator<Item = &Line>) -> Result<usize, FileError> {
        let lines: Vec<Line> = lines.map(|&(number, line)| (number, line.trim_start())).collect();
        let is_filler = |line: &str| line.is_empty() || is_rule(line) && line.starts_with(RULES);
        let opening = lines.iter().take_while(|(_, line)| is_filler(line) || self.is_prose(line));
        let prose = opening.enumerate().filter(|(_, (_, line))| self.is_prose(line));
        let Some((last, &(_, title))) = prose.last() else { return Ok(0) };
        // A whole row before the words means that they stand inside the level.
        let is_row = |line: &str| length(line) == self.width && self.is_drawn(line);
        let frame = lines[..last].iter().find(|(_, line)| is_row(line));

        let mut end = last + 1;
        while let Some(&(number, line)) = lines.get(end).filter(|(_, line)| is_filler(line)) {
            let stands_apart = lines.get(end + 1).is_some_and(|(_, next)| next.is_empty());
            let frames_title = length(line) == length(title)
                || line == "#"
                || lines[..last].iter().take(8).any(|(_, above)| *above == line);
            let follows_title = end == last + 1;
            if !self.is_drawn(line) || follows_title && stands_apart {
                end += 1;
            } else if is_row(line) && frame.is_none() {
                break;
            } else if frames_title && !is_row(line) {
                end += 1;
            } else if lines[end - 1].1.is_empty() && frame.is_none_or(|_| end > last + 2) {
                break;
            } else {
                return Err(FileError::new(
                    "this line may be a row, or belong to the comment beside it",
                )
                .at(number, 1)
                .help("keep comments outside the level, with a blank line between"));
            }
        }
        match frame {
            Some(_) if lines[last + 1..end].iter().all(|(_, line)| line.is_empty()) => {
                Err(FileError::new("there are words among the rows")
                    .at(lines[last].0, 1)
                    .help("keep comments outside the level, with a blank line between"))
            }
            _ => Ok(end),
        }
    }

    fn is_drawn(&self, line: &str) -> bool {
        !line.is_empty() && line.chars().all(|letter| self.letters.contains(&letter))
    }

    /// Whether a line is surely words. A row with a slip in it is not, so that the slip is reported.
    fn is_prose(&self, line: &str) -> bool {
        let is_foreign = |letter: char| letter.is_alphanumeric() && !self.letters.contains(&letter);
        let is_marked = |mark: &str| line.starts_with(mark) && !self.is_drawn(mark);
        !self.featured.contains(line)
            && (is_marked("//")
                || is_marked(";")
                || is_marked("# ") && line.contains(is_foreign) && !line.ends_with('#')
                || line.split_whitespace().any(|word| self.is_word(word)))
    }

    fn is_word(&self, word: &str) -> bool {
        let is_half = |part: usize| part * 2 >= length(word);
        let alphanumeric = word.chars().filter(|letter| letter.is_alphanumeric()).count();
        let foreign = word.chars().filter(|letter| !self.letters.contains(letter)).count();
        // Rows repeat their letters. A word such as STEPS does not, though most of them are tiles.
        let is_varied = || word.chars().collect::<BTreeSet<_>>().len() * 2 > length(word);
        let is_spelled = foreign > 0 && alphanumeric == length(word) && is_varied();
        (is_half(alphanumeric) && is_half(foreign) || is_spelled)
            && !word.starts_with('.')
            && !is_rule(word)
    }
}

/// The lines in our own letters that have a feature, and that nobody would take for a title: they
/// have ground or air and spell nothing, or they hold the level's only start or exit.
fn featured_rows<'a>(lines: &[Line<'a>], legend: &Legend) -> BTreeSet<&'a str> {
    if legend.origin != Origin::Ours {
        return BTreeSet::new();
    }
    let plain = Legend::plain();
    let is_in = |legend: &Legend, line: &str| line.chars().all(|it| legend.get(it).is_some());
    let drawn: Vec<_> =
        lines.iter().map(|(_, line)| line.trim_start()).filter(|it| is_in(legend, it)).collect();
    let only = ['S', 'E'].map(|end| {
        Some(end).filter(|&end| drawn.iter().filter(|it| it.contains(end)).count() == 1)
    });
    let spells = |line: &str| {
        line.as_bytes()
            .windows(3)
            .any(|it| it.iter().all(u8::is_ascii_alphabetic) && it[0] != it[1] && it[1] != it[2])
    };
    let is_row = |line: &&str| {
        line.contains(['.', '#']) && !spells(line)
            || only.iter().flatten().any(|&end| line.contains(end))
    };
    drawn.into_iter().filter(|line| !is_in(&plain, line)).filter(is_row).collect()
}

/// One letter over and over, perhaps after a comment mark: an underline, a frame or a wall.
fn is_rule(line: &str) -> bool {
    let mut letters = line.strip_prefix("# ").unwrap_or(line).chars();
    letters.next().is_some_and(|first| letters.all(|letter| letter == first))
}

fn length(line: &str) -> usize {
    line.chars().count()
}
