use surefoot_physics::{Body, Grid, Inputs, Rect, Subpixels, Ticks, TilePos};

use super::draft::canvas::{FLOOR, Piece, TOP};
use super::room::{Room, lowered};

/// One proven chunk of a world, in its place in a tower.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chunk {
    /// All but its tiles.
    pub room: Room,
    /// The inputs from where the last chunk's proof ended into the next, without a hit.
    pub proof: Inputs,
    /// Where and when those begin.
    pub arrival: (Body, Ticks),
    /// The hero's hull on each of their ticks.
    pub trail: Vec<Rect>,
    /// The chunk under the floor of the next.
    pub(crate) draft: Grid,
}

impl Chunk {
    /// The same chunk `rows` lower in its tower.
    #[must_use]
    pub fn lowered(mut self, rows: i32) -> Self {
        let by = Subpixels::tiles(rows);
        self.arrival.0.feet.y += by;
        self.trail.iter_mut().for_each(|hull| *hull = hull.shifted(Subpixels::ZERO, by));
        Self { room: self.room.lowered(rows), ..self }
    }

    /// Writes its tiles into `tower`, but not its lifts.
    pub fn stamp(&self, tower: &mut Grid) {
        for at in self.draft.positions().filter(|at| at.y >= TOP) {
            let to = TilePos::new(at.x, at.y + self.room.floor() - FLOOR);
            Piece::at(&self.draft, at).put(tower, to);
        }
    }

    /// Adds its lifts to `tower`, whose clock is `behind` the stage's by so many ticks.
    pub fn add_lifts(&self, tower: &mut Grid, behind: Ticks) {
        for lift in self.draft.lifts() {
            tower.add_lift(lowered(lift, self.room.floor() - FLOOR).ahead_by(behind));
        }
    }
}
