//! Three overlapping rectangles, a fence with a gate, and terrain from one octave of noise.

use std::ops::RangeInclusive;

use noise::{NoiseFn, Perlin};
use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::TilePos;
use surefoot_sketch::{Area, Ink, StepKind};

use super::settings::Settings;
use super::story::Story;
use crate::map::{Ground, Map, TileSet};

/// Rectangles start and end on multiples of this, which leaves no slit too thin for a fence.
const CELL: i32 = 4;
/// Tiles around the grounds: the fence, and one beyond it.
const MARGIN: i32 = 2;
/// The share of the ground, just below the trees in the noise, that has long grass.
const UNDERGROWTH: f64 = 0.12;
const SHAPE_TRIES: u32 = 50;

pub(super) struct Grounds {
    pub(super) map: Map,
    /// In the south fence, on an even column and an odd row.
    pub(super) gate: TilePos,
}

impl Grounds {
    pub(super) fn lay_out(settings: &Settings, dice: &mut Dice, story: &mut Story) -> Self {
        let cells = settings.size.map(|tiles| (tiles + CELL / 2) / CELL);
        let [width, height] = cells.map(|cells| cells * CELL + 1 + 2 * MARGIN);
        let mut map = Map::new(width, height);
        let mut rectangles = three_rectangles(cells, dice);
        for _ in 0..SHAPE_TRIES {
            if each_one_shows(&rectangles) {
                break;
            }
            rectangles = three_rectangles(cells, dice);
        }
        for (number, rectangle) in (1..).zip(&rectangles) {
            map.fill(rectangle.tiles(), Ground::Grass);
            story.tell("grounds", StepKind::Build, &map, |sketch| {
                sketch.area(rectangle.area(), Ink::Focus);
                format!("Rectangle {number} of 3 joins the grounds.")
            });
        }
        let inside = map.all(Ground::Grass);
        map.fill(inside.padded() - inside, Ground::Fence);
        let gate = choose_gate(&map, inside, dice);
        map.set(gate, Ground::Gate);
        story.tell("grounds", StepKind::Build, &map, |_| {
            "A fence goes round, with one gate.".into()
        });
        plant(&mut map, inside - TileSet::of(gate).padded().padded(), settings, dice);
        story.tell("grounds", StepKind::Build, &map, |_| {
            "One octave of Perlin noise puts trees on its peaks and rocks in its hollows.".into()
        });
        Self { map, gate }
    }
}

/// Its columns and its rows.
struct Rectangle([RangeInclusive<i32>; 2]);

impl Rectangle {
    fn tiles(&self) -> TileSet {
        let [columns, rows] = &self.0;
        rows.clone().flat_map(|y| columns.clone().map(move |x| TilePos::new(x, y))).collect()
    }

    fn area(&self) -> Area {
        let [columns, rows] = &self.0;
        let corner = |x: &i32, y: &i32| Area::from(TilePos::new(*x, *y).rect());
        corner(columns.start(), rows.start()).union(corner(columns.end(), rows.end()))
    }
}

/// One is as wide as the grounds, one as deep, and all three share one cell.
fn three_rectangles(cells: [i32; 2], dice: &mut Dice) -> [Rectangle; 3] {
    let shared = cells.map(|count| dice.random_range(count / 4..count - count / 4));
    let mut span = |axis: usize, percent: RangeInclusive<i32>| {
        let length = ((cells[axis] * dice.random_range(percent) + 50) / 100).max(2);
        let first = (shared[axis] - dice.random_range(0..length)).clamp(0, cells[axis] - length);
        MARGIN + first * CELL..=MARGIN + (first + length) * CELL
    };
    [
        Rectangle([span(0, 100..=100), span(1, 40..=65)]),
        Rectangle([span(0, 35..=60), span(1, 100..=100)]),
        Rectangle([span(0, 55..=85), span(1, 55..=85)]),
    ]
}

fn each_one_shows(rectangles: &[Rectangle; 3]) -> bool {
    let [a, b, c] = rectangles.each_ref().map(Rectangle::tiles);
    [a - b - c, b - a - c, c - a - b].iter().all(|own| !own.is_empty())
}

fn choose_gate(map: &Map, inside: TileSet, dice: &mut Dice) -> TilePos {
    let last_row = map.height - MARGIN - 1;
    let has_room =
        |x: &i32| [x - CELL, x + CELL].iter().all(|&x| inside.contains(TilePos::new(x, last_row)));
    let columns: Vec<i32> = (0..map.width).step_by(2).filter(has_room).collect();
    let column = columns.choose(dice).expect("a rectangle two cells wide reaches the last row");
    TilePos::new(*column, last_row + 1)
}

/// Ranking the tiles by their noise, rather than cutting it at a level, makes the shares exact.
fn plant(map: &mut Map, soil: TileSet, settings: &Settings, dice: &mut Dice) {
    let noise = Perlin::new(dice.random());
    // Perlin noise is zero at whole coordinates, so the tiles are moved off them.
    let shift: [f64; 2] = dice.random();
    let height = |at: TilePos| {
        let [x, y] = [at.x, at.y].map(|tiles| f64::from(tiles) / settings.copse_size);
        noise.get([x + shift[0], y + shift[1]])
    };
    let mut ranked: Vec<_> = soil.iter().map(|at| (height(at), at)).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (rank, &(_, at)) in ranked.iter().enumerate() {
        let below = (rank as f64 + 0.5) / ranked.len() as f64;
        if below < settings.rocks {
            map.set(at, Ground::Rock);
        } else if 1.0 - below < settings.trees {
            map.set(at, Ground::Tree);
        } else if 1.0 - below < settings.trees + UNDERGROWTH {
            map.set(at, Ground::LongGrass);
        }
    }
}
