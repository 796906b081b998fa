//! The time to generate and prove a graveyard, and to plan a way out of one.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use surefoot_difficulty::Rating;
use surefoot_game::{Mode, Request};
use surefoot_graveyard::{Digger, Graveyard, Yard};
use surefoot_physics::Ticks;

fn graveyard(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("graveyard");
    group.sampling_mode(SamplingMode::Flat).sample_size(50);
    group.warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(2));
    let mut request = Request::new(&Graveyard, 0);
    for difficulty in [0, 50, 100] {
        request.difficulty = Rating::new(difficulty);
        // Each run takes the next seed, so the figure is over levels and not of one lucky level.
        group.bench_function(format!("generate/{difficulty}"), |bencher| {
            bencher.iter(|| {
                request.seed += 1;
                Graveyard.generate(black_box(&request), None).expect("a level")
            });
        });
    }
    let hardest = Graveyard.generate(&Request { seed: 0, ..request }, None).expect("a level");
    let yard = Yard::from_json(&hardest.course.geometry()).expect("its own geometry");
    group.bench_function("way_out/100", |bencher| {
        bencher.iter(|| yard.way_out(Digger::entering(&yard), black_box(Ticks(7))).expect("a way"));
    });
    group.finish();
}

criterion_group!(benches, graveyard);
criterion_main!(benches);
