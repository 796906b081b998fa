//! A grid with a start and a goal, and its text form.

mod stored;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Feature, FileError, Grid, Rect, Tile, TilePos, Tiles, track};

/// What the hero must touch.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    /// Any of these tiles.
    Tiles(Vec<TilePos>),
    /// The last column.
    Right,
    /// The first row.
    Top,
}

/// Something that stands in an empty tile and means nothing to the physics.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Marker {
    /// `w`: an enemy that paces its ledge.
    Walker,
    /// `f`: an enemy that flies to and fro.
    Flyer,
    /// `c`: where the hero returns after a hit, once it has been passed.
    Checkpoint,
}

impl Marker {
    /// Every kind of marker.
    pub const EACH: [Self; 3] = [Self::Walker, Self::Flyer, Self::Checkpoint];

    /// The marker's letter in a text level.
    pub const fn letter(self) -> char {
        match self {
            Self::Walker => 'w',
            Self::Flyer => 'f',
            Self::Checkpoint => 'c',
        }
    }

    /// The marker that `letter` stands for.
    pub fn from_letter(letter: char) -> Option<Self> {
        Self::EACH.into_iter().find(|marker| marker.letter() == letter)
    }
}

/// A level of tiles.
///
/// It parses from, and prints as, one line a row: the letters of [`Tile`], [`Feature`], [`Lift`](crate::Lift) and
/// [`Marker`], `S` for the start and `E` for an exit. Parsing trims each line, so a level can be drawn
/// in indented code. Text holds neither the edges nor what has no letter; the serde form holds all.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "stored::Stored", into = "stored::Stored")]
#[non_exhaustive]
pub struct Level {
    /// The tiles.
    pub grid: Grid,
    /// The tile on whose bottom edge the hero appears.
    pub start: TilePos,
    /// What ends the level.
    pub goal: Goal,
    /// Enemies and checkpoints.
    pub markers: BTreeMap<TilePos, Marker>,
}

impl Level {
    /// A level without markers, or an error if the start or a goal lies outside the grid.
    pub fn new(grid: Grid, start: TilePos, mut goal: Goal) -> Result<Self, FileError> {
        let mut places = vec![("start", start)];
        if let Goal::Tiles(exits) = &mut goal {
            if exits.is_empty() {
                return Err(FileError::new("the level has no exit").help("mark one with E"));
            }
            exits.sort();
            exits.dedup();
            places.extend(exits.iter().map(|&exit| ("goal", exit)));
        }
        match places.into_iter().find(|(_, at)| !grid.contains(*at)) {
            Some((what, at)) => Err(FileError::new(format!(
                "the {what} {at} is outside the level of {}x{} tiles",
                grid.width(),
                grid.height()
            ))
            .help("tiles count column,row from the top left, from 0")),
            None => Ok(Self { grid, start, goal, markers: BTreeMap::new() }),
        }
    }

    /// Whether a hull here has finished the level.
    #[inline]
    pub fn is_goal(&self, hull: Rect) -> bool {
        match &self.goal {
            Goal::Tiles(exits) => exits.iter().any(|exit| exit.rect().overlaps(hull)),
            Goal::Right => hull.columns().end >= self.grid.width(),
            Goal::Top => hull.rows().start <= 0,
        }
    }

    /// The text form, top row first. A start or an exit hides what else is in its tile.
    pub fn rows(&self) -> Vec<String> {
        let exits = if let Goal::Tiles(exits) = &self.goal { exits.as_slice() } else { &[] };
        let ends = exits.iter().map(|&exit| (exit, 'E')).chain([(self.start, 'S')]);
        let mut rows = self.rows_with(ends);
        self.grid.lifts().iter().for_each(|lift| track::draw(lift, &mut rows));
        rows.into_iter().map(String::from_iter).collect()
    }

    /// Whether `letter` means something in a text level.
    pub fn is_letter(letter: char) -> bool {
        ['S', 'E', track::DECK, track::TRACK].contains(&letter)
            || Tile::from_letter(letter).is_some()
            || Marker::from_letter(letter).is_some()
            || Feature::from_letter(letter).is_some()
    }

    fn rows_with(&self, letters: impl Iterator<Item = (TilePos, char)>) -> Vec<Vec<char>> {
        let mut rows: Vec<Vec<char>> =
            self.grid.rows().map(|row| row.iter().map(|tile| tile.letter()).collect()).collect();
        let markers = self.markers.iter().map(|(&at, marker)| (at, marker.letter()));
        let markers = markers.filter(|(at, _)| self.grid.tile(*at) == Tile::Empty);
        let features = self.grid.features().filter_map(|(at, it)| Some((at, nearest_letter(it)?)));
        let letters = markers.chain(features).chain(letters);
        for (at, letter) in letters.filter(|(at, _)| self.grid.contains(*at)) {
            rows[at.y as usize][at.x as usize] = letter;
        }
        rows
    }

    /// Builds a level from rows paired with their line numbers; short rows end in empty tiles.
    ///
    /// A given `start` or `goal` replaces the rows' `S` or `E`.
    pub fn from_rows(
        rows: &[(usize, &str)],
        start: Option<TilePos>,
        goal: Option<Goal>,
    ) -> Result<Self, FileError> {
        let width = rows.iter().map(|(_, row)| row.chars().count()).max().unwrap_or(0);
        let mut grid = Grid::new(width, rows.len())?;
        let (mut marked_start, mut exits, mut markers) = (None, Vec::new(), BTreeMap::new());
        let (mut decks, mut tracks) = (BTreeSet::new(), BTreeSet::new());
        for (y, &(line, row)) in rows.iter().enumerate() {
            for (x, letter) in row.chars().enumerate() {
                let at = TilePos::new(x as i32, y as i32);
                if let Some(tile) = Tile::from_letter(letter) {
                    grid.set(at, tile);
                } else if let Some(marker) = Marker::from_letter(letter) {
                    markers.insert(at, marker);
                } else if letter == 'E' {
                    exits.push(at);
                } else if let Some(feature) = Feature::from_letter(letter) {
                    grid.set_feature(at, feature);
                } else if letter == track::DECK {
                    decks.insert(at);
                } else if letter == track::TRACK {
                    tracks.insert(at);
                } else if letter != 'S' {
                    return Err(unknown_tile(letter).at(line, x + 1));
                } else if let (Some(first), None) = (marked_start.replace(at), start) {
                    return Err(FileError::new(format!("a second start; the first is at {first}"))
                        .at(line, x + 1)
                        .help("keep one S, or pass --start X,Y"));
                }
            }
        }
        let lifts = track::read(&decks, tracks)
            .map_err(|(at, error)| error.at(rows[at.y as usize].0, at.x as usize + 1))?;
        lifts.into_iter().for_each(|lift| grid.add_lift(lift));
        let no_start = || FileError::new("the level has no start").help("mark one with S");
        let start = start.or(marked_start).ok_or_else(no_start)?;
        Ok(Self { markers, ..Self::new(grid, start, goal.unwrap_or(Goal::Tiles(exits)))? })
    }
}

/// A feature's letter, or that of the one with its name, such as the usual spring for a higher one.
fn nearest_letter(feature: Feature) -> Option<char> {
    let namesake = || Feature::LETTERED.iter().find(|other| other.name() == feature.name());
    feature.letter().or_else(|| namesake()?.letter())
}

fn unknown_tile(letter: char) -> FileError {
    let features = Feature::LETTERED.iter().filter_map(|feature| feature.letter());
    let more: String =
        features.chain([track::DECK, track::TRACK]).flat_map(|it| [' ', it]).collect();
    FileError::new(format!("unknown tile {letter:?}")).help(format!(
        "known tiles are # . = ^ % S E w f c{more}; pass --legend FILE to use others"
    ))
}

impl FromStr for Level {
    type Err = FileError;

    fn from_str(text: &str) -> Result<Self, FileError> {
        let rows = (1..).zip(text.lines().map(str::trim)).filter(|(_, row)| !row.is_empty());
        Self::from_rows(&rows.collect::<Vec<_>>(), None, None)
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|row| writeln!(f, "{row}"))
    }
}
