//! Seeded levels and heroes that mix every mechanic.

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_physics::{
    Feature, Goal, Grid, Hero, Level, Lift, Point, Quarters, Sides, Sky, Subpixels, Ticks, Tile,
    TilePos,
};

use crate::random;

fn pick<T: Copy>(dice: &mut Dice, among: &[T]) -> T {
    among[dice.random_range(0..among.len())]
}

fn feature(dice: &mut Dice) -> Feature {
    match dice.random_range(0..16) {
        0 => Feature::Part(Quarters(dice.random())),
        1 => Feature::Slope { left: dice.random_range(0..=16), right: dice.random_range(0..=16) },
        2 => {
            let (spring, belt) = (dice.random_range(1..40), dice.random());
            let (shelf, hazard) = (dice.random_range(0..4), Quarters(dice.random()));
            let (spring, belt) = (Feature::Spring(spring), Feature::Conveyor(belt));
            pick(dice, &[spring, belt, Feature::Shelf(shelf), Feature::Hazard(hazard)])
        }
        3..=5 => pick(dice, &[Feature::Ladder, Feature::Rope, Feature::Water, Feature::Spring(0)]),
        _ => pick(dice, Feature::LETTERED),
    }
}

fn anywhere(dice: &mut Dice, grid: &Grid) -> TilePos {
    TilePos::new(dice.random_range(0..grid.width()), dice.random_range(0..grid.height()))
}

fn lift(dice: &mut Dice, grid: &Grid) -> Option<Lift> {
    let point = |dice: &mut Dice| {
        let (tile, off_grid) = (anywhere(dice, grid).rect(), i32::from(dice.random_bool(0.3)));
        let mut jitter = || Subpixels(dice.random_range(-9000..9000) * off_grid);
        Point::new(tile.left + jitter(), tile.top + jitter())
    };
    let path = (0..dice.random_range(2..4)).map(|_| point(dice)).collect();
    let (width, period) = (dice.random_range(1000..12_000), dice.random_range(30..400));
    let lift = Lift::new(Subpixels(width), path, Ticks(period)).ok()?;
    Some(if dice.random_bool(0.3) { lift.looped() } else { lift })
}

/// Strokes of tiles and of a few features, so that walls, shafts and ladders form.
pub(crate) fn level(dice: &mut Dice) -> Level {
    let mut grid = Grid::new(dice.random_range(4..26), dice.random_range(6..18)).unwrap();
    let features: Vec<_> = (0..dice.random_range(1..7)).map(|_| feature(dice)).collect();
    let floor = dice.random_range(0.3..1.0);
    for x in 0..grid.width() {
        if dice.random_bool(floor) {
            grid.set(TilePos::new(x, grid.height() - 1), Tile::Solid);
        }
    }
    for _ in 0..dice.random_range(3..6 + grid.width() * grid.height() / 10) {
        let (from, (x, y)) =
            (anywhere(dice, &grid), pick(dice, &[(1, 0), (1, 0), (0, 1), (1, 1), (1, -1)]));
        let tile = pick(
            dice,
            &[Tile::Solid, Tile::Solid, Tile::Solid, Tile::Platform, Tile::Spikes, Tile::Cracked],
        );
        let feature = dice.random_bool(0.45).then(|| pick(dice, &features));
        for at in (0..pick(dice, &[1, 1, 2, 3, 5, 9])).map(|far| from.offset(x * far, y * far)) {
            match feature {
                Some(feature) => grid.set_feature(at, feature),
                None => grid.set(at, tile),
            }
        }
    }
    // A door is worth having only with some way to open it.
    for feature in features {
        if let Feature::Door(colour) = feature {
            let opener =
                pick(dice, &[Feature::Key(colour), Feature::Key(colour), Feature::Switch(colour)]);
            grid.set_feature(anywhere(dice, &grid), opener);
        }
    }
    for _ in 0..pick(dice, &[0, 0, 0, 0, 1, 1, 2]) {
        lift(dice, &grid).into_iter().for_each(|lift| grid.add_lift(lift));
    }
    grid.set_sky(pick(dice, &[Sky::Open, Sky::Open, Sky::Closed]));
    grid.set_sides(pick(
        dice,
        &[Sides::Walls, Sides::Walls, Sides::Walls, Sides::Open, Sides::Wrap],
    ));
    let (start, exit) = (anywhere(dice, &grid), anywhere(dice, &grid));
    if dice.random_bool(0.9) {
        grid.set(start, Tile::Empty);
        grid.set(start.offset(0, 1), Tile::Solid);
    }
    let goal = match dice.random_range(0..10) {
        0 => Goal::Right,
        1 => Goal::Top,
        _ => Goal::Tiles(vec![exit]),
    };
    Level::new(grid, start, goal).unwrap()
}

/// A third of them at the ends of their ranges; the rest modest, since a hero who gets everywhere
/// tests no bound.
pub(crate) fn hero(dice: &mut Dice) -> Hero {
    if dice.random_bool(0.33) {
        return random::hero(dice);
    }
    let mut hero = Hero::default();
    let mut sometimes = |low: f64, high: f64, usual: f64| match dice.random_bool(0.25) {
        true => dice.random_range(low..high),
        false => usual,
    };
    (hero.width, hero.height) =
        (sometimes(0.25, 1.6, hero.width), sometimes(0.625, 2.2, hero.height));
    (hero.run_speed, hero.climb_speed) =
        (sometimes(2.0, 20.0, 7.0), sometimes(-3.0, 20.0, 5.0).max(0.0));
    hero.jump_height = sometimes(-2.0, 4.0, 1.9).max(0.0);
    hero.spring_height = sometimes(0.0, 8.0, 4.0);
    hero.wall_slide_speed = sometimes(0.5, 8.0, 0.0);
    hero.wall_jump_height = sometimes(0.2, 3.0, 0.0);
    hero.dash_distance = sometimes(0.5, 5.0, 0.0);
    hero.air_jumps = sometimes(0.0, 2.0, 0.0) as u8;
    hero.drop_through = dice.random_bool(0.3);
    hero
}
