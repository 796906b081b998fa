//! Whole proven towers, counted by the chunk, with every rejected try included.

use std::time::Duration;

use criterion::{Criterion, Throughput};
use surefoot_chunk_gen::{Architect, Recipe};
use surefoot_difficulty::Rating;
use surefoot_physics::Hero;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(30)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    let architect = Architect::new(&Hero::default());
    let mut group = criterion.benchmark_group("a proven tower");
    for rating in [0, 50, 100] {
        let recipe =
            Recipe::new(&Recipe::params(), Rating::new(rating)).expect("no files are read");
        let mut seeds = 0..;
        group.throughput(Throughput::Elements(recipe.chunks.into()));
        group.bench_function(format!("difficulty {rating}"), |bencher| {
            bencher.iter(|| architect.build(seeds.next().unwrap_or(0), &recipe, None));
        });
    }
    group.finish();
    criterion.final_summary();
}
