//! Hopper's rules, solver, generators and mode.

mod generators;
mod mode;
mod referee;
mod rules;
mod solver;

use surefoot_difficulty::{Params, Rating, Setting};
use surefoot_game::Headless;
use surefoot_hopper::{Hopper, Pond, Puzzle, generate, params};
use surefoot_physics::{Buttons, Hero, Inputs, Ticks, TilePos};

const GENERATORS: [&str; 3] = ["waypoints", "drunken_walk", "two_bridges"];

/// A pond from a drawing, in which `*` is a star on grass and `%` a star on dirt.
fn pond(drawing: &str) -> Pond {
    let rows: Vec<_> = drawing.split_whitespace().collect();
    let stars = (0..).zip(&rows).flat_map(|(y, row)| {
        row.match_indices(['*', '%']).map(move |(x, _)| TilePos::new(x as i32, y))
    });
    let stars: Vec<_> = stars.collect();
    let rows: Vec<_> = rows.iter().map(|row| row.replace('*', ".").replace('%', "d")).collect();
    Pond::new(&rows, &stars).unwrap()
}

fn settings(generator: &str, numbers: &[(&str, f64)]) -> Params {
    let mut params = params();
    params.set("generator", Setting::Choice(generator.into())).unwrap();
    numbers.iter().for_each(|&(key, number)| params.set(key, Setting::Fixed(number)).unwrap());
    params
}

fn puzzles(params: &Params, rating: i32, count: u64) -> Vec<Puzzle> {
    (0..count).map(|seed| generate(seed, Rating::new(rating), params, None).unwrap()).collect()
}

fn game(drawing: &str) -> Headless {
    let mut game = Headless::new(&Hopper, &Hero::default()).with_audience();
    game.begin(std::sync::Arc::new(pond(drawing)));
    game
}

/// A tap of each letter in turn, and then `wait` ticks.
fn taps(letters: &str, wait: u32) -> Inputs {
    let tap = |letter: char| [Buttons::NONE, letter.to_string().parse().unwrap()];
    let mut inputs: Inputs = letters.chars().flat_map(tap).collect();
    inputs.hold(Buttons::NONE, Ticks(wait));
    inputs
}
