//! The time to make one Hopper level with its proof, and to solve a finished one.

use std::hint::black_box;
use std::time::Duration;

use criterion::Criterion;
use surefoot_difficulty::{Rating, Setting};
use surefoot_game::{Mode, Request};
use surefoot_hopper::{Hopper, Progress, generate, solve};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("hopper");
    group.warm_up_time(Duration::from_millis(200)).measurement_time(Duration::from_secs(1));
    for generator in ["waypoints", "drunken_walk", "two_bridges"] {
        let mut request = Request::new(&Hopper, 0);
        request.params.set("generator", Setting::Choice(generator.into())).expect("a generator");
        for rating in [0, 50, 100] {
            request.difficulty = Rating::new(rating);
            group.bench_function(format!("generate/{generator}/{rating}"), |bencher| {
                bencher.iter(|| {
                    request.seed += 1;
                    Hopper.generate(&request, None).expect("a level")
                });
            });
        }
        let level = |seed| generate(seed, request.difficulty, &request.params, None);
        let ponds: Vec<_> = (0..100).map(|seed| level(seed).expect("a level").pond).collect();
        let mut ponds = ponds.iter().cycle();
        group.bench_function(format!("solve/{generator}/100"), |bencher| {
            bencher
                .iter(|| ponds.next().map(|pond| solve(black_box(pond), &Progress::start(pond))));
        });
    }
}
