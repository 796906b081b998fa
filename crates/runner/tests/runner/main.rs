//! The runner, played through the real plugins.

mod endless;
mod inspection;
mod play;

use surefoot_difficulty::Rating;
use surefoot_game::{Headless, Mode, Request, Stage};
use surefoot_runner::Runner;

/// A track of `length` metres, or without end.
fn request(seed: u64, difficulty: i32, length: Option<u32>) -> Request {
    let (difficulty, endless) = (Rating::new(difficulty), length.is_none());
    Request { difficulty, length, endless, ..Request::new(&Runner, seed) }
}

fn begin(request: &Request) -> (Headless, Stage) {
    let stage = Runner.generate(request, None).unwrap();
    let mut game = Headless::new(&Runner, &request.hero).with_audience();
    game.begin(stage.course.clone());
    (game, stage)
}
