//! Gauntlet in the real plugins.

mod play;
mod runs;

use surefoot_difficulty::Rating;
use surefoot_game::{Headless, Mode, Request, Stage};
use surefoot_gauntlet::Gauntlet;

fn request(seed: u64, rating: i32) -> Request {
    Request { difficulty: Rating::new(rating), ..Request::new(&Gauntlet, seed) }
}

/// The level of `request`, and a game that has just begun it.
fn begun(request: &Request) -> (Stage, Headless) {
    let stage = Gauntlet.generate(request, None).unwrap();
    let mut game = Headless::new(&Gauntlet, &request.hero).with_audience();
    game.begin(stage.course.clone());
    (stage, game)
}
