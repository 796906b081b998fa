//! The way out of a chunk, and what bars it.

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_physics::{Colour, Feature, Point, Subpixels, Tile, TilePos};

use super::canvas::{COLUMNS, Canvas, FLOOR, HATCH_WIDTH, Ledge, NEXT_FLOOR, Piece, TOP};
use super::trail::Trail;
use crate::CHUNK_SIDE;
use crate::worlds::foe::{Foe, Kind};
use crate::worlds::idea::Idea;

/// The switches that a guardian keeps.
pub(crate) const WARDS: usize = 3;
/// The row of the shelf that leads through a guardian's doors.
pub(crate) const GALLERY: i32 = TOP + 2;

impl Trail<'_> {
    /// Opens the hatch, or the exit in the roof, over part of `sill`.
    pub(crate) fn way_out(&mut self, sill: Ledge, is_top: bool) -> Option<Ledge> {
        let left = self.dice.random_range(sill.left + 1 - HATCH_WIDTH..=sill.right);
        let hatch = Ledge::between(left, left + HATCH_WIDTH - 1, NEXT_FLOOR + i32::from(is_top));
        hatch.tiles().all(|at| COLUMNS.contains(&at.x)).then_some(())?;
        self.canvas.keep_clear([hatch.left, hatch.right], [hatch.y, sill.y - 1])?;
        if is_top {
            hatch.tiles().for_each(|at| self.canvas.grid.set(at, Tile::Empty));
        } else {
            self.canvas.open_hatch(hatch);
        }
        Some(hatch)
    }

    /// Bars `hatch` with the gate `idea`, and puts what opens it by one of `ledges`.
    pub(crate) fn gate(
        &mut self,
        idea: Idea,
        hatch: Ledge,
        ledges: &[Ledge],
        colour: Colour,
    ) -> Option<()> {
        let (bar, frame) = match idea {
            Idea::Shot => (Piece::Tile(Tile::Cracked), Piece::Tile(Tile::Cracked)),
            _ => (Piece::Feature(Feature::Door(colour)), Piece::SOLID),
        };
        let framed = Ledge { left: hatch.left - 1, right: hatch.right + 1, y: TOP };
        for at in framed.tiles().filter(|&at| Canvas::is_inside(at)) {
            let is_under = (hatch.left..=hatch.right).contains(&at.x);
            if is_under { bar } else { frame }.put(&mut self.canvas.grid, at);
        }
        let ledge = *ledges[1..].choose(self.dice)?;
        match idea {
            Idea::Key => {
                let in_plain_view = TilePos::new(ledge.end(self.side()), ledge.y - 1);
                let at = if self.temper.twisted { self.branch(ledge)? } else { in_plain_view };
                self.canvas.lay(at, Piece::Feature(Feature::Key(colour)))
            }
            Idea::Switch if self.temper.twisted => {
                let perch = self.branch(ledge)?;
                let at = TilePos::new(perch.x, (perch.y - 3).max(TOP));
                self.canvas.keep_clear([at.x, at.x], [at.y + 1, perch.y])?;
                let above = (TOP..at.y).rev().map(|y| TilePos::new(at.x, y));
                self.canvas.lay(at, Piece::Feature(Feature::Switch(colour)))?;
                // It hangs from something, or it would be one more ledge.
                for above in above {
                    if self.canvas.piece(above).blocks() {
                        break;
                    }
                    self.canvas.lay(above, Piece::SOLID)?;
                }
                Some(())
            }
            Idea::Switch => self.wall_switch(ledge, colour),
            _ => Some(()),
        }
    }

    /// Sets a switch in a side wall, in line with a hero on `ledge` but not beside it.
    pub(crate) fn wall_switch(&mut self, ledge: Ledge, colour: Colour) -> Option<()> {
        let side = self.side();
        let at = TilePos::new(if side < 0 { 0 } else { CHUNK_SIDE - 1 }, ledge.y - 1);
        let from = if ledge.y == FLOOR { at.x - 4 * side } else { ledge.end(side) };
        ((at.x - from).abs() > 1 && self.canvas.piece(at) == Piece::SOLID).then_some(())?;
        self.canvas.keep_clear([from, at.x - side], [at.y, at.y])?;
        self.canvas.grid.set_feature(at, Feature::Switch(colour));
        Some(())
    }

    /// Lays a gallery under the roof, from a landing through three doors to the exit in a corner.
    /// Returns the landing, the exit, and the guardian, who floats below.
    pub(crate) fn gallery(&mut self, colours: &[Colour]) -> Option<(Ledge, Ledge, Foe)> {
        let side = self.side();
        let column = |steps: i32| if side > 0 { steps } else { CHUNK_SIDE - 1 - steps };
        let last_door = HATCH_WIDTH + WARDS as i32;
        let exit = Ledge::between(column(1), column(HATCH_WIDTH), TOP);
        exit.tiles().for_each(|at| self.canvas.grid.set(at, Tile::Empty));
        self.canvas.keep_clear([exit.left, exit.right], [TOP, TOP])?;
        self.canvas
            .lay_ledge(Ledge::between(column(1), column(last_door), GALLERY), Piece::SOLID)?;
        for (steps, &colour) in (HATCH_WIDTH + 1..).zip(colours.iter().rev()) {
            let at = TilePos::new(column(steps), GALLERY - 1);
            self.canvas.grid.set_feature(at, Feature::Door(colour));
        }
        let landing = Ledge::between(column(last_door + 1), column(last_door + 3), GALLERY);
        self.canvas.lay_ledge(landing, Piece::PLATFORM)?;
        let beat = Ledge::between(column(1), column(last_door), GALLERY + 3);
        self.canvas.keep_clear([beat.left, beat.right], [GALLERY + 1, beat.y])?;
        let home = Point::new(Subpixels::tiles(beat.left + 1), Subpixels::tiles(beat.y));
        let span = Point::new(Subpixels::tiles(beat.right - beat.left - 1), Subpixels::pixels(3));
        Some((landing, exit, Foe { kind: Kind::Guardian, home, span, phase: 0 }))
    }
}
