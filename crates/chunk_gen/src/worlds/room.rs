use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use surefoot_physics::{
    Body, Colour, Feature, Grid, Lift, Point, Rect, Subpixels, Tile, TilePos, Tiles,
};

use super::foe::Foe;
use super::idea::{Idea, Lesson};
use super::world::World;
use crate::CHUNK_SIDE;

/// How far under a chunk's floor its flood sets out.
pub(crate) const FLOOD_LEAD: Subpixels = Subpixels::tiles(4);

/// All that a chunk of a world holds besides its tiles. Its floor is solid but for a one-way hatch,
/// so the hero never falls back out of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Room {
    /// Its world.
    pub world: World,
    /// How it treats its ideas.
    pub lesson: Lesson,
    /// What it cannot be finished without.
    pub ideas: Vec<Idea>,
    /// The place on its hatch to which the hero returns.
    pub start: TilePos,
    /// What moves and hurts.
    pub foes: Vec<Foe>,
    /// Gems, each off the proof's way, and with a way back to it.
    pub gems: Vec<TilePos>,
    /// How far a flood rises each tick while the hero is here.
    pub flood: Option<Subpixels>,
}

impl Room {
    /// Its rows, the last of which is its floor.
    pub fn rows(&self) -> RangeInclusive<i32> {
        self.floor() + 1 - CHUNK_SIDE..=self.floor()
    }

    /// Whether `body` stands on its floor, or higher.
    pub fn is_reached_by(&self, body: &Body) -> bool {
        body.grounded && body.feet.y <= self.start.feet().y
    }

    /// The flood's surface as the hero sets out. The proof outruns it from there.
    pub fn flood_line(&self) -> Subpixels {
        self.start.feet().y + FLOOD_LEAD
    }

    /// The colours of its doors in `grid`. Keys of these colours from lower down must be forgotten.
    pub fn locks<'a>(&self, grid: &'a Grid) -> impl Iterator<Item = Colour> + use<'a> {
        self.tiles().filter_map(|at| match grid.feature(at) {
            Some(Feature::Door(colour)) => Some(colour),
            _ => None,
        })
    }

    /// Whether all of it lies within `grid`, as it may not in a damaged file.
    pub fn fits(&self, grid: &Grid) -> bool {
        let holds = |point: Point| grid.contains(TilePos::new(point.x.tile(), point.y.tile()));
        let is_short = |length: Subpixels| (-CHUNK_SIDE..=CHUNK_SIDE).contains(&length.tile());
        grid.width() == CHUNK_SIDE
            && grid.contains(self.start)
            && self.gems.iter().all(|&gem| grid.contains(gem))
            && self.flood.is_none_or(|pace| (0..=Subpixels::TILE.0).contains(&pace.0))
            && self
                .foes
                .iter()
                .all(|it| holds(it.home) && is_short(it.span.x) && is_short(it.span.y))
    }

    /// The same room without its foes.
    #[must_use]
    pub fn calm(&self) -> Self {
        Self { foes: Vec::new(), ..self.clone() }
    }

    pub(crate) fn floor(&self) -> i32 {
        self.start.y + 1
    }

    pub(crate) fn tiles(&self) -> impl Iterator<Item = TilePos> + use<> {
        self.rows().flat_map(row)
    }

    /// Whether it has a roof with an exit, rather than another chunk's floor.
    pub(crate) fn is_top(&self, grid: &Grid) -> bool {
        !row(self.rows().start() - 1).any(|at| grid.tile(at) == Tile::Platform)
    }

    /// The tiles of the next hatch, or of the exit.
    pub(crate) fn exits(&self, grid: &Grid) -> impl Iterator<Item = TilePos> {
        let (rise, tile) = if self.is_top(grid) { (0, Tile::Empty) } else { (1, Tile::Platform) };
        row(self.rows().start() - rise).filter(move |&at| grid.tile(at) == tile)
    }

    pub(crate) fn lifts<'a>(&self, grid: &'a Grid) -> impl Iterator<Item = &'a Lift> + use<'a> {
        let rows = self.rows();
        grid.lifts().iter().filter(move |lift| rows.contains(&lift.sweep().top.tile()))
    }

    /// The box that nothing harmful enters: the hatch, a tile each side, and two rows above.
    pub(crate) fn refuge(&self) -> Rect {
        let rect = self.start.rect().grown(Subpixels::tiles(2), Subpixels::ZERO);
        Rect { top: rect.top - Subpixels::TILE, ..rect }
    }

    /// The same room `rows` lower.
    pub(crate) fn lowered(mut self, rows: i32) -> Self {
        self.start.y += rows;
        self.gems.iter_mut().for_each(|gem| gem.y += rows);
        self.foes.iter_mut().for_each(|foe| foe.home.y += Subpixels::tiles(rows));
        self
    }
}

fn row(y: i32) -> impl Iterator<Item = TilePos> {
    (0..CHUNK_SIDE).map(move |x| TilePos::new(x, y))
}

/// The same lift `rows` lower, at the start of its path on tick 0.
pub(crate) fn lowered(lift: &Lift, rows: i32) -> Lift {
    let path = lift.path().iter().map(|at| Point::new(at.x, at.y + Subpixels::tiles(rows)));
    Lift::new(lift.width(), path.collect(), lift.period()).expect("it was a lift where it stood")
}
