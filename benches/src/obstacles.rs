//! Long levels that cannot be finished without their ladders, springs, key and lifts.

use rand::RngExt;
use rand::seq::SliceRandom;
use surefoot_difficulty::{Dice, dice};
use surefoot_physics::{
    Colour, Feature, Goal, Grid, Level, Lift, Point, Sky, Subpixels, Tile, TilePos,
};

const WIDTH: i32 = 200;
const GROUND: i32 = 15;

struct Builder {
    grid: Grid,
    dice: Dice,
    /// The first column that is still to be built on.
    x: i32,
}

impl Builder {
    /// A cliff of ice, so that no wall jump gets round what it is there to ask for.
    fn cliff(&mut self, height: i32) {
        for (x, y) in (0..3).flat_map(|x| (1..=height).map(move |y| (x, y))) {
            self.grid.set_feature(TilePos::new(self.x + x, GROUND - y), Feature::Ice);
        }
        self.x += 3;
    }

    fn ladder(&mut self) {
        let height = self.dice.random_range(9..13);
        for y in 1..=height {
            self.grid.set_feature(TilePos::new(self.x, GROUND - y), Feature::Ladder);
        }
        self.x += 1;
        self.cliff(height);
    }

    fn spring(&mut self) {
        self.grid.set_feature(TilePos::new(self.x, GROUND - 1), Feature::Spring(0));
        self.x += 2;
        self.cliff(9);
    }

    fn pit(&mut self, width: i32) {
        (0..width).for_each(|x| self.grid.set(TilePos::new(self.x + x, GROUND), Tile::Empty));
        self.x += width;
    }

    fn gap(&mut self) {
        let width = self.dice.random_range(3..9);
        self.pit(width);
    }

    fn lift(&mut self) {
        let (width, rise) = (self.dice.random_range(20..26), self.dice.random_range(0..4));
        let corner = |x, y| Point::new(Subpixels::tiles(self.x + x), Subpixels::tiles(GROUND - y));
        let path = vec![corner(1, 0), corner(width - 3, rise)];
        let lift = Lift::at_speed(Subpixels::tiles(2), path, 4.0).expect("it is slow enough");
        let ahead = self.dice.random_range(0..lift.period().0);
        self.grid.add_lift(lift.ahead_by(surefoot_physics::Ticks(ahead)));
        self.pit(width);
    }

    /// A key at the far end of a gallery, and a door under it.
    fn lock(&mut self) {
        let ladder = self.x + 10;
        (self.x..ladder).for_each(|x| self.grid.set(TilePos::new(x, 4), Tile::Solid));
        (0..4).for_each(|y| self.grid.set(TilePos::new(self.x, y), Tile::Solid));
        self.grid.set_feature(TilePos::new(self.x + 1, 3), Feature::Key(Colour::Gold));
        for y in 0..GROUND {
            let wall = if y < GROUND - 2 { Feature::Ice } else { Feature::Door(Colour::Gold) };
            self.grid.set_feature(TilePos::new(ladder + 4, y), wall);
            if y >= 4 {
                self.grid.set_feature(TilePos::new(ladder, y), Feature::Ladder);
            }
        }
        self.x = ladder + 5;
    }
}

/// A level of 200x16 with two ladders, two springs, two lifts, gaps, and a door with its key, in an
/// order that the seed picks.
pub fn obstacle_course(seed: u64) -> Level {
    let mut grid = Grid::new(WIDTH as usize, GROUND as usize + 1).expect("it is small");
    (0..WIDTH).for_each(|x| grid.set(TilePos::new(x, GROUND), Tile::Solid));
    grid.set_sky(Sky::Closed);
    let mut builder = Builder { grid, dice: dice(seed, 0), x: 5 };
    let twice: [fn(&mut Builder); 5] =
        [Builder::ladder, Builder::spring, Builder::lift, Builder::gap, Builder::gap];
    let mut sections = [&twice[..], &twice, &[Builder::lock]].concat();
    sections.shuffle(&mut builder.dice);
    for section in sections {
        section(&mut builder);
        builder.x += builder.dice.random_range(5..8);
    }
    let exit = TilePos::new(WIDTH - 1, GROUND - 1);
    Level::new(builder.grid, TilePos::new(1, GROUND - 1), Goal::Tiles(vec![exit]))
        .expect("both are inside")
}
