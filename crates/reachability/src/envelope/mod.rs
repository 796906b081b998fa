//! A bound on all that any input could reach.

mod limits;
mod space;
mod spread;

use surefoot_physics::{Body, Hero, Level, Physics, Rect, Tile, TilePos, Tiles};

use crate::graph::is_goal_tile;
use limits::Limits;
use space::{Frame, Space};

const TOUCHED: u8 = 1;
const STANDS: u8 = 2;
const OVERHEAD: u8 = 4;

/// All that any input could reach in a level, and somewhat more. What lies outside is out of reach.
///
/// Cracked blocks count both as floors and as open, since they can be shot.
#[derive(Clone, Debug)]
pub struct Envelope {
    frame: Frame,
    marks: Vec<u8>,
    touches_goal: bool,
}

impl Envelope {
    /// The envelope of `hero` in `level`. It needs no move table.
    pub fn new(level: &Level, hero: &Hero) -> Self {
        let physics = hero.physics();
        Self::of(level, physics.hull(&Body::at(level.start)), Some(&physics))
    }

    pub(crate) fn of(level: &Level, hull: Rect, bound: Option<&Physics>) -> Self {
        let limits = bound.map(Limits::of);
        let spikes_stop = bound
            .is_some_and(|physics| physics.run_speed + physics.corner_correction <= physics.width);
        let sky_rows = limits.as_ref().map_or(0, Limits::rows_up) + 1;
        let space = Space::new(&level.grid, hull, sky_rows, spikes_stop);
        let frame = space.frame;
        let mut marks = vec![0; frame.len()];
        let bounded = bound.zip(limits).is_some_and(|(physics, limits)| {
            spread::spread(&space, physics, &limits, level.start, &mut marks)
        });
        if !bounded {
            marks.fill(0);
            fill_open_space(&space, level.start, &mut marks);
        }
        for (index, at) in frame.positions().enumerate() {
            if marks[index] & TOUCHED != 0 {
                let above = (1..=space.rows).map(|up| at.offset(0, -up));
                let open = above.take_while(|&at| {
                    level.grid.tile(at) != Tile::Solid || at.rect().overlaps(hull)
                });
                open.filter_map(|at| frame.index(at)).for_each(|index| marks[index] |= OVERHEAD);
            }
        }
        let mut envelope = Self { frame, marks, touches_goal: false };
        let touches_goal = envelope.tiles().any(|at| is_goal_tile(level, at));
        envelope.touches_goal = touches_goal;
        envelope
    }

    /// Whether the hull could overlap the tile `at`.
    pub fn contains(&self, at: TilePos) -> bool {
        // All the sky above the frame counts as its top row.
        self.has(TilePos::new(at.x, at.y.max(self.frame.top)), TOUCHED | OVERHEAD)
    }

    /// Whether the hero could come to stand in the tile `at`.
    pub fn can_stand(&self, at: TilePos) -> bool {
        self.has(at, STANDS)
    }

    /// The tiles that the hull could overlap, row by row. Some lie above or below the level.
    pub fn tiles(&self) -> impl Iterator<Item = TilePos> + '_ {
        self.frame.positions().filter(|&at| self.contains(at))
    }

    /// The tiles that the hero could come to stand in, row by row.
    pub fn standing(&self) -> impl Iterator<Item = TilePos> + '_ {
        self.frame.positions().filter(|&at| self.can_stand(at))
    }

    /// Whether the goal is inside. If not, the level is unbeatable.
    pub fn touches_goal(&self) -> bool {
        self.touches_goal
    }

    fn has(&self, at: TilePos, mark: u8) -> bool {
        self.frame.index(at).is_some_and(|index| self.marks[index] & mark != 0)
    }
}

/// The envelope of a hero who might fly: all that no wall parts from the start.
fn fill_open_space(space: &Space, start: TilePos, marks: &mut [u8]) {
    let mut stack = vec![start];
    while let Some(at) = stack.pop() {
        let Some(index) = space.frame.index(at).filter(|_| space.fits(at)) else { continue };
        if marks[index] == 0 {
            marks[index] = TOUCHED | if space.has_floor(at) { STANDS } else { 0 };
            stack.extend([(1, 0), (-1, 0), (0, 1), (0, -1)].map(|(x, y)| at.offset(x, y)));
        }
    }
}
