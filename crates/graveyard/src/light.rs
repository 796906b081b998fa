//! Lantern light. One polygon is both what is drawn and what sees.

use surefoot_physics::TILE_PIXELS;

use crate::map::Map;
use crate::pixel::Pixel;

/// Headings in a full turn, clockwise from east.
pub(crate) const FULL_TURN: i32 = 128;
/// Headings from the middle of a cone to its edge: 31 degrees.
const HALF_CONE: i32 = 11;
/// The length of a [`direction`].
const UNIT: i32 = 4096;
/// The most pixels by which rounding moves a corner of a cone.
const ROUNDING: i32 = 2;

/// Bhaskara's rational sine, which is within 0.2% and needs no float.
const fn sine(heading: i32) -> i32 {
    const HALF: i32 = FULL_TURN / 2;
    let angle = heading.rem_euclid(HALF);
    let product = angle * (HALF - angle);
    let size = 16 * product * UNIT / (5 * HALF * HALF - 4 * product);
    if heading.rem_euclid(FULL_TURN) < HALF { size } else { -size }
}

pub(crate) fn direction(heading: i32) -> Pixel {
    Pixel::new(sine(heading + FULL_TURN / 4), sine(heading))
}

/// Of `count` evenly spaced headings, the number of the one nearest to `offset`.
pub(crate) fn nearest_of(count: i32, offset: Pixel) -> i32 {
    (0..count).max_by_key(|index| direction(index * FULL_TURN / count).dot(offset)).unwrap_or(0)
}

/// The pixels, up to `range`, from `lantern` to the first tile `along` the ray that blocks sight.
fn ray_length(map: &Map, lantern: Pixel, along: Pixel, range: i32) -> i32 {
    let gap_ahead = |place: i32, speed: i32| {
        let into_tile = place.rem_euclid(TILE_PIXELS);
        if speed < 0 { into_tile } else { TILE_PIXELS - into_tile }
    };
    // Across and down, from the lantern to the next grid lines that the ray will cross.
    let mut gaps = [gap_ahead(lantern.x, along.x), gap_ahead(lantern.y, along.y)];
    let speeds = [along.x.abs(), along.y.abs()];
    let mut tile = lantern.tile();
    loop {
        let axis = usize::from(gaps[0] * speeds[1] > gaps[1] * speeds[0]);
        if gaps[axis] * UNIT >= range * speeds[axis] {
            return range;
        }
        tile = [tile.offset(along.x.signum(), 0), tile.offset(0, along.y.signum())][axis];
        if map.get(tile).blocks_sight() {
            return gaps[axis] * UNIT / speeds[axis];
        }
        gaps[axis] += TILE_PIXELS;
    }
}

/// The lit ground before a lantern: a fan of triangles from the lantern to its rim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cone {
    pub(crate) rim: Vec<Pixel>,
    /// The directions of its two sides, and its range: a quick way to rule most places out.
    sides: [Pixel; 2],
    range: i32,
}

impl Cone {
    pub(crate) fn cast(map: &Map, lantern: Pixel, heading: i32, range: i32) -> Self {
        let ray = |heading| {
            let along = direction(heading);
            (along, ray_length(map, lantern, along, range))
        };
        let mut rim = Vec::with_capacity(4 * HALF_CONE as usize);
        let mut left = ray(heading - HALF_CONE);
        for right in (heading - HALF_CONE + 1..=heading + HALF_CONE).map(ray) {
            // A wedge is as long as its shorter side, so doubt about a shadow favours the hero.
            let length = left.1.min(right.1);
            rim.extend([left.0, right.0].map(|along| along.scaled(length, UNIT)));
            left = right;
        }
        rim.dedup();
        Self { rim, sides: [heading - HALF_CONE, heading + HALF_CONE].map(direction), range }
    }

    /// Whether the place at `offset` from the lantern is lit.
    pub(crate) fn covers(&self, offset: Pixel) -> bool {
        let [left, right] = self.sides;
        let is_between = left.cross(offset).min(offset.cross(right)) >= -ROUNDING * UNIT;
        let is_close = is_between && offset.is_within(self.range + ROUNDING, Pixel::default());
        is_close
            && self.rim.windows(2).any(|edge| {
                let (a, b) = (edge[0], edge[1]);
                let sides = [a.cross(offset), offset.cross(b)];
                if sides[0].signum() * sides[1].signum() < 0 {
                    return false;
                }
                // Rounding can turn the sliver between two wedges either way round.
                let turn = a.cross(b).signum();
                let far_side = (b - a).cross(offset - a);
                turn != 0 && sides.into_iter().chain([far_side]).all(|side| side * turn >= 0)
            })
    }
}
