//! The runner: how fast tracks are generated and proven, and what 100 km of play leaves behind.

use std::time::{Duration, Instant};

use criterion::{Criterion, Throughput};
use surefoot_difficulty::Rating;
use surefoot_game::{Headless, Mode, Request};
use surefoot_physics::Hero;
use surefoot_runner::Runner;

const METRES: u32 = 2000;

/// An element is a second of play, so elements a second are times as fast as the hero runs.
fn generate(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("runner/generate_and_prove");
    group.sample_size(10).warm_up_time(Duration::from_millis(300));
    let glider = Hero::built_in("glider").expect("the glider is built in");
    for (hero, difficulty) in
        [(Runner.default_hero(), 0), (Runner.default_hero(), 100), (glider, 0)]
    {
        let name = format!("{}_from_{difficulty}", hero.name);
        let (difficulty, length) = (Rating::new(difficulty), Some(METRES));
        let mut request = Request { hero, difficulty, length, ..Request::new(&Runner, 0) };
        let proof = Runner.generate(&request, None).unwrap().proof.unwrap();
        group.throughput(Throughput::Elements((proof.ticks().0 / 60).into()));
        group.bench_function(name, |bencher| {
            bencher.iter(|| {
                request.seed += 1;
                Runner.generate(&request, None).unwrap()
            });
        });
    }
    group.finish();
}

/// Lets the AI play an endless track with the scene described, and prints what has piled up.
fn long_run() {
    let request = Request { endless: true, ..Request::new(&Runner, 1) };
    let course = Runner.generate(&request, None).unwrap().course;
    let mut game = Headless::new(&Runner, &request.hero).with_audience();
    game.begin(course.clone());
    let began = Instant::now();
    for kilometres in (10..=100).step_by(10) {
        let mut most_entities = 0;
        while game.summary().score < kilometres * 1000 {
            game.play(&course.plan(game.world()).wait().expect("the AI has a way on").inputs);
            most_entities = most_entities.max(game.world().entities().count_spawned());
        }
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let memory = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
        let (memory, time) = (memory.unwrap_or("unknown").trim(), began.elapsed());
        println!(
            "{kilometres:3} km: {most_entities} entities at most, memory {memory}, {time:.1?}"
        );
    }
}

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let benching = std::env::args().any(|argument| argument == "--bench");
    if benching && filter.is_none_or(|filter| "runner/long_run".contains(&filter)) {
        long_run();
    }
    generate(&mut Criterion::default().configure_from_args());
}
