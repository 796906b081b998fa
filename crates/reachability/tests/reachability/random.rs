//! Seeded levels, heroes and play.

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_physics::{Actor, Buttons, Goal, Grid, Hero, Inputs, Level, Physics, Tile, TilePos};

pub(crate) fn level(dice: &mut Dice, width: usize, height: usize) -> Level {
    let mut grid = Grid::new(width, height).unwrap();
    let density = dice.random_range(0.05..0.35);
    for at in grid.positions() {
        if dice.random_bool(if at.y == grid.height() - 1 { 0.7 } else { density }) {
            let kinds = [Tile::Platform, Tile::Spikes, Tile::Cracked];
            grid.set(at, kinds.get(dice.random_range(0..10)).copied().unwrap_or(Tile::Solid));
        }
    }
    let mut anywhere =
        || TilePos::new(dice.random_range(0..grid.width()), dice.random_range(0..grid.height()));
    let (start, exit) = (anywhere(), anywhere());
    grid.set(start, Tile::Empty);
    grid.set(start.offset(0, 1), Tile::Solid);
    Level::new(grid, start, Goal::Tiles(vec![exit])).unwrap()
}

/// The default hero with some numbers changed, often to an end of their range.
pub(crate) fn hero(dice: &mut Dice) -> Hero {
    let mut hero = Hero::default();
    for field in Hero::FIELDS {
        let (low, high) = field.range.clone().into_inner();
        match dice.random_range(0..12) {
            0 => (field.set)(&mut hero, low),
            1 => (field.set)(&mut hero, high),
            2 | 3 => (field.set)(&mut hero, dice.random_range(low..high)),
            _ => {}
        }
    }
    hero
}

pub(crate) fn built_in_heroes() -> impl Iterator<Item = Hero> {
    Hero::built_in_names().map(|name| Hero::built_in(name).unwrap())
}

pub(crate) fn play(dice: &mut Dice, ticks: usize) -> Vec<Buttons> {
    let holds = std::iter::repeat_with(|| {
        let buttons =
            Buttons::toward(dice.random_range(-1..=1)).with(Buttons::JUMP, dice.random_bool(0.55));
        let longest = if dice.random_bool(0.5) { 6 } else { 45 };
        std::iter::repeat_n(buttons, dice.random_range(1..longest))
    });
    holds.flatten().take(ticks).collect()
}

/// Whether `inputs` reach the goal unharmed, by the step function alone.
pub(crate) fn finishes(level: &Level, physics: &Physics, inputs: &Inputs) -> bool {
    let mut actor = Actor::at(level.start);
    let alive = inputs.iter().map_while(|buttons| {
        (!physics.act(&mut actor, buttons, &level.grid).0.harmed).then_some(actor.body)
    });
    alive.last().is_some_and(|body| level.is_goal(physics.hull(&body)))
}
