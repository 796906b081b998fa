//! The climber through the game's own plugins.

mod features;
mod journeys;
mod promise;
mod rules;
mod runs;
mod worlds;

use rand::RngExt;
use surefoot_climber::{Climber, stage_of};
use surefoot_difficulty::{Dice, Rating};
use surefoot_game::{Headless, Mode, Request, Stage};
use surefoot_physics::{Body, Hero, Inputs, Ticks};

fn request(seed: u64, rating: i32) -> Request {
    Request { difficulty: Rating::new(rating), ..Request::new(&Climber, seed) }
}

fn generate(seed: u64, rating: i32) -> Stage {
    Climber.generate(&request(seed, rating), None).unwrap()
}

fn game_on(stage: &Stage) -> Headless {
    let mut game = Headless::new(&Climber, &Hero::default());
    game.begin(stage.course.clone());
    game
}

fn game(level: &str) -> Headless {
    game_on(&stage_of(level.parse().unwrap()))
}

fn hold(ticks: u32, letters: &str) -> Inputs {
    let mut inputs = Inputs::default();
    inputs.hold(letters.parse().unwrap(), Ticks(ticks));
    inputs
}

fn mash(dice: &mut Dice) -> Inputs {
    let letters = ["L", "R", "LJ", "RJ", "J", "", "RF", "LJF", "UF"][dice.random_range(0..9)];
    hold(dice.random_range(1..30), letters)
}

fn body(game: &mut Headless) -> Body {
    let world = game.world_mut();
    *world.query::<&Body>().single(world).unwrap()
}
