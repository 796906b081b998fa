//! What steers the scout: a guess at the ticks from each tile to the goal, for each set of keys.
//!
//! It knows walls, doors and roughly how high the hero gets. It can mislead, which costs time only.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use surefoot_physics::{Effect, Feature, Shape, Shot, Subpixels, Tile, TilePos, Tiles};

use super::land::Land;
use crate::decks;
use crate::frame::Frame;
use crate::goal::is_goal_tile;
use crate::keys::Keys;

const FAR: u32 = 1 << 26;
/// Height is counted in these parts of a tile.
const ROW: i16 = 16;
/// How much dearer a step is where the hero seems unable to get.
const DOUBT: u32 = 12;
/// Past this many tiles, over all sets of keys, doors count as open.
const MOST_SLOTS: usize = 1 << 24;

pub(super) struct Compass {
    frame: Frame,
    /// The keys that it tells apart.
    keys: Keys,
    ticks: Vec<Vec<u32>>,
}

/// For each tile, the height that a hero could have to spare there, going up and coming down.
struct Spare {
    rising: Vec<i16>,
    falling: Vec<i16>,
}

impl Compass {
    pub(super) fn of(land: &Land) -> Self {
        let frame = Frame::round(land.grid, land.rows + 2, 0, 3);
        let sets = 1 << land.keys.0.count_ones();
        let keys = if frame.len() * sets > MOST_SLOTS { Keys::NONE } else { land.keys };
        let mut compass = Self { frame, keys, ticks: vec![Vec::new(); Keys::SETS] };
        let spare = Spare::of(land, frame);
        // More keys first: the way with fewer may lead to one of them.
        for held in (0..=keys.0).rev().filter(|held| held & !keys.0 == 0).map(Keys) {
            compass.ticks[held.number()] = compass.spread(land, &spare, held);
        }
        compass
    }

    /// The guess for soles in the tile `at`.
    #[inline]
    pub(super) fn read(&self, at: TilePos, keys: Keys) -> u32 {
        let ticks = &self.ticks[Keys(keys.0 & self.keys.0).number()];
        self.frame.index(self.frame.nearest(at)).map_or(FAR, |index| ticks[index])
    }

    /// Where the goal or another key is had, with the ticks that are left from there.
    fn sources(&self, land: &Land, held: Keys) -> Vec<(TilePos, u32)> {
        let goals = self.frame.positions().filter(|&at| is_goal_tile(land.level, at));
        let mut touched: Vec<_> = goals.map(|at| (at, held)).collect();
        let mut sources = Vec::new();
        for (at, feature) in land.grid.features() {
            let (Effect::Unlock(colour) | Effect::UnlockWhenShot(colour)) = feature.effect() else {
                continue;
            };
            let more = held | Keys::just(colour);
            if held.has(colour) || !self.keys.has(colour) {
            } else if feature.effect() == Effect::Unlock(colour) {
                touched.push((at, more));
            } else {
                for (x, y) in [(1, 0), (-1, 0), (0, 1)] {
                    let line = (1..Shot::RANGE.tile()).map(|far| at.offset(x * far, y * far));
                    let open = line.take_while(|&at| !land.is_full(at, held) || land.gives_way(at));
                    sources.extend(open.map(|at| (at, self.read(at, more) + 30)));
                }
            }
        }
        for (at, keys) in touched {
            for soles in (0..land.rows).map(|down| at.offset(0, down)) {
                sources.push((soles, if keys == held { 0 } else { self.read(soles, keys) }));
            }
        }
        sources
    }

    fn spread(&self, land: &Land, spare: &Spare, held: Keys) -> Vec<u32> {
        let frame = self.frame;
        let opened = Keys(held.0 | (land.keys.0 & !self.keys.0));
        let tolls: Vec<_> = frame.positions().map(|at| toll(land, at, opened)).collect();
        let across = (Subpixels::TILE.0 / land.physics.run_speed.0).clamp(4, 20) as u32;
        let mut ticks = vec![FAR; frame.len()];
        let mut open = BinaryHeap::new();
        for (at, left) in self.sources(land, held) {
            if let Some(index) = frame.index(at).filter(|&index| left < ticks[index]) {
                ticks[index] = left;
                open.push(Reverse((left, index as u32)));
            }
        }
        while let Some(Reverse((left, to))) = open.pop() {
            let (to, at) = (to as usize, frame.position(to as usize));
            let Some(toll) = tolls[to].filter(|_| left == ticks[to]) else { continue };
            let doubted = |cost: u32, spare: i16| if spare < 0 { cost * DOUBT } else { cost };
            let sideways = doubted(across, spare.falling[to]);
            let down = is_open_from_above(land, at).then_some((at.offset(0, -1), 5));
            let up = (at.offset(0, 1), doubted(10, spare.rising[to]));
            let steps = [(at.offset(1, 0), sideways), (at.offset(-1, 0), sideways), up];
            for (from, cost) in steps.into_iter().chain(down) {
                let left = left + cost + u32::from(toll);
                if let Some(from) = frame.index(from).filter(|&from| left < ticks[from]) {
                    ticks[from] = left;
                    open.push(Reverse((left, from as u32)));
                }
            }
        }
        ticks
    }
}

/// The ticks that it costs to have the soles in `at`, if they can be there.
fn toll(land: &Land, at: TilePos, keys: Keys) -> Option<u8> {
    let spiked = land.grid.tile(at) == Tile::Spikes;
    (0..land.rows).map(|up| at.offset(0, -up)).try_fold(u8::from(spiked) * 20, |toll, at| {
        match (land.is_full(at, keys), land.grid.feature(at).map(Feature::shape)) {
            (true, _) => land.gives_way(at).then_some(toll.saturating_add(40)),
            (false, Some(Shape::Cells(_))) => Some(toll.saturating_add(10)),
            (false, _) => Some(toll),
        }
    })
}

fn is_open_from_above(land: &Land, at: TilePos) -> bool {
    match land.grid.feature(at).map(Feature::shape) {
        Some(Shape::Cells(cells)) => cells.0 & 0xf != 0xf,
        _ => land.grid.tile(at) != Tile::Platform || land.physics.drop_through,
    }
}

impl Spare {
    fn of(land: &Land, frame: Frame) -> Self {
        let physics = &land.physics;
        let parts = |height: Subpixels| (height.0 / (Subpixels::TILE.0 / i32::from(ROW))) as i16;
        let aloft =
            physics.rise(physics.air_jump_speed) * physics.air_jumps.into() + physics.dash_distance;
        let jump = parts(physics.rise(physics.jump_speed) + aloft);
        // What a column costs, so that all the height goes in the longest level jump.
        let ticks = 2 * (physics.jump_speed + physics.air_jump_speed * physics.air_jumps.into()).0
            / physics.gravity.0;
        let span = physics.run_speed * ticks + physics.dash_distance + physics.width;
        let column = ((i32::from(jump) / span.tile().max(1)) as i16).max(2);
        let climbs = physics.climb_speed > Subpixels::ZERO;
        let is_wall = |at: TilePos| land.grid.contains(at) && land.is_full(at, Keys::NONE);
        let source = |at: TilePos| match (land.effect(at), land.effect(at.offset(0, 1))) {
            (Effect::Throw(height), _) => parts(height.unwrap_or(physics.spring_height) + aloft),
            (Effect::Climb | Effect::Hang, _) if climbs => jump + column,
            (Effect::Swim, _) | (_, Effect::Swim) => jump + column,
            _ if land.is_standing_place(at, Keys::NONE)
                || land.is_standing_place(at, land.keys) =>
            {
                jump + column
            }
            _ if physics.wall_jump_speed.0 > 0
                && (is_wall(at.offset(1, 0)) || is_wall(at.offset(-1, 0))) =>
            {
                parts(physics.rise(physics.wall_jump_speed) + aloft)
            }
            _ => -ROW,
        };
        let mut rising: Vec<i16> = frame.positions().map(source).collect();
        let ridden = land.grid.lifts().iter().flat_map(decks::tiles_ridden);
        ridden.filter_map(|at| frame.index(at)).for_each(|index| rising[index] = jump + column);
        let open: Vec<bool> = frame
            .positions()
            .map(|at| !land.is_full(at, land.keys) || land.gives_way(at))
            .collect();
        let width = frame.width as usize;
        let pass = |spare: &mut [i16], to: usize, from: Option<usize>, gain: i16| {
            for x in 0..width {
                let brought =
                    from.filter(|from| open[from + x]).map_or(-ROW, |from| spare[from + x] + gain);
                spare[to + x] = spare[to + x].max(brought.min(100 * ROW));
            }
            // Twice round, for sides that wrap.
            let round = (0..2 * width).map(|x| x % width);
            for (x, step) in round.clone().map(|x| (x, 1)).chain(round.rev().map(|x| (x, -1))) {
                let next = frame.index(frame.position(to + x).offset(step, 0));
                if let Some(next) = next.filter(|_| open[to + x]) {
                    spare[next] = spare[next].max(spare[to + x] - column);
                }
            }
        };
        let rows = (0..frame.len()).step_by(width);
        for row in rows.clone().rev() {
            pass(&mut rising, row, Some(row + width).filter(|&below| below < frame.len()), -ROW);
        }
        let mut falling = rising.clone();
        let drift = physics.run_speed.0 * 8
            / physics.glide_speed.unwrap_or(physics.max_fall_speed).0.max(1);
        rows.for_each(|row| {
            pass(&mut falling, row, row.checked_sub(width), column * drift.clamp(4, 64) as i16 / 8)
        });
        Self { rising, falling }
    }
}
