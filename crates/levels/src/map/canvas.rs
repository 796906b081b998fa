//! Gathers what layers put in each tile, and makes one tile of it. Lengths are tiles.

use std::collections::BTreeSet;

use surefoot_files::FileError;
use surefoot_physics::{Feature, Grid, MAX_TILES, Quarters, Tile, TilePos, Tiles};

use super::figure::{Area, Figure, SLIVER, tiles_of};
use super::raster::{self, CELLS};
use crate::unknown::{Doubt, Doubts, Might};

/// Bounds the work of shapes that lie over one another.
const MAX_STROKES: usize = 4 * MAX_TILES;
const FULL: u16 = u16::MAX;

/// What a figure is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stuff {
    Solid,
    OneWay,
    Deadly,
}

/// What lies in a tile without filling it.
#[derive(Clone, Copy, Default, PartialEq)]
struct Pieces {
    solid: u16,
    deadly: u16,
    /// For each line of cells, the sixteenths of its width that are a one-way floor.
    shelves: [u8; 4],
    slope: Option<[u8; 2]>,
    /// Whether the slope is a line, which says nothing of what lies under it.
    is_line: bool,
}

pub(super) struct Canvas {
    pub(super) grid: Grid,
    pub(super) doubts: Doubts,
    pub(super) notes: BTreeSet<String>,
    /// One for each tile, or none while everything lies on the grid.
    pieces: Vec<Pieces>,
    strokes: usize,
}

/// Where two things fill one tile, the greater counts.
fn weight(tile: Tile, feature: Option<Feature>) -> u8 {
    match (feature, tile) {
        (None, Tile::Empty) => 0,
        (Some(Feature::Water), _) => 1,
        (Some(Feature::Rope), _) => 2,
        (None, Tile::Platform) | (Some(Feature::Shelf(_)), _) => 3,
        (Some(Feature::Ladder), _) => 4,
        (Some(Feature::Key(_)), _) => 5,
        (Some(Feature::Part(_) | Feature::Slope { .. }), _) => 6,
        (None, Tile::Cracked) => 7,
        (None, Tile::Solid) => 8,
        (None, Tile::Spikes) | (Some(Feature::Spikes(_)), _) => 10,
        (Some(Feature::Hazard(_)), _) => 11,
        (Some(_), _) => 9,
    }
}

fn crowded() -> Doubt {
    Doubt::new(
        Might::Help,
        "two kinds of thing in one tile, of which one is left out",
        "moving them apart, or a smaller --tile-size",
    )
}

impl Canvas {
    pub(super) fn new(grid: Grid) -> Self {
        Self {
            grid,
            doubts: Doubts::default(),
            notes: BTreeSet::new(),
            pieces: Vec::new(),
            strokes: 0,
        }
    }

    pub(super) fn spend(&mut self, strokes: usize) -> Result<(), FileError> {
        self.strokes = self.strokes.saturating_add(strokes);
        if self.strokes > MAX_STROKES {
            return Err(FileError::new("the layers cover more than the limit of 64 million tiles"));
        }
        Ok(())
    }

    /// Notes a doubt about every tile that an area touches.
    pub(super) fn doubt(&mut self, doubt: &Doubt, area: Area) -> Result<(), FileError> {
        let [columns, rows] = area.touched(&self.grid);
        self.spend(columns.len().max(1) * rows.len())?;
        self.doubts.add(doubt, tiles_of([columns, rows]));
        Ok(())
    }

    /// Fills the tiles that an area covers, rounded.
    pub(super) fn fill(
        &mut self,
        area: Area,
        tile: Tile,
        feature: Option<Feature>,
    ) -> Result<(), FileError> {
        let [columns, rows] = area.spans(&self.grid);
        self.spend(columns.len().max(1) * rows.len())?;
        tiles_of([columns, rows]).for_each(|at| self.put(at, tile, feature));
        Ok(())
    }

    pub(super) fn put(&mut self, at: TilePos, tile: Tile, feature: Option<Feature>) {
        if !self.grid.contains(at) {
            return;
        }
        let old = self.grid.feature(at);
        let is_heavier = weight(tile, feature) > weight(self.grid.tile(at), old);
        let lost = if is_heavier { old } else { feature };
        let is_useful = matches!(
            lost,
            Some(Feature::Ladder | Feature::Rope | Feature::Key(_) | Feature::Spring(_))
        );
        if is_useful && old != feature {
            self.doubts.add(&crowded(), [at]);
        }
        match feature {
            Some(feature) if is_heavier => self.grid.set_feature(at, feature),
            None if is_heavier => self.grid.set(at, tile),
            _ => {}
        }
    }

    /// Draws a figure to the nearest quarter of a tile.
    pub(super) fn draw(&mut self, figure: &Figure, stuff: Stuff) -> Result<(), FileError> {
        if let Some(area) = figure
            .as_box()
            .filter(|area| area.is_on_grid(SLIVER) && area.size[0].min(area.size[1]) > 0.5)
        {
            return match stuff {
                Stuff::Solid => self.fill(area, Tile::Solid, None),
                Stuff::OneWay => {
                    self.fill(Area { size: [area.size[0], 1.0], ..area }, Tile::Platform, None)
                }
                Stuff::Deadly => {
                    self.fill(area, Tile::Spikes, Some(Feature::Hazard(Quarters::FULL)))
                }
            };
        }
        let limits = [self.grid.width(), self.grid.height()].map(|tiles| tiles * CELLS);
        self.spend(raster::work(figure, limits) / 16)?;
        let surfaces = raster::surfaces(figure, self.grid.width());
        if stuff == Stuff::OneWay {
            for surface in surfaces {
                let line = surface.line();
                let at = TilePos::new(surface.column, line.div_euclid(CELLS));
                let Some(pieces) = self.pieces(at) else { continue };
                let shelf = &mut pieces.shelves[line.rem_euclid(CELLS) as usize];
                *shelf = shelf.saturating_add((surface.share * 16.0).round() as u8);
                if !surface.is_level() {
                    let what = "a one-way slope, taken as steps";
                    self.doubts.add(&Doubt::new(Might::Help, what, "a smaller --tile-size"), [at]);
                }
            }
            return Ok(());
        }
        for cells in raster::runs(figure, limits).into_iter().map(raster::Run::cells) {
            self.spend(cells.len().div_ceil(16))?;
            for [x, y] in cells {
                if let Some(pieces) = self.pieces(TilePos::new(x / CELLS, y / CELLS)) {
                    *(if stuff == Stuff::Solid {
                        &mut pieces.solid
                    } else {
                        &mut pieces.deadly
                    }) |= raster::bit([x, y]);
                }
            }
        }
        for (at, heights) in
            surfaces.iter().filter(|_| stuff == Stuff::Solid).filter_map(raster::Surface::as_slope)
        {
            self.pieces(at).into_iter().for_each(|pieces| {
                (pieces.slope, pieces.is_line) = (Some(heights), !figure.is_closed)
            });
        }
        Ok(())
    }

    fn pieces(&mut self, at: TilePos) -> Option<&mut Pieces> {
        self.pieces.resize(self.grid.as_slice().len(), Pieces::default());
        self.grid.contains(at).then(|| &mut self.pieces[(at.y * self.grid.width() + at.x) as usize])
    }

    /// Puts the pieces of each tile into the grid.
    pub(super) fn settle(&mut self) {
        let all = std::mem::take(&mut self.pieces);
        let mut lowest = vec![0; self.grid.width() as usize];
        for (at, pieces) in self.grid.positions().zip(&all) {
            if *pieces != Pieces::default() || self.grid.tile(at) != Tile::Empty {
                lowest[at.x as usize] = at.y;
            }
        }
        for (at, pieces) in
            self.grid.positions().zip(all).filter(|(_, it)| *it != Pieces::default())
        {
            self.settle_shelves(at, pieces);
            let is_block = self.grid.tile(at) == Tile::Solid && self.grid.feature(at).is_none();
            let solid = if is_block { FULL } else { pieces.solid };
            // Spikes set down a little way into the floor do not make the floor deadly.
            let is_sunk = pieces.deadly & !solid == 0
                && pieces.deadly.count_ones() <= 4
                && pieces.deadly & 0xf != 0xf;
            // A slope fills all below its floor. Under a line, that is no loss where nobody can be.
            let is_ground = pieces.is_line
                && (lowest[at.x as usize] <= at.y + 1
                    || self.grid.tile(at.offset(0, 1)) == Tile::Solid);
            let fits = |heights| {
                solid & cells_by_floor(heights, |over| over > 4.5) == 0
                    && (is_ground || !solid & cells_by_floor(heights, |over| over < -2.0) == 0)
            };
            match pieces.slope {
                _ if pieces.deadly != 0 && !is_sunk => {
                    // What was solid must not become a way through.
                    self.put(
                        at,
                        Tile::Spikes,
                        Some(Feature::Hazard(Quarters(pieces.deadly | solid))),
                    );
                    self.doubts.add(&crowded(), Some(at).filter(|_| solid & !pieces.deadly != 0));
                }
                Some([left, right]) if fits([left, right]) => {
                    let slope = Feature::Slope { left, right };
                    self.put(at, slope.tile(), Some(slope));
                }
                _ if solid == FULL => self.put(at, Tile::Solid, None),
                _ if solid != 0 => self.put(at, Tile::Solid, Some(Feature::Part(Quarters(solid)))),
                _ => {}
            }
        }
    }

    fn settle_shelves(&mut self, at: TilePos, pieces: Pieces) {
        // A shelf is as wide as its tile. Half of one is neither that nor nothing.
        let top = pieces.shelves.iter().position(|&width| width >= 12);
        let is_lost =
            |(line, &width): (usize, &u8)| width > 4 && top.is_none_or(|top| line + 1 < top);
        if pieces.shelves.iter().enumerate().any(is_lost) {
            let what = "the end of a one-way platform, halfway across a tile";
            self.doubts.add(&Doubt::new(Might::Help, what, "a smaller --tile-size"), [at]);
        }
        let Some(top) = top else { return };
        if pieces.solid != 0 && pieces.solid >> (4 * top) & 0xf != 0xf {
            self.doubts.add(&crowded(), [at]);
        }
        self.put(at, Tile::Platform, (top > 0).then_some(Feature::Shelf(top as u8)));
    }
}

/// The cells picked by how many pixels their middles are over a slope with these heights.
fn cells_by_floor([left, right]: [u8; 2], picks: fn(f64) -> bool) -> u16 {
    let floor =
        |column: f64| f64::from(left) + (f64::from(right) - f64::from(left)) * (column + 0.5) / 4.0;
    Quarters::from_fn(|column, row| picks(14.0 - 4.0 * f64::from(row) - floor(column.into()))).0
}
