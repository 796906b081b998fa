//! What every reader ends with.

use std::collections::BTreeMap;

use surefoot_files::FileError;
use surefoot_physics::{Goal, Grid, Level, Marker, Tile, TilePos, Tiles};

/// A search tests every exit at every tick.
pub(crate) const MAX_EXITS: usize = 4096;
/// The most items that a message lists.
const LISTED: usize = 12;

/// A level as it was read, with all that its verdict depends on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// Its name, in a file that holds several.
    pub name: Option<String>,
    /// The level.
    pub level: Level,
    /// What the file has and the level has not, such as ladders, slopes and enemies.
    pub left_out: Vec<String>,
    /// How the file was understood, where there was a choice.
    pub notes: Vec<String>,
}

/// A level that may still lack its start or its goal.
pub(crate) struct Draft {
    pub(crate) grid: Grid,
    pub(crate) start: Option<TilePos>,
    pub(crate) goal: Option<Goal>,
    pub(crate) markers: BTreeMap<TilePos, Marker>,
    pub(crate) left_out: Vec<String>,
    pub(crate) notes: Vec<String>,
}

impl Draft {
    pub(crate) fn new(grid: Grid) -> Self {
        let (left_out, notes) = (Vec::new(), Vec::new());
        Self { grid, start: None, goal: None, markers: BTreeMap::new(), left_out, notes }
    }

    /// `how_to_mark` tells how this format marks a start and an exit, and what the file has.
    pub(crate) fn finish(mut self, how_to_mark: &str) -> Result<Import, FileError> {
        let (Some(start), Some(goal)) = (self.start, self.goal.clone()) else {
            let (what, flags) = self.missing();
            let help = format!("pass {flags}\n  {how_to_mark}");
            return Err(FileError::new(format!("the level has {what}")).help(help));
        };
        if matches!(&goal, Goal::Tiles(exits) if exits.len() > MAX_EXITS) {
            let cause = format!("the level has more exit tiles than the limit of {MAX_EXITS}");
            return Err(FileError::new(cause).help("mark fewer, or pass --goal"));
        }
        let mut level = Level::new(self.grid, start, goal)?;
        self.markers
            .retain(|at, _| level.grid.contains(*at) && level.grid.tile(*at) == Tile::Empty);
        level.markers = self.markers;
        let is_solid = |at: &TilePos| level.grid.tile(*at).is_solid();
        if is_solid(&start) {
            self.notes.push(format!("the start {start} is inside a solid tile"));
        }
        if matches!(&level.goal, Goal::Tiles(exits) if exits.iter().all(is_solid)) {
            self.notes.push("the goal is inside a solid tile".into());
        }
        Ok(Import { name: None, level, left_out: self.left_out, notes: self.notes })
    }

    /// What is missing and the flags that supply it, with an example that fits this level.
    fn missing(&self) -> (&'static str, String) {
        let start = format!("--start {}", self.first_foothold().unwrap_or_default());
        match (self.start, &self.goal) {
            (None, None) => (
                "no start and no exit",
                format!("--start X,Y and --goal X,Y|right|top, such as {start} --goal right"),
            ),
            (None, Some(_)) => ("no start", format!("--start X,Y, such as {start}")),
            (Some(_), _) => ("no exit", "--goal X,Y|right|top, such as --goal right".into()),
        }
    }

    /// The lowest place to stand in the first column that has one.
    fn first_foothold(&self) -> Option<TilePos> {
        let grid = &self.grid;
        let column = |x| (0..grid.height()).rev().map(move |y| TilePos::new(x, y));
        (0..grid.width())
            .flat_map(column)
            .find(|&at| grid.tile(at) == Tile::Empty && grid.tile(at.offset(0, 1)).is_floor())
    }
}

/// The items with commas between, cut short if there are many.
pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let shown = items.by_ref().take(LISTED).collect::<Vec<_>>().join(", ");
    match items.count() {
        0 if shown.is_empty() => "none".into(),
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}

/// Such as `1 tile` or `3 tiles`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
