//! The time to design and prove a Gauntlet level of 100 tiles: the median and the worst of 1,000.
//!
//! Criterion reports no worst case, so this times each seed itself.

use std::hint::black_box;
use std::time::Instant;

use surefoot_difficulty::Rating;
use surefoot_game::{Mode, Request};
use surefoot_gauntlet::Gauntlet;

fn main() {
    // `cargo test --benches` runs this too, but without `--bench`.
    let seeds = if std::env::args().any(|argument| argument == "--bench") { 1000 } else { 1 };
    // 30 is the slowest: the first rating at which the simple bot must be ruled out.
    for difficulty in [0, 30, 50, 100] {
        let time = |seed| {
            let difficulty = Rating::new(difficulty);
            let request =
                Request { difficulty, length: Some(100), ..Request::new(&Gauntlet, seed) };
            let began = Instant::now();
            black_box(Gauntlet.generate(&request, None).expect("a level"));
            began.elapsed()
        };
        let mut times: Vec<_> = (0..seeds).map(time).collect();
        times.sort();
        let (median, worst) = (times[times.len() / 2], times[times.len() - 1]);
        println!(
            "gauntlet/generate/{difficulty}: median {median:.1?}, worst of {seeds} {worst:.1?}"
        );
    }
}
