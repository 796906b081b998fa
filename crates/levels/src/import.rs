//! What every reader ends with.

use std::collections::{BTreeMap, HashMap};

use surefoot_files::FileError;
use surefoot_physics::{
    Actor, Goal, Grid, Inputs, Level, Marker, Physics, Subpixels, Tile, TilePos, Tiles,
};

use crate::options::Options;
use crate::unknown::{Doubts, Unknown};

/// A search tests every exit at every tick.
pub(crate) const MAX_EXITS: usize = 4096;

/// A level as it was read, with all that its verdict depends on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// Its name, in a file that holds several.
    pub name: Option<String>,
    /// The level.
    pub level: Level,
    /// What the file has that is harmless, and that the level has not: scenery, coins, enemies.
    pub left_out: Vec<String>,
    /// What the file has that may matter, and that the level has not.
    pub unknown: Vec<Unknown>,
    /// The tiles of each thing to collect, if all of them are the goal. The level's own goal is then
    /// any one of them.
    pub to_collect: Vec<Vec<TilePos>>,
    /// The names of the rules that name something here.
    pub rules_used: Vec<String>,
    /// The names of those that name nothing in this map. A text level has none.
    pub rules_idle: Vec<String>,
    /// How the file was understood, where there was a choice.
    pub notes: Vec<String>,
}

impl Import {
    /// The first unknown thing that a proof touches and that might block or kill. With one, the proof
    /// does not count.
    pub fn in_the_way(&self, physics: &Physics, proof: &Inputs) -> Option<&Unknown> {
        let hindrances = self.unknown.iter().filter(|unknown| unknown.may_hinder);
        let by_tile: HashMap<_, _> =
            hindrances.flat_map(|it| it.tiles.iter().map(move |at| (*at, it))).collect();
        let (grid, mut actor) = (&self.level.grid, Actor::at(self.level.start));
        let touched = |actor: &Actor| {
            let hull = physics.hull(&actor.body);
            // What is solid is touched from outside.
            let is_touched = |at: &TilePos| at.rect().overlaps(hull) || grid.tile(*at).is_solid();
            let near = hull.grown(Subpixels(1), Subpixels(1)).tiles();
            near.filter(is_touched).find_map(|at| by_tile.get(&at).copied())
        };
        touched(&actor).or_else(|| {
            proof.iter().take_while(|_| !by_tile.is_empty()).find_map(|buttons| {
                physics.act(&mut actor, buttons, grid);
                touched(&actor)
            })
        })
    }

    /// The unknown things that might open a way and that the hero could get to, given which tiles
    /// the hero could touch. With any, the level is not known to be unbeatable.
    pub fn within_reach(&self, could_touch: impl Fn(TilePos) -> bool) -> Vec<&Unknown> {
        let is_reached = |it: &&Unknown| it.range(&self.level.grid).into_iter().any(&could_touch);
        self.unknown.iter().filter(|unknown| unknown.may_help).filter(is_reached).collect()
    }
}

/// A level's name in a file of several, and the level.
pub(crate) type Named<T> = (Option<String>, Result<T, FileError>);

/// A level that may still lack its start or its goal.
pub(crate) struct Draft {
    pub(crate) grid: Grid,
    pub(crate) start: Option<TilePos>,
    pub(crate) goal: Option<Goal>,
    pub(crate) markers: BTreeMap<TilePos, Marker>,
    pub(crate) left_out: Vec<String>,
    pub(crate) notes: Vec<String>,
    pub(crate) doubts: Doubts,
    pub(crate) to_collect: Vec<Vec<TilePos>>,
    pub(crate) rules_used: Vec<String>,
    pub(crate) rules_idle: Vec<String>,
}

impl Draft {
    pub(crate) fn new(grid: Grid) -> Self {
        Self {
            grid,
            start: None,
            goal: None,
            markers: BTreeMap::new(),
            left_out: Vec::new(),
            notes: Vec::new(),
            doubts: Doubts::default(),
            to_collect: Vec::new(),
            rules_used: Vec::new(),
            rules_idle: Vec::new(),
        }
    }

    /// `how_to_mark` tells how this format marks a start and an exit, and what the file has.
    pub(crate) fn finish(
        mut self,
        options: &Options,
        how_to_mark: &str,
    ) -> Result<Import, FileError> {
        let (Some(start), Some(goal)) = (self.start, self.goal.clone()) else {
            let (what, flags) = self.missing();
            let help = format!("pass {flags}\n  {how_to_mark}");
            return Err(FileError::new(format!("the level has {what}")).help(help));
        };
        if matches!(&goal, Goal::Tiles(exits) if exits.len() > MAX_EXITS) {
            let cause = format!("the level has more exit tiles than the limit of {MAX_EXITS}");
            return Err(FileError::new(cause).help("mark fewer, or pass --goal"));
        }
        options.sky.into_iter().for_each(|sky| self.grid.set_sky(sky));
        options.sides.into_iter().for_each(|sides| self.grid.set_sides(sides));
        let mut level = Level::new(self.grid, start, goal)?;
        self.markers.retain(|at, _| {
            level.grid.contains(*at)
                && level.grid.tile(*at) == Tile::Empty
                && level.grid.feature(*at).is_none()
        });
        level.markers = self.markers;
        let is_solid =
            |at: &TilePos| level.grid.tile(*at).is_solid() && level.grid.feature(*at).is_none();
        if is_solid(&start) {
            self.notes.push(format!("the start {start} is inside a solid tile"));
        }
        if matches!(&level.goal, Goal::Tiles(exits) if exits.iter().all(is_solid)) {
            self.notes.push("the goal is inside a solid tile".into());
        }
        Ok(Import {
            name: None,
            level,
            left_out: self.left_out,
            notes: self.notes,
            unknown: self.doubts.into_unknowns(),
            to_collect: self.to_collect,
            rules_used: self.rules_used,
            rules_idle: self.rules_idle,
        })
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
