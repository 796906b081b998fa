//! A bound on all that any input could reach.

pub(crate) mod fine;
mod flights;
mod holds;
mod limits;
mod setting;
mod space;
mod spans;
mod spread;

use rustc_hash::FxHashSet;
use surefoot_physics::{Body, Effect, Hero, Level, Physics, Rect, Shot, Tile, TilePos, Tiles};

use crate::frame::Frame;
use crate::goal::is_goal_tile;
use crate::keys::Keys;
use crate::motion::Motion;
use flights::Flights;
pub(crate) use setting::Grant;
use setting::{LIFT_MARGIN, Setting};
use space::{Space, Stops};
use spread::{Layer, STANDS, TOUCHED};

const OVERHEAD: u8 = 4;

/// All that any input could reach in a level, and somewhat more. What lies outside is out of reach.
///
/// Cracked and crumbling blocks count both as floors and as open, and a lift as a floor all along
/// its path. A door is open only to a hero who could have come by its key.
#[derive(Clone, Debug)]
pub struct Envelope {
    frame: Frame,
    marks: Vec<u8>,
    /// The standing places, each with every set of keys that the hero could have there.
    keyed: Vec<(TilePos, Keys)>,
    touches_goal: bool,
}

impl Envelope {
    /// The envelope of `hero` in `level`. It needs no move table.
    pub fn new(level: &Level, hero: &Hero) -> Self {
        Self::built_in(level, &hero.physics(), Grant::Gun)
    }

    pub(crate) fn built_in(level: &Level, physics: &Physics, grant: Grant) -> Self {
        Self::of(level, physics.hull(&Body::at(level.start)), Some(physics), grant)
    }

    pub(crate) fn of_motion<M: Motion>(level: &Level, motion: &M) -> Self {
        let hull = motion.pose(&motion.spawn(level.start.feet())).hull;
        match motion.as_built_in().is_some() || level.grid.is_plain() {
            true => Self::of(level, hull, motion.bounded_by().as_ref(), Grant::Gun),
            false => Self::of(level, hull, None, Grant::AnyFeature),
        }
    }

    /// Whether the goal stays out of reach once a block gives way only where the hero could shoot it
    /// or stand on it. That takes a flood for each layer of blocks.
    pub(crate) fn is_sealed_off(level: &Level, physics: &Physics) -> bool {
        const MOST_FLOODS: usize = 8;
        let grid = &level.grid;
        let crumbles = |at| grid.feature(at).is_some_and(|it| it.effect() == Effect::Crumble);
        let mut whole: Vec<_> =
            grid.positions().filter(|&at| grid.tile(at) == Tile::Cracked || crumbles(at)).collect();
        let mut setting = Setting::new(grid, physics.hull(&Body::at(level.start)), Grant::Gun);
        let mut breached = FxHashSet::default();
        for _ in 0..MOST_FLOODS {
            setting.breached = Some(breached.clone());
            let envelope = Self::within(level, &setting, Some(physics));
            let is_shot_at = |at: TilePos, (x, y): (i32, i32)| {
                let line = (0..=Shot::RANGE.tile() + 2).map(|far| at.offset(x * far, y * far));
                let is_wall = |at| {
                    grid.tile(at) == Tile::Solid
                        && grid.feature(at).is_none()
                        && !setting.starts_in(at)
                };
                line.take_while(|&at| !is_wall(at)).any(|at| envelope.contains(at))
            };
            let gives_way = |&mut at: &mut TilePos| match crumbles(at) {
                true => envelope.can_stand(at.offset(0, -1)),
                false => [(1, 0), (-1, 0), (0, 1)].into_iter().any(|way| is_shot_at(at, way)),
            };
            let before = breached.len();
            breached.extend(whole.extract_if(.., gives_way));
            if envelope.touches_goal || breached.len() == before {
                return !envelope.touches_goal;
            }
        }
        false
    }

    fn of(level: &Level, hull: Rect, bound: Option<&Physics>, grant: Grant) -> Self {
        Self::within(level, &Setting::new(&level.grid, hull, grant), bound)
    }

    fn within(level: &Level, setting: &Setting, bound: Option<&Physics>) -> Self {
        let bound = bound.filter(|_| !setting.has_stray_lift);
        let flights = bound.map(|physics| Flights::of(physics, setting));
        let margin = if setting.plain { 0 } else { LIFT_MARGIN + 1 };
        let above = flights.as_ref().map_or(0, |flights| flights.rows_up) + margin + 1;
        let frame = Frame::round(&level.grid, above, setting.rows, margin + setting.columns);
        let layers = bound
            .zip(flights.as_ref())
            .and_then(|(physics, flights)| {
                spread::spread(setting, frame, physics, flights, level.start)
            })
            .unwrap_or_else(|| vec![Some(fill_open_space(setting, frame, level.start))]);

        let mut envelope =
            Self { frame, marks: vec![0; frame.len()], keyed: Vec::new(), touches_goal: false };
        for (keys, layer) in (0..).map(Keys).zip(layers) {
            layer.iter().for_each(|layer| envelope.add(keys, layer));
        }
        envelope.keyed.sort_unstable();
        envelope.keyed.dedup();
        let touches_goal = envelope.tiles().any(|at| is_goal_tile(level, at));
        envelope.touches_goal = touches_goal;
        envelope
    }

    fn add(&mut self, keys: Keys, Layer { space, marks, .. }: &Layer) {
        for (index, &mark) in marks.iter().enumerate().filter(|(_, mark)| **mark & TOUCHED != 0) {
            let (frame, at) = (self.frame, self.frame.position(index));
            self.marks[index] |= mark & (TOUCHED | STANDS);
            let above = space.overhead(at).filter_map(|at| frame.index(at));
            above.for_each(|index| self.marks[index] |= OVERHEAD);
            if mark & STANDS != 0 && space.setting.has_keys {
                self.keyed.push((at, keys | space.keys_taken(at)));
            }
        }
    }

    /// The standing places, once for each set of keys that the hero could have there.
    pub(crate) fn standing_with_keys(&self) -> Vec<(TilePos, Keys)> {
        match self.keyed.is_empty() {
            true => self.standing().map(|at| (at, Keys::NONE)).collect(),
            false => self.keyed.clone(),
        }
    }

    /// Whether the hull could overlap the tile `at`.
    pub fn contains(&self, at: TilePos) -> bool {
        self.has(self.frame.nearest(at), TOUCHED | OVERHEAD)
    }

    /// Whether the hero could come to stand in the tile `at`.
    pub fn can_stand(&self, at: TilePos) -> bool {
        self.has(at, STANDS)
    }

    /// The tiles that the hull could overlap, row by row. Some lie outside the level.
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

/// The envelope of a hero who might fly and hold any key: all that no wall parts from the start.
fn fill_open_space<'a>(setting: &'a Setting, frame: Frame, start: TilePos) -> Layer<'a> {
    let mut layer = Layer::new(Space::new(setting, frame, None, Stops::default()));
    let (Layer { space, marks, .. }, mut stack) = (&mut layer, vec![start]);
    while let Some(at) = stack.pop().map(|at| frame.wrapped(at)) {
        let Some(index) = frame.index(at).filter(|_| space.fits(at)) else { continue };
        if marks[index] == 0 {
            let stands = space.has_floor(at) || space.has_inner_floor(at);
            marks[index] = TOUCHED | if stands { STANDS } else { 0 };
            stack.extend([(1, 0), (-1, 0), (0, 1), (0, -1)].map(|(x, y)| at.offset(x, y)));
        }
    }
    layer
}
