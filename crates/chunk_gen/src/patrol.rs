//! Where enemies are, as a function of the level and the tick.

use std::ops::RangeInclusive;

use surefoot_physics::{Level, Marker, Point, Rect, Subpixels, Ticks, Tile, TilePos, Tiles};

use crate::draft::SAFE_RADIUS;

/// Every patrol's period divides [`Patrol::SHARED_PERIOD`].
const PERIODS: [u32; 9] = [60, 80, 96, 120, 160, 192, 240, 320, 480];
/// The farthest that an enemy strays from its marker, in tiles.
const LEASH: i32 = 3;
const BOB: Subpixels = Subpixels::pixels(4);
const BOB_PERIOD: u32 = 60;

/// One enemy's beat: to and fro along its row, and never near the start or a checkpoint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Patrol {
    flies: bool,
    /// The enemy's feet at the left end.
    from: Point,
    span: Subpixels,
    period: u32,
    phase: u32,
}

impl Patrol {
    /// After this long every enemy is where it was, so a late player can wait for any moment.
    pub const SHARED_PERIOD: Ticks = Ticks(960);

    /// The patrol of each enemy marker in `level`.
    pub fn all(level: &Level) -> Vec<Self> {
        let enemies = level.markers.iter().filter(|(_, marker)| **marker != Marker::Checkpoint);
        enemies.map(|(&at, &marker)| Self::of(level, at, marker)).collect()
    }

    fn of(level: &Level, at: TilePos, marker: Marker) -> Self {
        let flies = marker == Marker::Flyer;
        let beat = beat(level, at, marker);
        let span = Subpixels::tiles(beat.end() - beat.start());
        let speed = if flies { Subpixels::PIXEL * 3 / 4 } else { Subpixels::PIXEL / 2 };
        let wanted = (2 * span.0 / speed.0) as u32;
        let period = PERIODS.into_iter().min_by_key(|period| period.abs_diff(wanted)).unwrap_or(60);
        let mut from = TilePos::new(*beat.start(), at.y).feet();
        from.y -= if flies { Subpixels::pixels(2) } else { Subpixels::ZERO };
        // It sets out from its marker, to the left on every other row.
        let along = (at.x - beat.start()) as u32 * period / 2 / (beat.count() as u32 - 1).max(1);
        let phase = if at.y % 2 == 0 { along } else { period - along };
        Self { flies, from, span, period, phase }
    }

    /// Whether it is a flyer rather than a walker.
    pub fn flies(&self) -> bool {
        self.flies
    }

    /// The box that hurts, on `tick`.
    #[inline]
    pub fn hull(&self, tick: Ticks) -> Rect {
        let x = self.from.x + triangle(self.span, tick.0 % self.period + self.phase, self.period);
        let bob = if self.flies { triangle(BOB, tick.0, BOB_PERIOD) } else { Subpixels::ZERO };
        self.hull_at(Point::new(x, self.from.y - bob))
    }

    /// Whether it is heading left on `tick`.
    pub fn heads_left(&self, tick: Ticks) -> bool {
        self.span > Subpixels::ZERO
            && (tick.0 % self.period + self.phase) % self.period >= self.period / 2
    }

    /// The box around all that it ever touches.
    #[inline]
    pub fn territory(&self) -> Rect {
        let first = self.hull_at(self.from);
        let bob = if self.flies { BOB } else { Subpixels::ZERO };
        Rect { right: first.right + self.span, top: first.top - bob, ..first }
    }

    /// Whether any of `patrols` comes within `margin` of `hull` on `tick`.
    #[inline]
    pub fn any_touches(patrols: &[Self], hull: Rect, margin: Subpixels, tick: Ticks) -> bool {
        let hull = hull.grown(margin, margin);
        patrols.iter().any(|each| each.territory().overlaps(hull) && each.hull(tick).overlaps(hull))
    }

    #[inline]
    fn hull_at(&self, feet: Point) -> Rect {
        let (width, height) = if self.flies { (10, 8) } else { (12, 10) };
        Rect::on_feet(feet, Subpixels::pixels(width), Subpixels::pixels(height))
    }
}

/// Rises from 0 to `height` and back once a `period`.
#[inline]
fn triangle(height: Subpixels, time: u32, period: u32) -> Subpixels {
    let along = time % period;
    height * along.min(period - along) as i32 / (period / 2) as i32
}

/// Whether an enemy may be in the tile `at`.
pub(crate) fn may_enter(level: &Level, at: TilePos, marker: Marker) -> bool {
    let around = -SAFE_RADIUS..=SAFE_RADIUS;
    let mut nearby = around.clone().flat_map(|x| around.clone().map(move |y| at.offset(x, y)));
    // A cracked floor can be shot from under a walker.
    let has_floor = matches!(level.grid.tile(at.offset(0, 1)), Tile::Solid | Tile::Platform);
    level.grid.tile(at) == Tile::Empty
        && (has_floor || marker == Marker::Flyer)
        && !nearby
            .any(|at| at == level.start || level.markers.get(&at) == Some(&Marker::Checkpoint))
}

/// The columns that an enemy marked at `at` moves along.
pub(crate) fn beat(level: &Level, at: TilePos, marker: Marker) -> RangeInclusive<i32> {
    let room = |side: i32| {
        (1..=LEASH).take_while(|steps| may_enter(level, at.offset(side * steps, 0), marker)).count()
    };
    at.x - room(-1) as i32..=at.x + room(1) as i32
}
