use rand::RngExt;
use surefoot_difficulty::dice;
use surefoot_physics::{Goal, Grid, Level, Tile, TilePos};

/// Lined 12x12 chunks with 6 to 14 blocks at random, each with a start on its floor.
pub fn random_chunks(count: u64) -> Vec<(Grid, TilePos)> {
    let chunk = |seed| {
        let mut dice = dice(seed, 0);
        let mut grid = Grid::new(12, 12).expect("a chunk is small");
        for at in grid.positions().filter(|at| [at.x, at.y].iter().any(|side| side % 11 == 0)) {
            grid.set(at, Tile::Solid);
        }
        for _ in 0..dice.random_range(6..=14) {
            let width = dice.random_range(1..=4);
            let left = TilePos::new(dice.random_range(1..=11 - width), dice.random_range(2..=10));
            let tile = if dice.random_bool(0.35) { Tile::Platform } else { Tile::Solid };
            (0..width).for_each(|x| grid.set(left.offset(x, 0), tile));
        }
        let start = TilePos::new(dice.random_range(2..=9), 10);
        for (x, y) in (-1..=1).flat_map(|x| [(x, 0), (x, -1)]) {
            grid.set(start.offset(x, y), Tile::Empty);
        }
        (grid, start)
    };
    (0..count).map(chunk).collect()
}

/// A level 16 rows high, of ground, gaps, steps, pillars and floating bricks, to be crossed rightward.
pub fn side_scroller(seed: u64, width: i32) -> Level {
    let mut dice = dice(seed, 0);
    let mut grid = Grid::new(width as usize, 16).expect("within the limits");
    let mut fill = |xs: std::ops::Range<i32>, ys: std::ops::Range<i32>| {
        xs.for_each(|x| ys.clone().for_each(|y| grid.set(TilePos::new(x, y), Tile::Solid)));
    };
    let (mut x, mut ground) = (0, 14);
    while x < width {
        let length = dice.random_range(7..16);
        fill(x..x + length, ground..16);
        match dice.random_range(0..3) {
            0 => fill(x + 4..x + 6, ground - dice.random_range(1..=3)..ground),
            1 => fill(x + 3..x + length - 3, ground - 4..ground - 3),
            _ => {}
        }
        x += length + if dice.random_bool(0.4) { dice.random_range(2..=4) } else { 0 };
        ground = (ground + dice.random_range(-2..=2)).clamp(10, 14);
    }
    fill(width - 5..width, 14..16);
    Level::new(grid, TilePos::new(2, 2), Goal::Right).expect("the start is inside")
}
